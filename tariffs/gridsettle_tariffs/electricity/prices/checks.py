"""Checks on a book that parses: are the prices that its rules need there, and do they agree with one another?"""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

from gridsettle_contracts.messages.sites import REGIONAL_OPERATORS, TSO
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.money import HALER, to_czk
from gridsettle_tariffs.electricity.prices.book import PriceBook
from gridsettle_tariffs.electricity.prices.lookup import Grid, Law, Level
from gridsettle_tariffs.electricity.prices.provisions import DEMAND_TARIFFS, NON_NETWORK, Item

_LAST_MONTH_OF_RESERVED_CAPACITY = "2026-12"
_MARGIN = Decimal("0.1")
_NEEDS = {
    "reserved_capacity": (Item.CAPACITY_MONTHLY,),
    "demand_tariffs": (*DEMAND_TARIFFS["T1"], *DEMAND_TARIFFS["T2"]),
    "storage_discount": (Item.STORAGE_SHARE_FROM, Item.STORAGE_SHARE_FULL),
    "priced_input_overrun": (Item.INPUT_OVERRUN,),
    "output_overrun": (Item.OUTPUT_OVERRUN,),
    "power_factor": (Item.POWER_FACTOR_ENERGY,),
    "reactive_supply": (Item.REACTIVE_SUPPLY,),
    "renewables_by_input": (Item.RENEWABLES_INPUT, Item.RENEWABLES_BREAKER, Item.RENEWABLES_CAP),
    "renewables_by_energy": (Item.RENEWABLES_ENERGY,),
    "non_network": NON_NETWORK,
    "generation_bonus": (Item.GENERATION_BONUS,),
    "market_operator": (Item.MARKET_OPERATOR,),
}


def missing_prices(book: PriceBook) -> list[str]:
    """What a site at one of the book's levels would be refused for."""
    lacking: dict[Item, list[str]] = {}
    for grid, level in _levels(Law(book)):
        needed = [Item.NETWORK_USE, Item.SYSTEM_SERVICES]
        needed += [item for rule, items in _NEEDS.items() if getattr(grid.rules, rule) for item in items]
        if grid.rules.reserved_capacity and not level.name.startswith(TSO):
            needed.append(Item.CAPACITY_ANNUAL)
        for item in needed:
            if item not in level.prices:
                lacking.setdefault(item, []).append(level.name)
    return [Sentence("books:missing", item=item, names=", ".join(names)) for item, names in lacking.items()]


def broken_relations(book: PriceBook) -> list[str]:
    """Where the prices depart from what holds between them in the decree. That is usually a typing slip."""
    law = Law(book)
    found = [text for _, level in _levels(law) for text in _at_level(level, book.single_part_hours)]
    return list(dict.fromkeys([*found, *_output_overrun(law), *_between_grids(law), *_in_general(book, law)]))


def _levels(law: Law) -> Iterator[tuple[Grid, Level]]:
    """The transmission level, and each distribution level that has a price of its own."""
    yield law.transmission, law.transmission.level(TSO, "VVN")
    rows = {row for table in law.distribution.book.distribution.prices.values() for row in table.values}
    for operator in REGIONAL_OPERATORS:
        for voltage in ("VVN", "VN"):
            if f"{operator} {voltage}" in rows:
                yield law.distribution, law.distribution.level(operator, voltage)


def _values(level: Level, *items: Item) -> list[Decimal]:
    """All of these prices, or none if one is absent."""
    return [level[item].value for item in items] if all(item in level.prices for item in items) else []


def _at_level(level: Level, hours: Decimal | None) -> Iterator[str]:
    match _values(level, Item.CAPACITY_ANNUAL, Item.CAPACITY_MONTHLY):
        case [annual, monthly] if not annual <= monthly <= 2 * annual:
            yield Sentence("books:capacity_monthly_not", name=level.name, monthly=monthly, annual=annual)
    match _values(level, Item.CAPACITY_ANNUAL, Item.NETWORK_USE, Item.SINGLE_PART):
        case [annual, use, single] if hours and abs(single - (due := to_czk(annual * 12 / hours + use))) > HALER:
            yield Sentence(
                "books:single_part_but", name=level.name, single=single, annual=annual, hours=hours, use=use, due=due
            )
    match _values(level, Item.INPUT_T1, Item.PEAK_T1, Item.INPUT_T2, Item.PEAK_T2):
        case [input_1, peak_1, input_2, peak_2] if not (input_1 > input_2 and peak_1 < peak_2):
            yield Sentence("books:t_should_dearer", name=level.name)
    match _values(level, Item.STORAGE_SHARE_FROM, Item.STORAGE_SHARE_FULL):
        case [low, full] if not low < full <= 1:
            yield Sentence("books:storage_shares_do", name=level.name, low=low, full=full)


def _output_overrun(law: Law) -> Iterator[str]:
    """The decree's reasons make it four times an average of the operators' monthly prices, with weights not given."""
    for voltage in ("VVN", "VN"):
        levels = [law.distribution.level(operator, voltage) for operator in REGIONAL_OPERATORS]
        per_kw = [value * 4 / 1000 for level in levels for value in _values(level, Item.CAPACITY_MONTHLY)]
        for price in _values(levels[0], Item.OUTPUT_OVERRUN) if per_kw else ():
            if not min(per_kw) * (1 - _MARGIN) <= price <= max(per_kw) * (1 + _MARGIN):
                yield (
                    Sentence(
                        "books:output_overrun_far",
                        voltage=voltage,
                        price=price,
                        per_kw=min(per_kw),
                        most=max(per_kw),
                    )
                )


def _between_grids(law: Law) -> Iterator[str]:
    transmission, vvn = law.transmission.level(TSO, "VVN"), law.distribution.level(REGIONAL_OPERATORS[0], "VVN")
    for above, below in ((Item.NETWORK_USE, Item.REGIONAL_NETWORK_USE), (Item.OUTPUT_OVERRUN, Item.OUTPUT_OVERRUN)):
        match _values(transmission, above) + _values(vvn, below):
            case [theirs, ours] if theirs != ours:
                yield Sentence("books:vvn_but_transmission", below=below, ours=ours, above=above, theirs=theirs)


def _in_general(book: PriceBook, law: Law) -> Iterator[str]:
    national = law.distribution.national
    match _values(national, Item.SYSTEM_SERVICES, Item.ISLAND_SYSTEM_SERVICES):
        case [plain, island] if island != 5 * plain:
            yield Sentence("books:island_system_services", island=island, value=5 * plain)
    match _values(national, Item.SYSTEM_SERVICES, Item.LOCAL_CREDIT, Item.LOCAL_SYSTEM_SERVICES):
        case [plain, credit, local] if local != plain - credit:
            yield Sentence("books:local_system_services", local=local, due=plain - credit)
    if any(lower[1] >= higher[1] for lower, higher in pairwise(sorted(book.power_factor_bands.items()))):
        yield Sentence("books:power_factor_bands")
    if book.nn_rates and book.binding and str(book.nn_rates.year) != book.first_month[:4]:
        yield Sentence("books:nn_rates_those", year=book.nn_rates.year)
    for name, rates in book.nn_rates.rates.items() if book.nn_rates else ():
        for operator, rate in rates.items():
            if any(lower[1] >= higher[1] for lower, higher in pairwise(sorted(rate.bands.items()))):
                yield Sentence("books:nn_rates_fee", name=name, operator=operator)
    if law.distribution.rules.reserved_capacity and book.last_month > _LAST_MONTH_OF_RESERVED_CAPACITY:
        yield Sentence("books:book_selects_reserved")
