"""The Redis connection. Whatever keeps it from answering is `Unavailable`."""

from collections.abc import Callable, Sequence
from functools import cache
from hashlib import sha1
from importlib.resources import files
from typing import Any
from urllib.parse import urlsplit

import hiredis
import redis
from redis.backoff import NoBackoff
from redis.retry import Retry

from gridsettle.failures import Unavailable
from gridsettle.settings import Settings
from gridsettle.store.keys import Keys
from gridsettle.tls import tls_cause, trusting
from gridsettle_contracts.errors import Refusal

Argument = str | bytes | int | float
Command = Sequence[Argument]
_pack: Callable[..., bytes] = hiredis.pack_command
_NOT_A_URL = (
    "GRIDSETTLE_REDIS is not a URL such as redis://host:6379/0 or rediss://host:6379, with known options. "
    "A password with any of /?#[] must be percent-encoded, or go in GRIDSETTLE_REDIS_PASSWORD."
)


@cache
def _script(name: str) -> tuple[str, bytes]:
    folder = files(__package__) / "lua"
    flags, _, body = (folder / f"{name}.lua").read_bytes().partition(b"\n")
    source = b"\n".join((flags, (folder / "shared.lua").read_bytes(), body))
    return sha1(source, usedforsecurity=False).hexdigest(), source


class Store:
    """Replies are Redis's own: bytes, integers and lists. It is safe to share between threads."""

    def __init__(self, settings: Settings) -> None:
        self.keys = Keys(settings.prefix)
        self.archive_folder = settings.archive
        url = settings.redis_url
        options: dict[str, Any] = {"socket_read_size": 1 << 19}
        if settings.redis_password:
            options["password"] = settings.redis_password.get_secret_value()
        if settings.redis_ca:
            if not url.startswith("rediss://"):
                raise Refusal("GRIDSETTLE_REDIS_CA is set, but GRIDSETTLE_REDIS does not start with rediss://")
            trusting(settings.redis_ca, "GRIDSETTLE_REDIS_CA")
            options["ssl_ca_certs"] = str(settings.redis_ca)
        try:
            self._pool = redis.ConnectionPool.from_url(
                url, protocol=2, socket_timeout=30, socket_connect_timeout=5, retry=Retry(NoBackoff(), 0), **options
            )
            self._pool.connection_class(**self._pool.connection_kwargs)  # an unknown option shows only here
        except (ValueError, TypeError, redis.RedisError):
            # The library's message can quote the URL, and so the password.
            raise Refusal(_NOT_A_URL) from None
        parts = urlsplit(url)
        if "@" in parts.path + parts.query + parts.fragment:  # a piece of the password would pass for the port
            raise Refusal(_NOT_A_URL)
        if options.get("password") not in (None, self._pool.connection_kwargs.get("password")):
            raise Refusal("GRIDSETTLE_REDIS holds another password than GRIDSETTLE_REDIS_PASSWORD. Keep one of them.")
        self._without_secrets = settings.without_secrets

    def close(self) -> None:
        self._pool.disconnect()

    def call(self, *command: Argument) -> Any:
        return self._send([command])[0]

    def atomically(self, commands: Sequence[Command]) -> list[Any]:
        """The replies to commands that run with no other between them."""
        replies: list[Any] = self._send([("MULTI",), *commands, ("EXEC",)])[-1]
        for reply in replies:
            if isinstance(reply, Exception):
                raise Unavailable(f"Redis refused a command: {reply}")
        return replies

    def script(self, name: str, keys: Sequence[str], arguments: Sequence[Argument]) -> Any:
        digest, source = _script(name)
        try:
            return self.call("EVALSHA", digest, len(keys), *keys, *arguments)
        except redis.exceptions.NoScriptError:
            return self.call("EVAL", source, len(keys), *keys, *arguments)

    def hash(self, key: str) -> dict[str, bytes]:
        return as_dict(self.call("HGETALL", key))

    def texts(self, *command: Argument) -> list[str]:
        return [item.decode() for item in self.call(*command)]

    def _send(self, commands: Sequence[Command]) -> list[Any]:
        try:
            connection: Any = self._pool.get_connection()
            try:
                # redis-py's own packing takes a microsecond a word in Python, and a commit has thousands.
                connection.send_packed_command([b"".join(_pack(tuple(command)) for command in commands)])
                return [connection.read_response() for _ in commands]
            except BaseException:
                connection.disconnect()  # unread replies must not reach the next caller
                raise
            finally:
                self._pool.release(connection)
        except redis.exceptions.NoScriptError:
            raise
        except (redis.RedisError, OSError) as error:
            raise Unavailable(f"Redis is not available: {self._cause(error)}") from None

    def _cause(self, error: Exception) -> str:
        said = self._without_secrets(str(error))
        if isinstance(error, redis.AuthenticationError):
            return f"it refuses the login ({said.rstrip('.')}). Check GRIDSETTLE_REDIS_PASSWORD, or the URL's password."
        if cause := tls_cause(error, "GRIDSETTLE_REDIS_CA"):
            return cause
        # A port that takes TLS hangs up on plain text, and a plain one never answers a handshake.
        is_tls = self._pool.connection_class is redis.SSLConnection
        if any(words in said for words in ("reset by peer", "closed", "Broken pipe")):
            wanted = "a client certificate" if is_tls else "TLS (rediss://)"
            return f"{said.rstrip('.')}. Unless it is restarting, it may want {wanted}."
        if is_tls and "handshake" in str(error.__context__):
            return f"{said.rstrip('.')}. If this port takes no TLS, use redis://."
        return said


def as_dict(reply: Sequence[bytes]) -> dict[str, bytes]:
    """A reply that alternates names and values."""
    return {name.decode(): value for name, value in zip(reply[::2], reply[1::2], strict=True)}
