"""The columns that say whose a value is and how much it counts. Each distinct text is parsed once."""

from collections.abc import Callable

import numpy as np
import polars as pl
from numpy.typing import NDArray

from gridsettle.readers.meters.columns import SheetMap
from gridsettle.readers.meters.formats.vocabulary import portal_key
from gridsettle.readers.meters.units import BAD, coded
from gridsettle.typed_input.numbers import parse_whole
from gridsettle.typed_input.text import key_of, parse_ean, parse_flag, quoted
from gridsettle_contracts.limits import MAX_VERSION
from gridsettle_contracts.sentences.sentence import Sentence

DOWN, UP = range(2)
MEASURED, ESTIMATED, MISSING, UNKNOWN, TEMPORARY = range(5)
_DIRECTIONS = {"down": DOWN, "up": UP}
_QUALITIES = {"measured": MEASURED, "estimated": ESTIMATED, "temporary": TEMPORARY, "missing": MISSING}


class Labels:
    def __init__(self, plan: SheetMap) -> None:
        self._plan = plan
        self.meters: dict[str, int] = {}
        """Each EAN met so far, with its code."""
        parsers: list[tuple[int | None, Callable[[str], int]]] = [
            (plan.meter_column, self._meter),
            (plan.direction_column, _direction),
            (plan.version_column, self._version),
            (plan.cancelled_column, lambda text: bool(text) and parse_flag(text)),
            *((column.status, self._quality) for column in plan.columns),
        ]
        self.parsers = {index: parse for index, parse in parsers if index is not None}
        """By column. Each takes a cell without spaces around it, and gives its code or raises `ValueError`."""
        self._codes: dict[int, dict[str, int]] = {index: {} for index in self.parsers}

    def read(self, chunk: pl.DataFrame) -> dict[int, NDArray[np.int64]]:
        """For each column its cells' codes, with `BAD` for a cell that has none."""
        columns = {}
        for index, known in self._codes.items():
            texts, places = coded(chunk.to_series(index))
            for text in sorted(set(texts).difference(known)):
                try:
                    known[text] = self.parsers[index](text.strip())
                except ValueError:
                    known[text] = BAD
            columns[index] = np.array([known[text] for text in texts], np.int64)[places]
        return columns

    def _meter(self, text: str) -> int:
        if not text:
            raise ValueError(Sentence("meters:ean_empty"))
        return self.meters.setdefault(parse_ean(text), len(self.meters))

    def _version(self, text: str) -> int:
        version = parse_whole(text) if text else self._plan.version
        if not 0 <= version <= MAX_VERSION:
            raise ValueError(Sentence("meters:not_from", text=quoted(text), limit=MAX_VERSION))
        return version

    def _quality(self, text: str) -> int:
        quality = self._plan.statuses.get(key_of(text) or text) or self._plan.statuses.get(portal_key(text) or text)
        if quality is None and self._plan.own:
            raise ValueError(Sentence("meters:neither_measured_nor", text=quoted(text)))
        return _QUALITIES[quality] if quality else UNKNOWN


def _direction(text: str) -> int:
    if key_of(text) not in _DIRECTIONS:
        raise ValueError(Sentence("meters:neither_down_nor", text=quoted(text)))
    return _DIRECTIONS[key_of(text)]
