"""Chooses a sheet's map, and completes it with what the user, the file's name and its rows say."""

import re
from dataclasses import replace
from pathlib import PurePath

from gridsettle.readers.meters.columns import SheetMap, headers_of
from gridsettle.readers.meters.conventions import convention_confirmed, convention_shown
from gridsettle.readers.meters.formats.mapped import evident_plan, looks_like_meter_data, mapped_plan, proposal
from gridsettle.readers.meters.formats.own import readings_plan
from gridsettle.readers.meters.formats.portals import portal_plan
from gridsettle.readers.meters.layouts import LAYOUTS_FILE, Layout, zone_named
from gridsettle.readers.meters.quarter_hours import quarter_of
from gridsettle.readers.meters.units import Unit
from gridsettle.typed_input.sheets import Sheet
from gridsettle.typed_input.text import bare_ean, eans_in, key_of, parse_ean, quoted
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence

_LIKE_AN_EAN = re.compile(r"[0-9]{15}|^8591|[0-9][eE]\+?1[0-9]$")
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
        remedy = Sentence("meters:save_commas_tabs", layouts_file=LAYOUTS_FILE)
        raise Refusal(Problem(Sentence("meters:looks_like_meter"), sheet.file, 1, remedy))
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
        convention = "end" if timing.midnight_is_same_day else convention_shown(plan)
        remarks = (*plan.remarks, Sentence("meters:whether_stamps_starts"))
        plan = replace(plan, timing=replace(timing, convention=convention), remarks=remarks)
    elif plan.from_portal and not (overriding and layout.stamps) and not timing.midnight_is_same_day:
        plan = replace(plan, timing=replace(timing, convention=convention_confirmed(plan, timing.convention)))
    plan = _without_serial_numbers(plan, file, layout)
    if plan.meter_column is None and not all(column.meter for column in plan.columns):
        meter = _meter_of(plan, file, layout)
        plan = replace(plan, columns=tuple(replace(column, meter=column.meter or meter) for column in plan.columns))
    return plan


def _in_unit(plan: SheetMap, layout: Layout) -> SheetMap:
    unit = Unit.named_in(layout.unit or "")
    if unit is None or all(column.unit.factor == unit.factor for column in plan.columns):
        return plan
    if layout.files is None:
        cause = Sentence("meters:headings_give_another", name=unit.name)
        raise plan.header.refusal(cause, Sentence("meters:overrule_them_state", layouts_file=LAYOUTS_FILE))
    columns = tuple(replace(column, unit=unit.of_kind(reactive=column.unit.reactive)) for column in plan.columns)
    return replace(
        plan, columns=columns, remarks=(*plan.remarks, Sentence("meters:read_against_headings", name=unit.name))
    )


def _without_serial_numbers(plan: SheetMap, file: str, layout: Layout) -> SheetMap:
    """A column headed `Meter` may hold the device's own number. It gives way to an EAN that is stated elsewhere."""
    if plan.meter_column is None or layout.meter_column or not (layout.meter or (eans_in(file) and not plan.own)):
        return plan
    heading = plan.header.headings[plan.meter_column]
    cells = [cells[plan.meter_column] for cells in plan.header.sheet.head[plan.header.row :]]
    if key_of(heading) != "meter" or not any(cells) or any(_LIKE_AN_EAN.search(bare_ean(cell)) for cell in cells):
        return plan
    return replace(
        plan, meter_column=None, remarks=(*plan.remarks, Sentence("meters:holds_no_eans", heading=quoted(heading)))
    )


def _meter_of(plan: SheetMap, file: str, layout: Layout) -> str:
    """The EAN of a file whose table names none."""
    sheet, path = plan.header.sheet, PurePath(file)
    if layout.meter and layout.files is not None:
        return layout.meter
    above = " ".join(cell for cells in sheet.head[: plan.header.row] for cell in cells)
    found = eans_in(f"{sheet.name} {above}")
    found += [ean for ean in eans_in(path.name) or ([] if found else eans_in(path.parent.name)) if ean not in found]
    if len(found) > 1:
        cause = Sentence("meters:name_titles_several", found=", ".join(found[:3]))
        raise Refusal(Problem(cause, sheet.file, remedy=Sentence("meters:say_which_meter", layouts_file=LAYOUTS_FILE)))
    try:
        if meter := parse_ean(found[0]) if found else layout.meter:
            return meter
    except ValueError as error:
        raise Refusal(Problem(str(error), sheet.file)) from None
    remedy = Sentence("meters:put_ean_file", name=quoted(path.name), layouts_file=LAYOUTS_FILE)
    raise Refusal(Problem(Sentence("meters:does_not_name", name=plan.name), sheet.file, remedy=remedy))
