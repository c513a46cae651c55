"""The flags that describe a meter file in an unknown layout, for every command that reads one.

@with_layout_options
def settle(folder: Path, layout: "Layout | None" = None) -> None: ...
"""

import functools
import inspect
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Annotated, Any

import typer

if TYPE_CHECKING:
    from gridsettle.readers.meters.layouts import Layout

_PANEL = "Meter files in another layout"
_FLAGS = {
    "meter": ("EAN", "The meter of a file that names none."),
    "sheet": ("NAME", "The one sheet of a workbook to read."),
    "time_column": ("COLUMN", "The stamps: a heading, or a number from 1. For a date and a time: Datum+Čas."),
    "date_format": ("FORMAT", "DD/MM/YYYY, MM/DD/YYYY, or a strptime pattern."),
    "stamps": ("start|end", "Which end of its quarter-hour a stamp is."),
    "midnight": ("next_day|same_day", "The date on the 00:00 stamp that ends a day."),
    "time_zone": ("ZONE", "Of stamps with no offset: Europe/Prague unless given, or UTC, +01:00 and the like."),
    "import_column": ("COLUMN", "Active draw."),
    "export_column": ("COLUMN", "Active supply to the grid."),
    "reactive_import_column": ("COLUMN", "Reactive draw."),
    "reactive_export_column": ("COLUMN", "Reactive supply."),
    "meter_column": ("COLUMN", "Each row's EAN."),
    "status_column": ("COLUMN", "Each row's status."),
    "unit": ("kW|kWh|W|Wh|MW|MWh", "Of columns whose heading names none."),
    "decimal": ("point|comma", "The decimal mark, where 1,250 could be read both ways."),
    "lay_from": ("DATE", "Move the rows so that they start here, to try old data under other prices."),
}


def with_layout_options(command: Callable[..., None]) -> Callable[..., None]:
    """Replace a command's parameter `layout` by the flags. It then gets a `Layout`, or None if no flag is given."""

    @functools.wraps(command)
    def with_flags(**arguments: Any) -> None:
        flags = {key: arguments.pop(f"layout_{key}", None) for key in _FLAGS}
        command(**arguments, layout=layout_from(flags))

    parameters = [each for each in inspect.signature(command).parameters.values() if each.name != "layout"]
    for key, (metavar, text) in _FLAGS.items():
        option = typer.Option(f"--{key.replace('_', '-')}", metavar=metavar, help=text, rich_help_panel=_PANEL)
        kind, annotation = inspect.Parameter.KEYWORD_ONLY, Annotated[str | None, option]
        parameters.append(inspect.Parameter(f"layout_{key}", kind, default=None, annotation=annotation))
    with_flags.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    with_flags.__annotations__ = {each.name: each.annotation for each in parameters}
    return with_flags


def layout_from(flags: Mapping[str, str | None]) -> "Layout | None":
    if all(value is None for value in flags.values()):
        return None
    from gridsettle.operations.folder.inputs import layout_of

    return layout_of(flags)
