"""A received Part 23 or 24, as gridsettle or another operator's system wrote it."""

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePath

from gridsettle.readers.meters.columns import Header
from gridsettle.readers.meters.layouts import Layout
from gridsettle.readers.summaries.cells import SummaryTable, summary_header
from gridsettle.readers.summaries.times import times_of
from gridsettle.typed_input.opening import open_sheets, refusing_unreadable
from gridsettle.typed_input.text import eans_in, parse_ean
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.limits import MAX_VERSION
from gridsettle_contracts.messages.summaries import Summary, SummaryColumn
from gridsettle_contracts.sentences.sentence import Sentence, chained, joined

_REVISION = re.compile(r"-r([0-9]{1,10})(?: ?\([0-9]+\))?$", re.IGNORECASE)
"""A browser adds ` (1)` to a second download."""


@dataclass(frozen=True, slots=True)
class Received:
    summary: Summary
    note: str


def read_summary(path: Path) -> Summary:
    """One file's Part 23 or 24. Its version is the `-r2` at the end of the name, or 1."""
    with refusing_unreadable(str(path)):
        for sheet in open_sheets(path, str(path)):
            if header := summary_header(sheet):
                return summary_of(header, path.name, Layout()).summary
    raise Refusal(Problem(Sentence("summaries:not_part"), str(path)))


def summary_of(header: Header, file: str, layout: Layout) -> Received:
    version, stem = _version(file, header.sheet.file), PurePath(file).stem
    table = SummaryTable(header, layout)
    times = times_of(table.rows, table.when, header.sheet.file, stem, layout)
    columns = tuple(
        SummaryColumn(ean=ean, power_w=table.spread(index, times), booked_w=table.booked_w(index))
        for index, ean in sorted(table.sites.items(), key=lambda site: site[1])
    )
    balancing_w = None if table.balancing is None else table.spread(table.balancing, times)
    system = table.system() or (None if columns else _system_in_name(stem))
    table.problems.refuse_if_any()
    table.check_sums(columns)
    # Not validated: a reissued report can be empty and name no system, which a message may not.
    summary = Summary.model_construct(
        part=table.part,
        system=system,
        month=times.month.text,
        version=version,
        columns=columns,
        balancing_w=balancing_w,
    )
    absent = times.month.slots - len(times.slots)
    parts = [
        Sentence(
            "summaries:received_part_revision",
            part=table.part,
            system=system or Sentence("summaries:unnamed_system"),
            month=times.month,
            version=version,
        ),
        Sentence("summaries:site_kw", count=len(columns), s="s" * (len(columns) != 1)),
        times.account,
        Sentence("summaries:quarter_hours_no", absent=absent) if absent else Sentence("summaries:every_quarter_hour"),
    ]
    if table.empty_cells:
        parts.append(Sentence("summaries:empty_cells_count", empty_cells=table.empty_cells))
    parts += table.left_out()
    return Received(summary, chained(header.sheet.file, ": ", joined("; ", parts), "."))


def _system_in_name(stem: str) -> str | None:
    with suppress(ValueError):
        return next(map(parse_ean, eans_in(stem)), None)
    return None


def _version(file: str, place: str) -> int:
    stem = PurePath(file).stem
    if re.search(r"-draft(?![a-z])", stem, re.IGNORECASE):
        raise Refusal(
            Problem(Sentence("summaries:draft_gaps_data"), place, remedy=Sentence("summaries:ask_sender_final"))
        )
    version = int(match[1]) if (match := _REVISION.search(stem)) else 1
    if version > MAX_VERSION:
        raise Refusal(Problem(Sentence("summaries:revision_above_limit", limit=MAX_VERSION), place))
    return version
