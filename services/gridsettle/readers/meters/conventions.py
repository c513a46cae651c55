"""Whether a sheet's stamps are the starts or the ends of quarter-hours, and whether they are quarter-hours at all."""

from dataclasses import replace
from datetime import time

import numpy as np
from numpy.typing import NDArray

from gridsettle.readers.meters.columns import SheetMap
from gridsettle.readers.meters.layouts import LAYOUTS_FILE, Convention
from gridsettle.readers.meters.quarter_hours import Clock, instant_of, stamp_cells
from gridsettle.typed_input.sheets import ROW
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence

_SAY_WHICH = Sentence("meters:say_which_stamps", layouts_file=LAYOUTS_FILE)
_EXPORT_AGAIN = Sentence("meters:export_minute_profile")
_WHOLE_DAYS: dict[tuple[time, time], Convention] = {(time(0), time(23, 45)): "start", (time(0, 15), time(0)): "end"}


def convention_shown(plan: SheetMap) -> Convention:
    """Whole days run from 00:00 to 23:45 in start stamps, and from 00:15 to 00:00 in end stamps."""
    clock = _clock_after_all_rows(plan)
    refuse_other_pace(clock, plan)
    if (ends := _first_and_last(clock, plan)) is None:
        # No row has a stamp that can be read, and each will be refused with its cause.
        return "start"
    if ends in _WHOLE_DAYS:
        return _WHOLE_DAYS[ends]
    cause = Sentence("meters:stamps_from_may", first=f"{ends[0]:%H:%M}", last=f"{ends[1]:%H:%M}")
    raise plan.header.refusal(cause, _SAY_WHICH)


def convention_confirmed(plan: SheetMap, usual: Convention) -> Convention:
    """A portal's usual convention, unless the stamps speak against it. Other programs borrow its headings."""
    clock = _clock_after_all_rows(plan)
    if (ends := _first_and_last(clock, plan)) is None:
        return usual
    if usual == "end":
        is_contrary = _WHOLE_DAYS.get(ends) == "start"
    else:
        is_contrary = clock.has_24_00() or (ends[0] == time(0, 15) and ends[1] != time(23, 45))
    if not is_contrary:
        return usual
    refuse_other_pace(clock, plan)
    if plan.layout.stamps:
        return plan.layout.stamps
    last = "24:00" if ends[1] == time(0) and clock.has_24_00() else f"{ends[1]:%H:%M}"
    stamps, found = (Sentence(f"meters:stamps.{side}") for side in (usual, "start" if usual == "end" else "end"))
    cause = Sentence(
        "meters:contrary_stamps", name=plan.name, usual=stamps, first=f"{ends[0]:%H:%M}", last=last, found=found
    )
    raise plan.header.refusal(cause, _SAY_WHICH)


def _clock_after_all_rows(plan: SheetMap) -> Clock:
    clock = Clock(plan.timing if plan.timing.convention else replace(plan.timing, convention="start"))
    for chunk in plan.header.sheet.chunks(plan.header.row):
        clock.quarters(stamp_cells(chunk, plan.columns[0].stamp), chunk[ROW].to_numpy(), lambda _: None)
    return clock


def _first_and_last(clock: Clock, plan: SheetMap) -> tuple[time, time] | None:
    """As they are written."""
    if not len(quarters := clock.quarters_met() + (plan.timing.convention == "end")):
        return None
    first, last = (instant_of(int(quarter)).astimezone(plan.timing.zone).time() for quarter in quarters[[0, -1]])
    return first, last


def refuse_other_pace(clock: Clock, plan: SheetMap) -> None:
    """One cause in place of a fault in most rows."""
    if (minutes := clock.odd_step_minutes()) is not None:
        pace = (
            Sentence("meters:one_value_minute")
            if minutes == 1
            else Sentence("meters:one_value_minutes", minutes=minutes)
        )
        cause = Sentence("meters:but_prices_charged", pace=pace)
        raise Refusal(Problem(cause, plan.header.sheet.file, remedy=_EXPORT_AGAIN))
    refuse_if_coarse(clock.quarters_met(), plan)


def refuse_if_coarse(quarters: NDArray[np.int64], plan: SheetMap) -> None:
    """Refuse one meter's ascending quarter-hours if they come by the hour, or at some other longer step."""
    steps = np.diff(quarters)
    if len(steps) < (3 if plan.own else 2) or plan.is_activations or plan.version_column is not None or plan.version:
        return
    step = int(steps.min())
    # In our own layout, a few rows at one time of day can be corrections.
    if step > 1 and np.count_nonzero(steps == step) * 2 > len(steps) and (step in (2, 4) or not plan.own):
        pace = Sentence("meters:hourly_values") if step == 4 else Sentence("meters:one_value_minutes_2", step=step * 15)
        cause = Sentence("meters:which_cannot_give", pace=pace)
        raise Refusal(Problem(cause, plan.header.sheet.file, remedy=_EXPORT_AGAIN))
