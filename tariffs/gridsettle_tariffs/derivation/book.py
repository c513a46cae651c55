"""Derived prices, put into an electricity price book that is not binding."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.sites import REGIONAL_OPERATORS, TSO
from gridsettle_tariffs.derivation.values import Derivation, Value
from gridsettle_tariffs.electricity.prices.book import PriceBook, Section
from gridsettle_tariffs.electricity.prices.provisions import Item


@dataclass(frozen=True, slots=True)
class Place:
    """Where a book holds a price. In `row`, `{operator}` is the file's and `{key}` the entry's."""

    symbol: str
    section: str
    item: str
    row: str = "all"


DERIVED_SUFFIX = " with derived prices"
_TRANSMISSION = (
    Place("c_perci_month", "transmission", "capacity_monthly"),
    Place("RPRK_month", "transmission", "capacity_fixed", f"{{key}} to {TSO}"),
    Place("c_pepsi", "transmission", "network_use"),
    Place("c_pepsi", "distribution", "regional_network_use"),
)
_PLACES = {
    "transmission": _TRANSMISSION,
    "third-period-transmission": _TRANSMISSION,
    "system-services": (Place("c_ssi", "general", "system_services"),),
    "distribution": tuple(
        Place(symbol.replace("x", level), "distribution", item, f"{{operator}} {level}")
        for level in ("VVN", "VN")
        for symbol, item in (
            ("c_dxerci_month", "capacity_annual"),
            ("cm_dxerci", "capacity_monthly"),
            ("c_dxepzi", "network_use"),
            ("single_part_x", "single_part"),
        )
    ),
    "market-operator": (
        Place("c_otzui", "general", "imbalance_settlement"),
        Place("c_otpozi", "general", "support_administration"),
    ),
    "renewables": (
        Place("c_vozkiMW", "general", "renewables_input"),
        Place("c_vozkiA", "general", "renewables_breaker"),
    ),
    "data-centre": (Place("c_EDCi", "general", "data_centre"),),
}


@dataclass(frozen=True, slots=True)
class Entry:
    section: str
    item: Item
    row: str
    price: Decimal

    def __str__(self) -> str:
        return f"{self.section} {self.item} ({self.row})"

    def fits(self, base: PriceBook) -> bool:
        """Whether the base has this kind of price. From 2027 a book has no reserved capacity."""
        return self.item in getattr(base, self.section).prices


def entries_of(derivation: Derivation, operator: str | None) -> list[Entry]:
    """The derived prices that a book can hold."""
    method = derivation.case.method.name
    if method not in _PLACES:
        remedy = f"A book can be written for {', '.join(_PLACES)}."
        raise Refusal(Problem(f"{method} gives no price that `settle` bills", remedy=remedy))
    if method == "distribution" and operator is None:
        remedy = f"Add `operator:` with one of {', '.join(REGIONAL_OPERATORS)}."
        raise Refusal(Problem("the book must know whose distribution prices these are", remedy=remedy))
    entries = []
    for place, value in _placed(derivation):
        if value.published < 0:
            raise Refusal(f"{value.name} is {value.published:f} {value.unit}, and a book holds no negative price")
        row = place.row.format(operator=operator, key="".join(value.name.keys))
        entries.append(Entry(place.section, Item(place.item), row, value.published))
    return entries


def _placed(derivation: Derivation) -> Iterator[tuple[Place, Value]]:
    for place in _PLACES[derivation.case.method.name]:
        for name, value in derivation.values.items():
            # Only regional systems pay a fixed amount (2.1).
            if name.symbol == place.symbol and set(name.keys) <= set(REGIONAL_OPERATORS):
                yield place, value


def derived_book(base: PriceBook, entries: Sequence[Entry], title: str) -> PriceBook:
    """The base with the entries in place of its own prices."""
    sections: dict[str, Section] = {}
    for entry in entries:
        section = sections.get(entry.section) or getattr(base, entry.section)
        table = section.prices[entry.item]
        # A price for all must not lose to a more specific row of the base.
        values = {**({} if entry.row == "all" else table.values), entry.row: entry.price}
        prices = section.prices | {entry.item: table.model_copy(update={"values": values})}
        sections[entry.section] = section.model_copy(update={"prices": prices})
    replaces_renewables = any(entry.item == Item("renewables_input") for entry in entries)
    cautions = {
        topic: text for topic, text in base.cautions.items() if topic != "renewables" or not replaces_renewables
    }
    name = base.id.removesuffix(DERIVED_SUFFIX) + DERIVED_SUFFIX
    return base.model_copy(update={**sections, "id": name, "title": title, "binding": False, "cautions": cautions})
