"""Register states that a person types, for many meters at once."""

import csv
import io
from collections.abc import Iterator, Mapping
from datetime import date
from pathlib import Path
from typing import NamedTuple

from gridsettle.operations.folder.editing import checked_entry, rewrite
from gridsettle.settlement.inputs import Inputs
from gridsettle.typed_input.faults import Faults
from gridsettle.typed_input.models import KeyPath
from gridsettle.typed_input.text_files import read_text
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence

STATES_FILE = "typed-registers.csv"
TYPED = ("high_kwh", "low_kwh", "multiplier")
_COLUMNS = ("meter", "day", "serial", *TYPED, "digits", "version")


class MeterRow(NamedTuple):
    meter: str
    name: str
    before: RegisterState | None
    """The last state before the day."""
    on_day: list[RegisterState]
    """Two are an exchange of the meter."""
    next_version: int


def meter_rows(inputs: Inputs, day: date) -> list[MeterRow]:
    """The NN meters that have no quarter-hour values in the day's month, and any other that has states."""
    return sorted(_meter_rows(inputs, day), key=lambda row: (row.name, row.meter))


def _meter_rows(inputs: Inputs, day: date) -> Iterator[MeterRow]:
    profiles = inputs.series.get(Month(day.year, day.month), {})
    for site in inputs.sites:
        if not isinstance(site, Site) or (site.last_day and site.last_day < day.replace(day=1)):
            continue
        at_nn = (feed for feed in site.feeds if feed.voltage == "NN")
        for meter in dict.fromkeys(ean for feed in at_nn for ean in [m.ean for m in feed.meters] or [site.ean]):
            register = inputs.registers.get(meter)
            if register or (meter, Channel.IMPORT) not in profiles:
                standing, said = (register.standing, register.states) if register else ({}, ())
                earlier = [states for when, states in standing.items() if when < day]
                before = earlier[-1][0] if earlier and len(earlier[-1]) == 1 else None
                version = max((state.version + 1 for state in said if state.day == day), default=0)
                yield MeterRow(meter, site.name, before, standing.get(day, []), version)


def save_states(folder: Path, inputs: Inputs, day: date, typed: Mapping[str, Mapping[str, str]], version: str) -> None:
    """`typed` has each meter's numbers by their key. A state that differs from the day's replaces it by version."""
    states, faults = [], dict[KeyPath, Problem]()
    for row in meter_rows(inputs, day):
        if given := typed.get(row.meter):
            try:
                states += _new_states(row, day, given)
            except Faults as found:
                faults |= {(row.meter, *(path or TYPED[:1])): problem for path, problem in found.by_path.items()}
    if faults:
        raise Faults(faults)
    if not states:
        return
    path, heading, rows = folder / STATES_FILE, ",".join(_COLUMNS), io.StringIO()
    lines = read_text(path, STATES_FILE).splitlines() if path.exists() else [heading]
    if lines[:1] != [heading]:
        raise Refusal(Problem(Sentence("console:states_file_altered"), STATES_FILE))
    for state in states:
        cells = state.model_dump(mode="json")
        csv.writer(rows, lineterminator="\n").writerow(cells[column] for column in _COLUMNS)
    rewrite(folder, path, version, "\n".join([*lines, rows.getvalue()]).encode())


def _new_states(row: MeterRow, day: date, given: Mapping[str, str]) -> list[RegisterState]:
    if row.on_day[1:]:
        raise Faults({(): Problem(Sentence("console:state_of_exchange"))})
    known = row.on_day[0] if row.on_day else None
    device = known or row.before
    kept = {key: str(value) for key in ("serial", "digits") if device and (value := getattr(device, key))}
    state = checked_entry(RegisterState, {"meter": row.meter, "day": day.isoformat(), **kept, **given})
    for key in TYPED[:2]:
        now, before = getattr(state, key), getattr(row.before, key, None)
        if before is not None and now is None:
            raise Faults({(key,): Problem(Sentence("console:state_needed"))})
        if before is not None and now < before and not state.digits:
            raise Faults({(key,): Problem(Sentence("console:state_falls", before=before))})
    if known and all(getattr(state, key) == getattr(known, key) for key in TYPED):
        return []
    return [state.model_copy(update={"version": row.next_version})]
