"""From the settings to a pool of connections, to one Redis or to whichever the Sentinels name."""

from typing import Any
from urllib.parse import urlsplit

import redis
from redis.backoff import NoBackoff
from redis.connection import parse_url
from redis.retry import Retry
from redis.sentinel import Sentinel, SentinelConnectionPool

from gridsettle.settings import Settings
from gridsettle.tls import trusting
from gridsettle_contracts.errors import Refusal

_DEFAULTS = {"socket_read_size": 1 << 19, "socket_timeout": 30, "socket_connect_timeout": 5}
_REPLIES = {"protocol": 2, "decode_responses": False}
"""How replies are read is ours to say, also where the URL is shared with programs that want it otherwise."""
_SENTINEL_TIMEOUT_S = 2
_NOT_A_URL = (
    "GRIDSETTLE_REDIS is not a URL such as redis://host:6379/0 or rediss://host:6379, with known options. "
    "A password with any of /?#[] must be percent-encoded, or go in GRIDSETTLE_REDIS_PASSWORD."
)


def pool_for(settings: Settings) -> redis.ConnectionPool:
    url = settings.redis_url
    own: dict[str, Any] = {}
    if settings.redis_password:
        own["password"] = settings.redis_password.get_secret_value()
    if settings.redis_ca:
        if not url.startswith("rediss://"):
            raise Refusal("GRIDSETTLE_REDIS_CA is set, but GRIDSETTLE_REDIS does not start with rediss://")
        trusting(settings.redis_ca, "GRIDSETTLE_REDIS_CA")
        own["ssl_ca_certs"] = str(settings.redis_ca)
    try:
        given = parse_url(url)  # type: ignore[no-untyped-call]
        options = _DEFAULTS | own | given | _REPLIES | {"retry": Retry(NoBackoff(), 0)}
        pool = _through_sentinels(settings, options) if settings.sentinels else redis.ConnectionPool(**options)
        pool.connection_class(**pool.connection_kwargs)  # an unknown option shows only here
    except (ValueError, TypeError, redis.RedisError):
        # The library's message can quote the URL, and so the password.
        raise Refusal(_NOT_A_URL) from None
    parts = urlsplit(url)
    if "@" in parts.path + parts.query + parts.fragment:  # a piece of the password would pass for the port
        raise Refusal(_NOT_A_URL)
    if own.get("password") not in (None, options.get("password")):
        raise Refusal("GRIDSETTLE_REDIS holds another password than GRIDSETTLE_REDIS_PASSWORD. Keep one of them.")
    return pool


def _through_sentinels(settings: Settings, options: dict[str, Any]) -> redis.ConnectionPool:
    """The URL's host is the primary's name, in which case counts. The Sentinels are reached with the same TLS."""
    name = urlsplit(settings.redis_url).netloc.rpartition("@")[2].partition(":")[0]
    if not name:
        raise ValueError("no name")
    tls = options.get("connection_class") is redis.SSLConnection
    password = settings.redis_sentinel_password
    reaching = {key: value for key, value in options.items() if key.startswith("ssl_")} | {
        "ssl": tls,
        "protocol": 2,
        "password": password and password.get_secret_value(),
        "socket_timeout": _SENTINEL_TIMEOUT_S,
        "socket_connect_timeout": _SENTINEL_TIMEOUT_S,
    }
    rest = {key: value for key, value in options.items() if key not in ("host", "port", "connection_class")}
    sentinels = Sentinel(settings.sentinels, sentinel_kwargs=reaching)
    return SentinelConnectionPool(name, sentinels, ssl=tls, **rest)  # type: ignore[no-untyped-call]
