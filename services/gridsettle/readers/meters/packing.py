"""Packs batches into series, whatever the order of their rows, with no work in Python for a row."""

from collections import defaultdict
from collections.abc import Collection, Iterator

import numpy as np
import polars as pl
from numpy.typing import NDArray

from gridsettle.readers.meters.quarter_hours import quarter_of
from gridsettle.readers.meters.rows import Batch, Integers, Values
from gridsettle.typed_input.limits import MAX_METER_MONTHS
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import QUARTER_HOUR_S, Month, locate
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.inputs.series import UNSET, Series, SeriesKey

PAGE = 31 * 96 + 4
"""Slots of the longest month. A page is one meter's month."""
_NO_RANK = -1


class _Pages:
    """One channel. A page takes values of one rank, once for each slot; the few others wait for `Series.merge`."""

    def __init__(self) -> None:
        self.values_w = np.empty(0, np.int32)
        self.ranks = np.empty(0, np.int64)
        self.waiting: list[pl.DataFrame] = []
        self.repeats = 0

    def put(self, pages: int, page: Integers, place: Integers, values: Values, *, distinct: bool) -> None:
        self._grow(pages)
        values_w, ranks = values.values_w, np.broadcast_to(values.ranks, len(place))
        if not (given := values_w != UNSET).all():
            page, place, values_w, ranks = page[given], place[given], values_w[given], ranks[given]
        held = self.ranks[page]
        if (new := held == _NO_RANK).any():
            self.ranks[page[new]] = ranks[new]
            held = self.ranks[page]
        fits = (held == ranks) & (self.values_w[place] == UNSET)
        if not distinct:
            # Of several rows for one slot, the one whose position stays written there gets it.
            positions = np.flatnonzero(fits)
            self.values_w[place[positions]] = positions
            fits[positions] = self.values_w[place[positions]] == positions
        if fits.all():
            self.values_w[place] = values_w
            return
        self.values_w[place[fits]] = values_w[fits]
        others = np.flatnonzero(~fits)
        same = (held[others] == ranks[others]) & (self.values_w[place[others]] == values_w[others])
        self.repeats += int(np.count_nonzero(same))
        rest = others[~same]
        self.waiting.append(
            pl.DataFrame({"place": place[rest], "rank": ranks[rest], "w": values_w[rest].astype(np.int32)})
        )

    def _grow(self, pages: int) -> None:
        if (held := len(self.ranks)) < pages:
            # In place, so that memory never holds two copies. No view exists before `series`.
            self.values_w.resize(pages * PAGE, refcheck=False)
            self.values_w[held * PAGE :] = UNSET
            self.ranks = np.concatenate([self.ranks, np.full(pages - held, _NO_RANK)])

    def series(self, months: list[Month]) -> dict[int, Series]:
        """By page, for each that has a value."""
        found = {
            page: Series(self.values_w[page * PAGE : page * PAGE + months[page].slots], rank)
            for page, rank in enumerate(self.ranks.tolist())
            if rank != _NO_RANK
        }
        for page, slots, ranks, (low_w, high_w) in self._waiting_by_page():
            all_ranks = np.zeros(months[page].slots, np.int64)
            all_ranks[slots] = ranks
            for given_w in [low_w] if np.array_equal(low_w, high_w) else [low_w, high_w]:
                values_w = np.full(months[page].slots, UNSET, np.int32)
                values_w[slots] = given_w
                found[page].merge(0, values_w, all_ranks)
        return found

    def _waiting_by_page(self) -> Iterator[tuple[int, Integers, Integers, list[NDArray[np.int32]]]]:
        """For each slot only the highest rank matters, and whether its lowest and highest value differ."""
        if not self.waiting:
            return
        top = (
            pl.concat(self.waiting)
            .filter(pl.col("rank") == pl.col("rank").max().over("place"))
            .group_by("place")
            .agg(pl.col("rank").first(), low=pl.col("w").min(), high=pl.col("w").max())
            .sort("place")
        )
        places, ranks, low_w, high_w = (column.to_numpy() for column in top)
        pages, starts = np.unique(places // PAGE, return_index=True)
        for page, start, end in zip(pages.tolist(), starts, [*starts[1:], len(places)], strict=False):
            yield page, places[start:end] % PAGE, ranks[start:end], [low_w[start:end], high_w[start:end]]


class Packer:
    def __init__(self, file: str, months: Collection[Month] | None) -> None:
        self._file, self._months = file, months
        self._pages: dict[tuple[str, Month], int] = {}
        self._channels: dict[Channel, _Pages] = defaultdict(_Pages)
        self.span: range | None = None
        """From the first quarter-hour to the last, in any month."""
        self.meters: set[str] = set()
        self.holds_all = True
        """Whether no row was in a month that is not wanted."""

    @property
    def meter_months(self) -> Collection[tuple[str, Month]]:
        """Those that are wanted and have rows, with values or without."""
        return self._pages.keys()

    @property
    def repeats(self) -> int:
        """Values that were given again, unchanged."""
        return sum(pages.repeats for pages in self._channels.values())

    def add(self, batch: Batch) -> None:
        first, last = int(batch.quarters.min()), int(batch.quarters.max())
        held = self.span or range(first, last + 1)
        self.span = range(min(first, held.start), max(last + 1, held.stop))
        months = self._months_between(first, last)
        starts = np.array([quarter_of(month.start) for month in months])
        month_codes = np.searchsorted(starts, batch.quarters, "right") - 1 if len(months) > 1 else 0
        page = self._page_numbers(batch.meters, months, batch.meter_codes * len(months) + month_codes)
        place = page * PAGE + (batch.quarters - starts[month_codes])
        kept = slice(None) if page.min() >= 0 else page >= 0
        page, place = page[kept], place[kept]
        distinct = bool((place[1:] > place[:-1]).all()) or pl.Series(place).n_unique() == len(place)
        for values in batch.values:
            ranks = values.ranks if isinstance(values.ranks, int) else values.ranks[kept]
            wanted = Values(values.channel, values.values_w[kept], ranks)
            if (wanted.values_w != UNSET).any():
                self._channels[values.channel].put(len(self._pages), page, place, wanted, distinct=distinct)

    def series(self) -> dict[Month, dict[SeriesKey, Series]]:
        owners = list(self._pages)
        found: dict[Month, dict[SeriesKey, Series]] = defaultdict(dict)
        for channel, pages in self._channels.items():
            for page, series in pages.series([month for _, month in owners]).items():
                meter, month = owners[page]
                found[month][meter, channel] = series
        return dict(found)

    def _months_between(self, first: int, last: int) -> list[Month]:
        try:
            start, end = (locate(quarter * QUARTER_HOUR_S)[0] for quarter in (first, last))
        except ValueError as error:
            raise Refusal(Problem(str(error), self._file)) from None
        return [start.plus(n) for n in range((end.year - start.year) * 12 + end.number - start.number + 1)]

    def _page_numbers(self, meters: list[str], months: list[Month], pairs: Integers) -> Integers:
        """Each row's page, or -1 if its month is not wanted. A pair is a meter's code and a month's, in one."""
        numbers = np.bincount(pairs)
        for pair in np.flatnonzero(numbers).tolist():
            meter, month = meters[pair // len(months)], months[pair % len(months)]
            self.meters.add(meter)
            wanted = self._months is None or month in self._months
            self.holds_all &= wanted
            numbers[pair] = self._pages.setdefault((meter, month), len(self._pages)) if wanted else -1
        if len(self._pages) > MAX_METER_MONTHS:
            cause = Sentence("meters:more_than_limit_meter", limit=MAX_METER_MONTHS)
            raise Refusal(Problem(cause, self._file, remedy=Sentence("meters:split")))
        return numbers[pairs]
