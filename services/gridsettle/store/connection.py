"""The Redis connection. Whatever keeps it from answering is `Unavailable`."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from hashlib import sha1
from importlib.resources import files
from typing import Any

import hiredis
import redis
from redis.sentinel import MasterNotFoundError, SentinelConnectionPool

from gridsettle.failures import Unavailable
from gridsettle.settings import Settings
from gridsettle.settlement.oversight import Limits
from gridsettle.store.input_keys import InputKeys
from gridsettle.store.pools import pool_for
from gridsettle.tls import tls_cause

Argument = str | bytes | int | float
Command = Sequence[Argument]
_pack: Callable[..., bytes] = hiredis.pack_command


class Refused(Unavailable):
    """Redis answered, with an error."""


class Full(Refused):
    """Redis has reached its `maxmemory`."""

    def __init__(self) -> None:
        super().__init__("Redis is full. Run `gridsettle archive` on a closed month, or raise maxmemory.")


@cache
def _script(name: str, when_full: bool) -> tuple[str, bytes]:
    folder = files(__package__) / "lua"
    flags, _, body = (folder / f"{name}.lua").read_bytes().partition(b"\n")
    flags = b"#!lua flags=allow-oom" if when_full else flags
    source = b"\n".join((flags, (folder / "shared.lua").read_bytes(), body))
    return sha1(source, usedforsecurity=False).hexdigest(), source


class Store:
    """Replies are Redis's own: bytes, integers and lists. It is safe to share between threads."""

    def __init__(self, settings: Settings) -> None:
        self.keys = InputKeys(settings.prefix)
        self.archive_folder = settings.archive
        self.limits = Limits(settings.review_factor, settings.review_above_czk)
        self._pool = pool_for(settings)
        self._without_secrets = settings.without_secrets

    def follow_primary(self) -> None:
        """Ask the Sentinels, if there are any. A primary that they have replaced may still answer, and take writes."""
        if isinstance(self._pool, SentinelConnectionPool):
            with suppress(redis.RedisError, OSError):  # the next new connection reports it
                self._pool.get_master_address()  # type: ignore[no-untyped-call]

    def close(self) -> None:
        self._pool.disconnect()

    def call(self, *command: Argument) -> Any:
        return self._send([command])[0]

    def atomically(self, commands: Sequence[Command]) -> list[Any]:
        """The replies to commands that run with no other between them."""
        try:
            replies: list[Any] = self._send([("MULTI",), *commands, ("EXEC",)])[-1]
        except Full:
            with suppress(Refused):  # as it is if one of them writes
                return list(self.script("read", (), [word for words in commands for word in (len(words), *words)]))
            raise
        for reply in replies:
            if isinstance(reply, Exception):
                raise Unavailable(f"Redis refused a command: {reply}")
        return replies

    def script(self, name: str, keys: Sequence[str], arguments: Sequence[Argument], *, when_full: bool = False) -> Any:
        """With `when_full` it runs beyond `maxmemory` too."""
        digest, source = _script(name, when_full)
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
        except redis.exceptions.OutOfMemoryError:
            raise Full from None
        except (redis.RedisError, OSError) as error:
            kind = Refused if isinstance(error, redis.ResponseError) else Unavailable
            raise kind(f"Redis is not available: {self._cause(error)}") from None

    def _cause(self, error: Exception) -> str:
        said = self._without_secrets(str(error))
        if isinstance(error, redis.AuthenticationError):
            return f"it refuses the login ({said.rstrip('.')}). Check GRIDSETTLE_REDIS_PASSWORD, or the URL's password."
        if isinstance(error, redis.ReadOnlyError):
            return (
                "it is a read-only replica. Name the primary, or set GRIDSETTLE_REDIS_SENTINELS to follow a failover."
            )
        if isinstance(error, MasterNotFoundError):
            return (
                "no Sentinel names a primary that is up. Unless a failover is under way, check its name, which is the "
                f"URL's host, and GRIDSETTLE_REDIS_SENTINELS and GRIDSETTLE_REDIS_SENTINEL_PASSWORD. ({said})"
            )
        if cause := tls_cause(error, "GRIDSETTLE_REDIS_CA"):
            return cause
        # A port that takes TLS hangs up on plain text, and a plain one never answers a handshake.
        is_tls = issubclass(self._pool.connection_class, redis.SSLConnection)
        if any(words in said for words in ("reset by peer", "closed", "Broken pipe")):
            wanted = "a client certificate" if is_tls else "TLS (rediss://)"
            return f"{said.rstrip('.')}. Unless it is restarting, it may want {wanted}."
        if is_tls and "handshake" in str(error.__context__):
            return f"{said.rstrip('.')}. If this port takes no TLS, use redis://."
        return said


def as_dict(reply: Sequence[bytes]) -> dict[str, bytes]:
    """A reply that alternates names and values."""
    return {name.decode(): value for name, value in zip(reply[::2], reply[1::2], strict=True)}
