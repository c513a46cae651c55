"""The states in a table, and those of a whole folder held against one another."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from pydantic import ValidationError

from gridsettle.readers.registers.headings import TARIFFS, RegisterTable, StateColumn, Tariff, refuse_what_may_count
from gridsettle.readers.sites.from_yaml import Placed
from gridsettle.settlement.inputs import Inputs
from gridsettle.typed_input.numbers import parse_number, parse_whole
from gridsettle.typed_input.problems import Problems
from gridsettle.typed_input.tables import Cell, Row
from gridsettle.typed_input.text import bare_ean, key_of, quoted, rows_text
from gridsettle_contracts.errors import Problem, causes_of
from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.sentences.sentence import Sentence, joined
from gridsettle_tariffs.electricity.inputs.registers import Registers, register_meters

_FIELDS = ("meter", "day", "serial", "multiplier", "digits", "tariff", "version", "cancelled")


class _Figure(NamedTuple):
    """One register's state. A state's two registers may stand in two rows."""

    row: Row
    tariff: Tariff
    kwh: Decimal | None


class _Head(NamedTuple):
    meter: str
    day: date
    serial: str | None
    version: int
    cancelled: bool


def states_in(found: RegisterTable) -> tuple[list[Placed[RegisterState]], list[str]]:
    """The states and the notes on what was read, or one `Refusal` with the problems of all rows."""
    table, problems, unread = found.table, Problems(file=found.table.file), []
    figures: defaultdict[_Head, list[_Figure]] = defaultdict(list)
    # The column may instead hold the site's rate, such as C02d.
    names_registers = any(key_of(row["tariff"].text) in TARIFFS for row in table.rows)
    refuse_what_may_count(found, names_registers=names_registers)
    for row in table.rows:
        with problems.gathering():
            if row.cut_off and row is table.rows[-1] and table.rows[1:] and not table.rows[-2].cut_off:
                remedy = Sentence("registers:if_file_whole")
                raise row.refusal(Sentence("registers:last_row_ends", cut_off=row.cut_off[0]), remedy)
            in_row = list(_figures_in(row, found.states))
            if in_row and names_registers and row["tariff"] and key_of(row["tariff"].text) not in TARIFFS:
                raise row.refusal(Sentence("registers:tariff_neither_vt", tariff=quoted(row["tariff"].text)))
            for head, figure in in_row:
                figures[head].append(figure)
            unread += [] if in_row else [row.number]
    states: list[Placed[RegisterState]] = []
    for head, given in figures.items():
        with problems.gathering():
            states += _states(head, given)
    problems.refuse_if_any()
    notes = [
        Sentence(
            "registers:register_state_meter",
            file=table.file,
            count=len(states),
            other_count=len({head.meter for head in figures}),
        )
    ]
    notes += [Sentence("registers:no_state", file=table.file, rows=rows_text(unread))] if unread else []
    return states, notes + table.unread_notes((*_FIELDS, *found.states))


def _figures_in(row: Row, columns: dict[str, StateColumn]) -> Iterator[tuple[_Head, _Figure]]:
    cancelled = _is_given(row["cancelled"]) and row["cancelled"].flag()
    filled = [name for name in columns if row[name]]
    if cancelled and row["day"]:
        filled = filled or ["high_kwh"]
    for name in filled:
        day, tariff = columns[name]
        head = _Head(
            row["meter"].ean(),
            day or _day_of(row["day"]),
            bare_ean(row["serial"].text) if row["serial"] else None,
            _whole(row["version"]) or 0,
            cancelled,
        )
        tariff = tariff or TARIFFS.get(key_of(row["tariff"].text), "high_kwh")
        yield head, _Figure(row, tariff, _kwh(row[name]) if row[name] else None)


def _kwh(cell: Cell) -> Decimal:
    return cell.parsed(lambda text: parse_number(text.lower().removesuffix("kwh"), cell.row.numbers))


def _is_given(cell: Cell) -> bool:
    """Not `#N/A`: a multiplier that a formula failed to find must not pass for none."""
    return cell.text not in ("", "-")


def _whole(cell: Cell) -> int | None:
    return cell.parsed(lambda text: parse_whole(text, cell.row.numbers)) if _is_given(cell) else None


def _day_of(cell: Cell) -> date:
    """The hour at which someone read the meter does not count."""
    return cell.stamp().date() - timedelta(days="24:00" in cell.text.split()[-1][:5])


def _states(head: _Head, figures: list[_Figure]) -> Iterator[Placed[RegisterState]]:
    """The nth figure of the high tariff goes with the nth of the low, so that a repeated row stays a repeat."""
    highs, lows = ([each for each in figures if each.tariff == tariff] for tariff in ("high_kwh", "low_kwh"))
    for number in range(max(len(highs), len(lows))):
        pair = [each[min(number, len(each) - 1)] for each in (highs, lows) if each]
        row, terms = pair[0].row, dict[str, object]()
        for figure in pair:
            multiplier = figure.row["multiplier"].number() if _is_given(figure.row["multiplier"]) else None
            for name, value in (("multiplier", multiplier), ("digits", _whole(figure.row["digits"]))):
                if value is not None and terms.setdefault(name, value) != value:
                    raise figure.row.refusal(Sentence("registers:not_same_row", name=name, number=row.number))
        try:
            state = RegisterState.model_validate(head._asdict() | terms | {each.tariff: each.kwh for each in pair})
        except ValidationError as error:
            raise row.refusal(joined("; ", causes_of(error))) from None
        yield Placed(state, row.file, row.number)


def conflicts_among(placed: Sequence[Placed[RegisterState]], registers: Registers) -> Iterator[Problem]:
    places = {each.entry: each for each in reversed(placed)}
    for meter, register in registers.items():
        for day, rivals in register.conflicts.items():
            first, *others = sorted({places[state] for state in rivals}, key=lambda each: (each.file, each.row or 0))
            cause = Sentence("registers:state_differs_from", meter=meter, day=day, file=first.file, row=first.row)
            remedy = Sentence("registers:remove_one_give")
            yield Problem(cause, others[-1].file, others[-1].row, remedy)


def unused_states(placed: Sequence[Placed[RegisterState]], inputs: Inputs) -> list[Problem]:
    """One warning for each meter whose states no site's energy is taken from."""
    used = {meter for site in inputs.sites if isinstance(site, Site) for meter in register_meters(site)}
    places = {each.entry.meter: each for each in reversed(placed) if each.entry.meter not in used}
    remedy = Sentence("registers:add_site_nn")
    return [
        Problem(Sentence("registers:meter_no_nn", meter=meter), each.file, each.row, remedy)
        for meter, each in sorted(places.items())
    ]
