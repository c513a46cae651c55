"""Which marks evaluate takes first. This only orders the work: every mark is evaluated, by the same rules."""

from collections.abc import Sequence

import numpy as np

_SERIES_REMEMBERED = 500_000


class Highs:
    """The highest value that this worker has seen in each series. An overrun nearly always comes with a new one."""

    def __init__(self) -> None:
        self._highest: dict[str, int] = {}

    def rises(self, key: str, values: bytes | Sequence[int | None]) -> bool:
        """`values` are packed as in a series, or listed as in a message."""
        if not isinstance(values, bytes) and None in values:
            return True
        values_w = np.frombuffer(values, "<i4") if isinstance(values, bytes) else np.array(values)
        highest = int(values_w[values_w.argmax()])
        if highest <= self._highest.get(key, -1):
            return False
        if len(self._highest) >= _SERIES_REMEMBERED:
            self._highest.clear()
        self._highest[key] = highest
        return True
