"""A derivation as text and as JSON, alone or beside the one before a change."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Context, Decimal

from gridsettle.prices.derive.meanings import meaning_of
from gridsettle.prices.derive.requests import Request
from gridsettle_contracts.values import plain, trimmed
from gridsettle_tariffs.billing.money import EXACT
from gridsettle_tariffs.derivation.evaluation import rounded
from gridsettle_tariffs.derivation.units import YEAR
from gridsettle_tariffs.derivation.values import Derivation, Name, Value

_SHOWN_PLACES = 6
_JSON_DIGITS = Context(prec=50)
Row = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Change:
    """One value with and without `--set`. `None` is a value that the other derivation does not need."""

    name: Name
    unit: str
    clause: str
    before: Decimal | None
    after: Decimal | None

    @property
    def difference(self) -> Decimal | None:
        return None if self.before is None or self.after is None else EXACT.subtract(self.after, self.before)


def changes_between(before: Derivation, after: Derivation, asked: Sequence[Name]) -> list[Change]:
    """What was set, each value that moved with it, and every result. Final prices are compared as rounded."""
    results = [value.name for value in after.results]
    moved = [
        name
        for name, value in after.values.items()
        if name in before.values and before.values[name].amount != value.amount
    ]
    changes = []
    for name in dict.fromkeys([*asked, *(name for name in moved if name not in results), *results]):
        quantity = after.case.method.quantities[name.symbol]
        old, new = (run.values[name].published if name in run.values else None for run in (before, after))
        changes.append(Change(name, quantity.unit.name, quantity.clause, old, new))
    return changes


def heading(request: Request) -> list[str]:
    method, year = request.case.method, request.case.year
    source = "The figures are invented." if request.invented else "The figures are the file's."
    return [
        f"{method.title} for {year} (i = {year - method.text.L}), {method.text.name}",
        f"{source} No result is a published price.",
    ]


def tree_rows(derivation: Derivation, depth: int | None = None) -> Iterator[Row]:
    """Each value under the one that needs it. A formula's terms are listed the first time only."""
    opened: set[Name] = set()

    def rows(value: Value, branch: str, indent: str, level: int) -> Iterator[Row]:
        repeated = value.name in opened
        meaning = "see above" if repeated else _meaning(value, derivation)
        amount = plain(value.amount) if value.unit == YEAR.name else _shown(value.amount)
        yield f"{branch}{value.name}", amount, value.unit, value.clause, meaning
        if value.terms and not repeated and level != depth:
            opened.add(value.name)
            for term in value.terms:
                last = term is value.terms[-1]
                yield from rows(
                    term, indent + ("`- " if last else "|- "), indent + ("   " if last else "|  "), level + 1
                )

    for result in derivation.results:
        yield from rows(result, "", "", 0)


def result_rows(derivation: Derivation) -> Iterator[Row]:
    for value in derivation.results:
        amount = _shown(value.amount) if value.final is None else f"{value.final:,f}"
        yield str(value.name), amount, value.unit, value.clause, meaning_of(value.name.symbol, derivation.case.method)


def change_rows(changes: Sequence[Change]) -> Iterator[Row]:
    for change in changes:
        before, after = ("not used" if amount is None else _shown(amount) for amount in (change.before, change.after))
        difference = percent = ""
        if change.difference is not None:
            difference = ("+" if change.difference > 0 else "") + _shown(change.difference)
            if change.before:
                percent = f"{rounded(EXACT.divide(change.difference, abs(change.before)) * 100, 2):+,f} %"
        yield str(change.name), before, after, difference, percent, change.unit, change.clause


def as_json(request: Request, derivation: Derivation, changes: Sequence[Change], notes: Sequence[str]) -> str:
    """The tree as a list: each value once, after the terms that it names."""
    method = derivation.case.method
    content = {
        "derive": method.name,
        "text": method.text.name,
        "year": derivation.case.year,
        "binding": False,
        "invented": request.invented,
        "results": {
            str(value.name): _exact(value.amount) if value.final is None else plain(value.final)
            for value in derivation.results
        },
        "values": [
            {
                "name": str(value.name),
                "value": _exact(value.amount),
                "final": None if value.final is None else plain(value.final),
                "unit": value.unit,
                "clause": value.clause,
                "origin": value.origin,
                "meaning": meaning_of(value.name.symbol, method),
                "function": method.formulas[value.name.symbol].path if value.origin == "formula" else None,
                "terms": [str(term.name) for term in value.terms],
            }
            for value in derivation.values.values()
        ],
        "changes": [
            {
                "name": str(c.name),
                "before": _exact(c.before),
                "after": _exact(c.after),
                "difference": _exact(c.difference),
            }
            for c in changes
        ],
        "notes": list(notes),
    }
    return json.dumps(content, indent=2, ensure_ascii=False) + "\n"


def _meaning(value: Value, derivation: Derivation) -> str:
    meaning = meaning_of(value.name.symbol, derivation.case.method)
    if value.origin != "formula":
        return f"{'input' if value.origin == 'input' else 'given in place of its formula'}: {meaning}"
    return meaning if value.final is None else f"{meaning}; final: {value.final:,f}"


def _shown(amount: Decimal) -> str:
    """At most six places, and `…` where the JSON has more."""
    whole, _, places = f"{trimmed(_JSON_DIGITS.plus(amount)):,f}".partition(".")
    return whole + (f".{places[:_SHOWN_PLACES]}" if places else "") + ("…" if places[_SHOWN_PLACES:] else "")


def _exact(amount: Decimal | None) -> str | None:
    return None if amount is None else plain(trimmed(_JSON_DIGITS.plus(amount)))
