"""A sheet map says where a sheet keeps its stamps and values. Every layout, known or mapped, comes down to one."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import tzinfo

from gridsettle.readers.meters.layouts import Convention, Layout, Quality
from gridsettle.readers.meters.units import Unit
from gridsettle.typed_input.sheets import Sheet
from gridsettle.typed_input.text import key_of
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import PRAGUE
from gridsettle_contracts.sentences.sentence import Sentence

REACTIVE = (Channel.REACTIVE_IMPORT, Channel.REACTIVE_EXPORT)


@dataclass(frozen=True, slots=True)
class Header:
    """A row that may be a sheet's header."""

    sheet: Sheet
    row: int
    """Its last row, as units may stand in a row of their own. 0 if the sheet has none."""
    headings: tuple[str, ...]

    def find(self, *keys: str) -> int | None:
        """The column with one of these headings, whatever its case, accents and punctuation."""
        found = [n for n, heading in enumerate(self.headings) if key_of(heading).replace("_", "") in keys]
        if len(found) > 1:
            raise self.refusal(
                Sentence("meters:columns_both", found=found[0] + 1, other=found[1] + 1, keys=keys[0]),
                Sentence("meters:keep_one_them"),
            )
        return found[0] if found else None

    def has(self, *keys: str) -> bool:
        return any(key_of(heading).replace("_", "") in keys for heading in self.headings)

    def refusal(self, cause: str, remedy: str | None = None) -> Refusal:
        return Refusal(Problem(cause, self.sheet.file, self.row, remedy))


def headers_of(sheet: Sheet) -> Iterator[Header]:
    """Each of the first rows that starts with a word, joined with the row of units under it, if there is one."""
    for number, cells in enumerate(sheet.head, 1):
        if sum(cell[:1].isalpha() for cell in cells) == 0 and not any(map(Unit.named_in, cells)):
            continue
        below = sheet.head[number] if number < len(sheet.head) else []
        if _is_row_of_units(below) and sum(map(bool, cells)) > 1 and not _is_row_of_units(cells):
            yield Header(sheet, number + 1, tuple(map(_with_unit, cells, below)))
        yield Header(sheet, number, tuple(cells))


def _is_row_of_units(cells: list[str]) -> bool:
    units = [cell for cell in cells if (unit := Unit.named_in(cell)) and key_of(cell) == unit.name.lower()]
    return bool(units) and not any(cell[:1].isdigit() for cell in cells)


def _with_unit(heading: str, below: str) -> str:
    unit = Unit.named_in(below)
    return f"{heading} [{unit.name}]" if unit and unit != Unit.named_in(heading) else heading


@dataclass(frozen=True, slots=True)
class Twin:
    """A second column for a channel, which is compared with the first."""

    index: int
    unit: Unit
    is_same_quantity: bool
    """In another unit. If not, it is a recalculated figure."""


@dataclass(frozen=True, slots=True)
class ValueColumn:
    index: int
    channel: Channel
    unit: Unit
    stamp: tuple[int, ...]
    """The column of its stamps, or of their dates and their times."""
    meter: str | None = None
    status: int | None = None
    negative: bool = False
    twin: Twin | None = None


@dataclass(frozen=True, slots=True)
class Timing:
    """How stamps become quarter-hours."""

    convention: Convention | None
    zone: tzinfo = PRAGUE
    date_format: str | None = None
    midnight_is_same_day: bool = False


@dataclass(frozen=True, slots=True)
class SheetMap:
    name: str
    header: Header
    timing: Timing
    columns: tuple[ValueColumn, ...]
    statuses: Mapping[str, Quality]
    """By `key_of` their text."""
    own: bool = False
    """One of gridsettle's layouts, in which an unknown status is an error and single rows are corrections."""
    meter_column: int | None = None
    version_column: int | None = None
    cancelled_column: int | None = None
    direction_column: int | None = None
    layout: Layout = field(default_factory=Layout)
    """What the user said of the file."""
    version: int = 0
    first_quarter: int | None = None
    """Where the first quarter-hour is laid, in quarter-hours since 1970."""
    remarks: tuple[str, ...] = ()
    from_portal: bool = False
    """Its stamps' convention is only the one that is usual under such headings."""
    unbilled_columns: frozenset[int] = frozenset()
    """Columns that the layout is known to have, and that no price is charged on."""
    doubts: tuple[Problem, ...] = ()

    @property
    def number_columns(self) -> list[int]:
        return [column.index for column in self.columns] + [column.twin.index for column in self.columns if column.twin]

    @property
    def is_activations(self) -> bool:
        return self.direction_column is not None
