"""Tells the zeros with which a portal fills an unfinished day from those that a meter measured."""

from collections import defaultdict

import numpy as np

from gridsettle.readers.meters.columns import SheetMap
from gridsettle.readers.meters.rows import Batch, Integers
from gridsettle_contracts.messages.readings import Channel

_DAY = 96


class Padding:
    """It sees every row, so its answer does not depend on the months that are asked for."""

    def __init__(self, plan: SheetMap) -> None:
        statuses = [column.status for column in plan.columns if column.channel is Channel.IMPORT]
        rows = plan.header.sheet.head[plan.header.row :]
        has_status = any(cells[index] for index in statuses if index is not None for cells in rows)
        # A mapped table of many meters is a system's own extract, and can be too long to follow.
        is_export = plan.from_portal or (not plan.own and plan.meter_column is None)
        said = plan.layout.trailing_zeros
        self._applies = said == "missing" or (said is None and is_export and bool(statuses) and not has_status)
        self._is_certain = said == "missing"
        self._zeros: dict[str, list[Integers]] = defaultdict(list)
        self._flows: dict[str, list[Integers]] = defaultdict(list)

    def add(self, batch: Batch) -> None:
        if not self._applies:
            return
        order = np.argsort(batch.meter_codes, kind="stable")
        for rows in np.split(order, np.flatnonzero(np.diff(batch.meter_codes[order])) + 1):
            meter, quarters = batch.meters[batch.meter_codes[rows[0]]], batch.quarters[rows]
            for values in batch.values:
                self._flows[meter].append(quarters[values.values_w[rows] > 0])
                if values.channel is Channel.IMPORT:
                    self._zeros[meter].append(quarters[values.values_w[rows] == 0])

    def padded(self) -> dict[str, range]:
        """For each meter, the quarter-hours at its end that are zero in every channel, unless it often idles so."""
        found = {}
        for meter, parts in self._zeros.items():
            flows = np.unique(np.concatenate(self._flows[meter]))
            zeros = np.setdiff1d(np.concatenate(parts), flows)
            if len(flows) and len(last := zeros[zeros > flows[-1]]):
                earlier = zeros[zeros < flows[-1]]
                if self._is_certain or not _idles(earlier, len(flows), len(last)):
                    found[meter] = range(int(last[0]), int(last[-1]) + 1)
        return found


def _idles(zeros: Integers, flows: int, last_zeros: int) -> bool:
    """As a backup line does, or a site that is switched off each night. One earlier outage is no habit."""
    runs = np.split(zeros, np.flatnonzero(np.diff(zeros) > 1) + 1)
    return len(zeros) > flows or sum(len(run) >= min(last_zeros, _DAY) for run in runs) > 1
