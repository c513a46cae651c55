"""Register states for many meters, typed on one page."""

from aiohttp import web

from gridsettle.http.console.typing_in import as_written, asked_day, confirmed_day, edited, shown_number
from gridsettle.http.console.visit import Visit
from gridsettle.operations.folder.editing import version_of
from gridsettle.operations.folder.typed_states import STATES_FILE, TYPED, MeterRow, meter_rows, save_states
from gridsettle.typed_input.faults import Faults
from gridsettle.typed_input.models import KeyPath
from gridsettle_contracts.errors import Problem
from gridsettle_contracts.sentences.sentence import Sentence


def show(visit: Visit) -> web.Response:
    day, day_text = asked_day(visit, visit.month.first_day.replace(day=visit.month.days))
    rows = meter_rows(visit.folder.reading(visit.watcher).inputs, day) if day else []
    was = _was(rows, visit)
    return visit.page(
        "registers.html",
        day=day,
        day_text=day_text,
        rows=rows,
        keys=TYPED,
        was=was,
        values=was | edited(visit),
        file_version=version_of(visit.folder.folder / STATES_FILE),
    )


def act(visit: Visit) -> web.Response:
    # Enter in any field presses the first button, which is the day's.
    if (day := confirmed_day(visit)) is None or ("change_day" in visit.form and not edited(visit)):
        return show(visit)
    typed, faults = dict[str, dict[str, str]](), dict[KeyPath, Problem]()
    for meter in {name.partition(".")[0] for name in edited(visit)}:
        for key in (key for key in TYPED if visit.typed(f"{meter}.{key}")):
            try:
                typed.setdefault(meter, {})[key] = as_written(visit.typed(f"{meter}.{key}"), "number", visit)
            except ValueError as error:
                faults[meter, key] = Problem(error.args[0])
        if meter not in typed:
            faults[meter, TYPED[0]] = Problem(Sentence("console:state_stays"))
    if faults:
        raise Faults(faults)
    with visit.folder.changing() as folder:
        save_states(folder, visit.folder.reading(visit.watcher).inputs, day, typed, visit.typed("file_version"))
    return visit.go(visit.path, day=day.isoformat(), done="states")


def _was(rows: list[MeterRow], visit: Visit) -> dict[str, str]:
    states = ((row.meter, key, getattr(row.on_day[-1], key) if row.on_day else None) for row in rows for key in TYPED)
    return {f"{meter}.{key}": "" if value is None else shown_number(value, visit) for meter, key, value in states}
