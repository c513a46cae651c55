"""Which marks evaluate takes first. This only orders the work: every mark is evaluated, by the same rules."""

import numpy as np

_SERIES_REMEMBERED = 500_000


class Highs:
    """The highest value that this worker has seen in each series. An overrun nearly always comes with a new one."""

    def __init__(self) -> None:
        self._highest: dict[str, int] = {}

    def rises(self, key: str, packed: bytes) -> bool:
        values_w = np.frombuffer(packed, "<i4")
        highest = int(values_w[values_w.argmax()])
        if highest <= self._highest.get(key, -1):
            return False
        if len(self._highest) >= _SERIES_REMEMBERED:
            self._highest.clear()
        self._highest[key] = highest
        return True
