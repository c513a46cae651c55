"""The floor of a close: fetching the month's series from Redis, and doing nothing with them."""

import time
from collections.abc import Sequence

import redis

from benchmarks.checks import require

_KEYS_A_READ = 400


def seconds_to_read(redis_url: str, keys: Sequence[str]) -> float:
    with redis.Redis.from_url(redis_url) as client:
        lengths = client.pipeline(transaction=False)
        for key in keys:
            lengths.strlen(key)
        stored_bytes, read_bytes = sum(lengths.execute()), 0
        began = time.perf_counter()
        for first in range(0, len(keys), _KEYS_A_READ):
            read_bytes += sum(map(len, client.mget(keys[first : first + _KEYS_A_READ])))
        seconds = time.perf_counter() - began
    require(read_bytes == stored_bytes > 0, f"{read_bytes} bytes were read of the {stored_bytes} in Redis")
    return seconds
