"""A book as a flat list, and the differences between two."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from gridsettle_contracts.messages.sites import TSO
from gridsettle_contracts.values import plain
from gridsettle_tariffs.electricity.prices.book import PriceBook, Section
from gridsettle_tariffs.electricity.prices.nn_rates import NnRates
from gridsettle_tariffs.electricity.prices.provisions import UNITS, Figure, ForRoles, Term

RULE = "rule"
"""Stands in place of a unit."""
NN_RATES = "nn_rates"
"""The section of the regulated rates at NN. An entry's name is the rate's and then its key's."""


class Entry(NamedTuple):
    """One row of a table of prices, or one selected rule."""

    section: str
    name: str
    row: str
    value: str
    unit: str
    clause: str

    @property
    def key(self) -> tuple[str, str, str, str]:
        return self.section, self.name, self.row, self.unit

    def concerns(self, operator: str | None, voltage: str | None) -> bool:
        """Whether it can apply to a site under that operator, at that voltage."""
        if self.section == NN_RATES:
            return voltage in (None, "NN") and operator in (None, self.row.split()[0])
        if operator and self.section == ("distribution" if operator == TSO else "transmission"):
            return False
        if voltage not in (None, "VVN") and (self.section == "transmission" or " to " in self.row):
            return False
        words = [] if self.row == "all" or not self.row[:1].isalpha() else self.row.split()
        operators, voltages = [w for w in words if w.islower()], [w for w in words if w.isupper()]
        return all(
            not given or not named or given in named for given, named in ((operator, operators), (voltage, voltages))
        )


class Difference(NamedTuple):
    section: str
    name: str
    row: str
    old: str | None
    new: str | None
    percent: str | None
    unit: str


def entries_of(book: PriceBook) -> list[Entry]:
    sections = {"general": book.general, "transmission": book.transmission, "distribution": book.distribution}
    entries = [entry for name, section in sections.items() for entry in _entries_in(name, section)]
    for lowest, surcharge in book.power_factor_bands.items():
        entries.append(Entry("distribution", "power_factor_bands", f"≥ {lowest:f}", plain(surcharge), "surcharge", ""))
    for kv, column in book.no_load_kvarh.items():
        for kva, value in column.items():
            entries.append(Entry("distribution", "no_load_kvarh", f"{kv} kV {kva} kVA", plain(value), "kVArh", ""))
    return [*entries, *_entries_at_nn(book.rates_at_nn)] if book.rates_at_nn else entries


def _entries_at_nn(rates: NnRates) -> Iterator[Entry]:
    for name, by_operator in rates.rates.items():
        for operator, rate in by_operator.items():
            prices = [("per_mwh", rate.per_mwh, "Kč/MWh"), ("low_per_mwh", rate.low_per_mwh, "Kč/MWh")]
            prices += [(f"band {amperes}", fee, "Kč/month") for amperes, fee in sorted(rate.bands.items())]
            prices.append(("three_phase_per_ampere", rate.three_phase_per_ampere, "Kč/A/month"))
            prices.append(("one_phase_per_ampere", rate.one_phase_per_ampere, "Kč/A/month"))
            for key, value, unit in prices:
                if value is not None:
                    yield Entry(NN_RATES, f"{name} {key}", f"{operator} NN", plain(value), unit, rates.source)


def _entries_in(name: str, section: Section) -> Iterator[Entry]:
    for item, table in section.prices.items():
        yield from (
            Entry(name, item, row, plain(value), UNITS[item], table.clause) for row, value in table.values.items()
        )
    yield from (Entry(name, rule, "", _value_of(term), RULE, term.clause) for rule, term in section.rules if term)


def _value_of(term: Term) -> str:
    if isinstance(term, Figure):
        return plain(term.value)
    return " ".join(term.roles) if isinstance(term, ForRoles) else "applies"


def differences(old: list[Entry], new: list[Entry]) -> list[Difference]:
    """Each price or rule that changed, came or went. A clause that was only renumbered is no difference."""
    before, after = ({entry.key: entry.value for entry in entries} for entries in (old, new))
    found = []
    for key in after | before:
        section, name, row, unit = key
        was, now = before.get(key), after.get(key)
        if was != now:
            percent = None
            if was and now and unit != RULE and Decimal(was):
                percent = f"{(Decimal(now) / Decimal(was) - 1) * 100:+.1f}"
            found.append(Difference(section, name, row, was, now, percent, unit))
    return found
