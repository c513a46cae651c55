"""Which marks evaluate takes first. This only orders the work: every mark is evaluated, by the same rules."""

from collections.abc import Sequence

_SERIES_REMEMBERED = 500_000


class Highs:
    """The highest value that this worker has seen in each series. An overrun nearly always comes with a new one."""

    def __init__(self) -> None:
        self._highest: dict[str, int] = {}

    def rises(self, key: str, values: Sequence[int | None]) -> bool:
        try:
            highest: int = max(values)  # type: ignore[type-var,assignment]
            if highest <= self._highest.get(key, -1):
                return False
        except TypeError:  # a null
            return True
        if len(self._highest) >= _SERIES_REMEMBERED:
            self._highest.clear()
        self._highest[key] = highest
        return True
