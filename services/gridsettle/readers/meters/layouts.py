"""What the user says about a file that does not say it itself: as flags, or saved in `layouts.yaml`."""

import unicodedata
from collections.abc import Iterable
from datetime import tzinfo
from fnmatch import fnmatchcase
from pathlib import Path, PurePosixPath
from typing import Annotated, Literal
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, Field, StrictBool

from gridsettle.typed_input.dates import DateOrder, parse_offset
from gridsettle.typed_input.models import yaml_entries
from gridsettle.typed_input.text import quoted
from gridsettle.typed_input.text_files import read_text
from gridsettle_contracts.ean import Ean
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model, QuarterHour, Version
from gridsettle_contracts.yaml_text import YamlDocument, load_document

LAYOUTS_FILE = "layouts.yaml"
Quality = Literal["measured", "estimated", "temporary", "missing"]
Convention = Literal["start", "end"]


def zone_named(name: str) -> tzinfo:
    """`Europe/Prague`, or a fixed offset. `CET` is +01:00 all year."""
    try:
        return parse_offset(name)
    except ValueError:
        try:
            return ZoneInfo(name)
        except (KeyError, ValueError, OSError):
            raise ValueError(Sentence("meters:not_time_zone", name=quoted(name))) from None


def order_of(date_format: str) -> DateOrder | None:
    """The order of a format such as `DD/MM/YYYY`. A `strptime` pattern has none, as it is followed to the letter."""
    if "%" in date_format:
        return None
    letters = "".join(dict.fromkeys(c for c in date_format.lower().replace("r", "y") if c in "dmy"))
    for order in ("dmy", "mdy", "ymd"):
        # Dots are Czech, with the day first, and no flag for another file may turn them round.
        if letters == order and (order == "dmy" or "." not in date_format or date_format.lower().startswith("yyyy")):
            return order
    raise ValueError(Sentence("meters:not_format_such", date_format=quoted(date_format)))


def _known_zone(name: str) -> str:
    zone_named(name)
    return name


def _known_format(date_format: str) -> str:
    order_of(date_format)
    return date_format


class Layout(Model):
    """A column is named by its heading, or by its number from 1."""

    files: str | None = None
    """A pattern such as `plant-*.csv`. Without one, as with flags on a folder, a known layout is not overridden."""
    ignore: StrictBool = False
    sheet: str | None = None
    meter: Ean | None = None
    """For a file that names none."""
    meter_column: str | None = None
    time_column: Annotated[tuple[str, ...], Field(max_length=2)] = ()
    """One column, or the date's and the time's."""
    date_format: Annotated[str, Field(max_length=60), AfterValidator(_known_format)] | None = None
    stamps: Convention | None = None
    midnight: Literal["next_day", "same_day"] = "next_day"
    """The date on the `00:00` stamp that ends a day."""
    time_zone: Annotated[str, AfterValidator(_known_zone)] | None = None
    import_column: str | None = None
    export_column: str | None = None
    reactive_import_column: str | None = None
    reactive_export_column: str | None = None
    unit: Literal["kW", "kWh", "W", "Wh", "MW", "MWh"] | None = None
    """Reactive columns are in its counterpart: kvarh for kWh."""
    decimal: Literal["point", "comma"] | None = None
    status_column: str | None = None
    statuses: dict[str, Quality] = Field(default_factory=dict)
    trailing_zeros: Literal["measured", "missing"] | None = None
    """What the zeros after a meter's last other value are. By default it depends on the layout and on the values."""
    unread_columns: tuple[str, ...] = ()
    """Columns of numbers that are not to be billed, so that `check` need not ask."""
    version: Version = 0
    """Of every value, so that a corrected export can replace an earlier one."""
    lay_from: QuarterHour | None = None
    """Moves the first quarter-hour here, and the others with it. For trying old data under today's prices."""

    def value_columns(self) -> dict[Channel, str]:
        columns = {
            Channel.IMPORT: self.import_column,
            Channel.EXPORT: self.export_column,
            Channel.REACTIVE_IMPORT: self.reactive_import_column,
            Channel.REACTIVE_EXPORT: self.reactive_export_column,
        }
        return {channel: column for channel, column in columns.items() if column}

    def decimal_mark(self) -> str | None:
        return self.decimal and {"point": ".", "comma": ","}[self.decimal]

    def updated(self, other: "Layout | None") -> "Layout":
        """This layout, with what another one states."""
        return self.model_copy(update={key: getattr(other, key) for key in other.model_fields_set}) if other else self


def layouts_in(document: YamlDocument, file: str) -> list[Layout]:
    layouts = []
    for layout, row in yaml_entries(document, "layouts", file, lambda _: Layout):
        if layout.files is None:
            raise Refusal(Problem(Sentence("meters:layout_does_not"), file, row, Sentence("meters:add_files_csv")))
        layouts.append(layout)
    return layouts


def load_layouts(path: Path) -> list[Layout]:
    return layouts_in(load_document(read_text(path, str(path)), str(path)), str(path))


def layout_for(file: str, layouts: Iterable[Layout]) -> Layout | None:
    """All the layouts whose pattern fits a file's name or its path in the folder, as one. The later one wins."""
    names = [_caseless(name) for name in (file, PurePosixPath(file).name)]
    found = None
    for layout in layouts:
        pattern = _caseless(layout.files or "")
        if any(name == pattern or fnmatchcase(name, pattern) for name in names):
            found = found.updated(layout) if found else layout
    return found


def _caseless(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()
