"""A line in words: its sum with the numbers put in, and its evidence. Nothing is calculated here."""

from decimal import Decimal
from typing import NamedTuple

from gridsettle.reports.wording.language import Language
from gridsettle_contracts.messages.lines import Line

_UNITS = {"kw": "kW", "kwh": "kWh", "kvarh": "kVArh", "czk": "Kč"}


class Fact(NamedTuple):
    label: str
    value: str


def place_of(feed: str | None, meter: str | None, words: Language) -> list[str]:
    return [*([words.feed(feed)] if feed else ()), *([words.say("page.meter", ean=meter)] if meter else ())]


def qualifiers(line: Line, words: Language, *, with_feed: bool = True) -> list[str]:
    """What tells a line from others of its code."""
    place = place_of(line.feed if with_feed else None, line.meter, words)
    return [*place, *filter(None, (line.detail and words.word("detail", line.detail), line.customer))]


def unit_price(line: Line, words: Language) -> str:
    """Where the quantity is itself money, the price is a plain factor."""
    return words.quantity(line.unit_price, "" if line.unit == "Kč" else f"Kč/{words.word('unit', line.unit)}")


def product(line: Line, words: Language) -> str:
    share = f" × {line.share.days}/{line.share.of_days}" if line.share else ""
    return f"{words.quantity(line.quantity, line.unit)} × {unit_price(line, words)}{share} = {words.czk(line.amount)}"


def facts(line: Line, words: Language) -> list[Fact]:
    evidence, found = line.evidence, []
    if formula := evidence.formula and words.formula(evidence.formula):
        found.append(Fact(words.say("working.rule"), formula))
    if peak := evidence.peak:
        found.append(
            Fact(words.say("working.peak"), f"{words.time(peak.start)}, {words.quantity(peak.power_kw, 'kW')}")
        )
    if evidence.limit_kw is not None:
        found.append(Fact(words.say("working.limit"), words.quantity(evidence.limit_kw, "kW")))
    found += [_figure(name, value, words) for name, value in evidence.figures.items()]
    for cut in evidence.deductions:
        what = f"{words.word('deduction', cut.kind)} ({words.clause(cut.clause)})"
        found.append(Fact(words.say("working.deducted"), f"{words.quantity(cut.quantity, cut.unit)}, {what}"))
    return found


def _figure(name: str, value: Decimal, words: Language) -> Fact:
    stem, _, unit = name.rpartition("_")
    label = words.word("figure", stem if stem and unit in _UNITS else name)
    return Fact(label, words.quantity(value, _UNITS.get(unit, "")))
