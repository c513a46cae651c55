"""Chooses a sheet's map, and completes it with what the user, the file's name and its rows say."""

import re
from dataclasses import replace
from datetime import time
from pathlib import PurePath

import numpy as np
from numpy.typing import NDArray

from gridsettle.readers.meters.columns import SheetMap, headers_of
from gridsettle.readers.meters.formats.mapped import evident_plan, looks_like_meter_data, mapped_plan, proposal
from gridsettle.readers.meters.formats.own import readings_plan
from gridsettle.readers.meters.formats.portals import portal_plan
from gridsettle.readers.meters.layouts import LAYOUTS_FILE, Convention, Layout, zone_named
from gridsettle.readers.meters.quarter_hours import NO_QUARTER, Clock, instant_of, quarter_of, stamp_cells
from gridsettle.readers.meters.units import Unit
from gridsettle.typed_input.sheets import ROW, Sheet
from gridsettle.typed_input.text import eans_in, key_of, parse_ean, quoted
from gridsettle_contracts.errors import Problem, Refusal

_UNCUT_ROW = re.compile(r"[-0-9./ T]+:(00|15|30|45)[-+:0-9Z]*(\s+[-0-9.,:]+)+")


def meter_plan(sheet: Sheet, file: str, layout: Layout) -> SheetMap | None:
    """None for a sheet that does not look like meter data."""
    is_aimed, has_columns = layout.files is not None, bool(layout.value_columns())
    if is_aimed and has_columns:
        if plan := mapped_plan(sheet, layout):
            return completed(plan, file, layout, overriding=True)
    else:
        for header in headers_of(sheet):
            if plan := readings_plan(header) or portal_plan(header):
                return completed(plan, file, layout, overriding=is_aimed)
        if plan := mapped_plan(sheet, layout) if has_columns else evident_plan(sheet, layout):
            return completed(plan, file, layout, overriding=True)
    if looks_like_meter_data(sheet):
        raise proposal(sheet, file, layout)
    if sum(bool(_UNCUT_ROW.fullmatch(cells[0][:200])) for cells in sheet.head) * 2 > len(sheet.head) > 1:
        remedy = f"Save it with `;`, commas or tabs between its cells, or give it `ignore: true` in {LAYOUTS_FILE}."
        raise Refusal(Problem("looks like meter data, but its rows are not cut into cells", sheet.file, 1, remedy))
    return None


def completed(plan: SheetMap, file: str, layout: Layout, *, overriding: bool) -> SheetMap:
    """Only when `overriding` does a layout change what the plan already knows."""
    timing = plan.timing
    if overriding or (layout.date_format and "%" not in layout.date_format):
        timing = replace(timing, date_format=layout.date_format)
    if overriding:
        timing = replace(
            timing,
            convention=layout.stamps or timing.convention,
            zone=zone_named(layout.time_zone) if layout.time_zone else timing.zone,
            midnight_is_same_day=layout.midnight == "same_day",
        )
        first_quarter = quarter_of(layout.lay_from) if layout.lay_from else None
        plan = _in_unit(replace(plan, version=layout.version, first_quarter=first_quarter), layout)
    statuses = {**plan.statuses, **{key_of(text) or text: quality for text, quality in layout.statuses.items()}}
    plan = replace(plan, timing=timing, statuses=statuses, layout=layout)
    if timing.convention is None:
        convention = "end" if timing.midnight_is_same_day else _convention_shown(plan)
        remarks = (*plan.remarks, "whether stamps are starts or ends was told from the first and last of them")
        plan = replace(plan, timing=replace(timing, convention=convention), remarks=remarks)
    if plan.meter_column is None and not all(column.meter for column in plan.columns):
        meter = _meter_of(plan, file, layout)
        plan = replace(plan, columns=tuple(replace(column, meter=column.meter or meter) for column in plan.columns))
    return plan


def _in_unit(plan: SheetMap, layout: Layout) -> SheetMap:
    unit = Unit.named_in(layout.unit or "")
    if unit is None or all(column.unit.factor == unit.factor for column in plan.columns):
        return plan
    if layout.files is None:
        cause = f"its headings give another unit than --unit {unit.name}"
        raise plan.header.refusal(cause, f"To overrule them, state the unit for this file in {LAYOUTS_FILE}.")
    columns = tuple(replace(column, unit=unit.of_kind(reactive=column.unit.reactive)) for column in plan.columns)
    return replace(plan, columns=columns, remarks=(*plan.remarks, f"read as {unit.name}, against its headings"))


def _convention_shown(plan: SheetMap) -> Convention:
    """Whole days run from 00:00 to 23:45 in start stamps, and from 00:15 to 00:00 in end stamps."""
    clock, found = Clock(plan.timing), set[int]()
    for chunk in plan.header.sheet.chunks(plan.header.row):
        quarters = clock.quarters(stamp_cells(chunk, plan.columns[0].stamp), chunk[ROW].to_numpy(), lambda _: None)
        found.update(np.unique(quarters[quarters != NO_QUARTER]).tolist())
    refuse_if_coarse(np.array(sorted(found)), plan)
    if not found:
        # No row has a stamp that can be read, and each will be refused with its cause.
        return "start"
    ends = [instant_of(quarter).astimezone(plan.timing.zone) for quarter in (min(found), max(found))]
    if [end.time() for end in ends] == [time(0, 0), time(23, 45)]:
        return "start"
    if [end.time() for end in ends] == [time(0, 15), time(0, 0)]:
        return "end"
    cause = f"its stamps, from {ends[0]:%H:%M} to {ends[1]:%H:%M}, may be the starts or the ends of quarter-hours"
    raise plan.header.refusal(cause, f"Say which: --stamps start or --stamps end, or `stamps:` in {LAYOUTS_FILE}.")


def _meter_of(plan: SheetMap, file: str, layout: Layout) -> str:
    """The EAN of a file whose table names none."""
    sheet, path = plan.header.sheet, PurePath(file)
    if layout.meter and layout.files is not None:
        return layout.meter
    above = " ".join(cell for cells in sheet.head[: plan.header.row] for cell in cells)
    found = eans_in(f"{sheet.name} {above}")
    found += [ean for ean in eans_in(path.name) or ([] if found else eans_in(path.parent.name)) if ean not in found]
    if len(found) > 1:
        cause = f"its name and its titles have several EANs: {', '.join(found[:3])}"
        raise Refusal(Problem(cause, sheet.file, remedy=f"Say which is the meter's, with `meter:` in {LAYOUTS_FILE}."))
    try:
        if meter := parse_ean(found[0]) if found else layout.meter:
            return meter
    except ValueError as error:
        raise Refusal(Problem(str(error), sheet.file)) from None
    remedy = (
        f"Put the EAN in the file's name, pass --meter EAN, or add `meter:` for {quoted(path.name)} in {LAYOUTS_FILE}."
    )
    raise Refusal(Problem(f"does not name its meter's EAN ({plan.name})", sheet.file, remedy=remedy))


def refuse_if_coarse(quarters: NDArray[np.int64], plan: SheetMap) -> None:
    """Refuse one meter's ascending quarter-hours if they come by the hour, or at some other longer step."""
    steps = np.diff(quarters)
    if len(steps) < (3 if plan.own else 2) or plan.is_activations or plan.version_column is not None or plan.version:
        return
    step = int(steps.min())
    # In our own layout, a few rows at one time of day can be corrections.
    if step > 1 and np.count_nonzero(steps == step) * 2 > len(steps) and (step in (2, 4) or not plan.own):
        pace = "hourly values" if step == 4 else f"one value in {step * 15} minutes"
        cause = f"has {pace}, which cannot give a quarter-hour peak"
        raise Refusal(Problem(cause, plan.header.sheet.file, remedy="Export the 15-minute profile."))
