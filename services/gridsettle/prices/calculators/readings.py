"""One meter's import as kWh in each quarter-hour, from any meter file that `settle` reads."""

from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

from gridsettle.prices.calculators.series import Column, FileName, named_file, unread_log
from gridsettle.readers.meters.columns import SheetMap
from gridsettle.readers.meters.layouts import Layout
from gridsettle.readers.meters.merging import Merger
from gridsettle.readers.meters.reading import AllSeries, read_meter_sheet
from gridsettle.readers.recognition import InputFile
from gridsettle.typed_input.opening import refusing_unreadable
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.values import Quantity
from gridsettle_tariffs.billing.bills import some_of

_UNNAMED_METER = "the site"
"""One site is billed, so its file need not name an EAN."""


class MeterFile(Layout):
    file: FileName


def readings_kwh(value: Any, folder: Path) -> dict[datetime, Decimal]:
    """A file's name; a map of `file` and the keys of a layout; or a map of days to lists."""
    if (named := named_file(value, MeterFile)) is None:
        return Column({}, Quantity).by_quarter_hour(value, folder)
    path = folder / named.file
    series = _series_in(path, named.model_copy(update={"meter": named.meter or _UNNAMED_METER}))
    meters = sorted({meter for by_key in series.values() for meter, channel in by_key if channel is Channel.IMPORT})
    if not meters:
        raise Refusal(Problem("holds no quarter-hour readings of import", str(path)))
    if named.meter not in meters and (named.meter or len(meters) > 1):
        remedy = "Say which is the site's: {file: ..., meter: <EAN>}."
        raise Refusal(Problem(f"holds the readings of {some_of(meters)}", str(path), remedy=remedy))
    key = (named.meter or meters[0], Channel.IMPORT)
    return {
        month.start_of(slot): Decimal(power_w) / 4000
        for month, by_key in series.items()
        if key in by_key
        for slot, power_w in enumerate(by_key[key].values_w.tolist())
        if power_w >= 0
    }


def _series_in(path: Path, layout: Layout) -> AllSeries:
    source, merger = InputFile(path, str(path), layout), Merger()
    with refusing_unreadable(str(path)):
        for content in source.contents():
            if isinstance(content, SheetMap):
                merger.add(sheet := read_meter_sheet(content, None), source)
                if sheet.left_out:
                    unread_log.warning("%s: %s.", content.header.sheet.file, "; ".join(sheet.left_out))
        if conflicts := merger.conflicts():
            raise Refusal(*conflicts)
    return merger.series
