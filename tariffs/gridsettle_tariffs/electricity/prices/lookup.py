"""A price book laid out for billing: each grid's rules, and the prices of each operator and voltage."""

from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from gridsettle_contracts.messages.lines import Evidence, Line
from gridsettle_contracts.messages.sites import TSO
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.findings import Findings, Unbillable
from gridsettle_tariffs.electricity.prices.book import PriceBook, Section, Topic
from gridsettle_tariffs.electricity.prices.provisions import NON_NETWORK, Item
from gridsettle_tariffs.electricity.results import notice
from gridsettle_tariffs.electricity.units import ZERO
from gridsettle_tariffs.pricebooks.books import Price


@dataclass(frozen=True, slots=True)
class Level:
    """The prices of one operator at one voltage. Asking for one that is not there refuses the site."""

    book: str
    name: str
    prices: dict[Item, Price]
    lowered: dict[Item, Price] = field(default_factory=dict)
    """(4.51) Billed in place of `prices`, which remain the base of penalties."""

    def __getitem__(self, item: Item) -> Price:
        return self.lowered.get(item) or self.listed(item)

    def listed(self, item: Item) -> Price:
        if item not in self.prices:
            raise Unbillable(Sentence("books:price_book_no", book=self.book, item=item, name=self.name))
        return self.prices[item]


class Grid:
    """The transmission system's law, or the distribution systems'."""

    def __init__(self, book: PriceBook, section: Section, other: Section) -> None:
        self.book = book
        self.rules = book.rules_of(section)
        self.other_rules = book.rules_of(other)
        self._tables = book.general.prices | section.prices
        self._levels: dict[tuple[str, str], Level] = {}

    def level(self, operator: str, voltage: str) -> Level:
        if (operator, voltage) not in self._levels:
            rows = (f"{operator} {voltage}", operator, voltage, "all")
            prices = {
                item: Price(value=table.values[row], clause=table.clause)
                for item, table in self._tables.items()
                for row in reversed(rows)
                if row in table.values
            }
            self._levels[operator, voltage] = Level(self.book.id, rows[0], prices)
        return self._levels[operator, voltage]

    @cached_property
    def national(self) -> Level:
        """The prices that are the same for everyone."""
        return self.level("all", "sites")

    @cached_property
    def non_network(self) -> tuple[Price, Evidence]:
        """(6.2) The sum of the four components, and each of them."""
        parts = {f"{item}_czk": self.national[item].value for item in NON_NETWORK}
        clause = self.rules.non_network.clause if self.rules.non_network else ""
        return Price(value=sum(parts.values(), ZERO), clause=clause), Evidence(figures=parts)

    @cached_property
    def whole_non_network(self) -> Line:
        """(6.2) A whole month's line, which is the same for every supply point."""
        price, evidence = self.non_network
        return priced(Charge.NON_NETWORK, Decimal(1), "month", price, evidence=evidence)

    def fixed_price(self, payer: str | None, operator: str) -> Price | None:
        """(2.1, 4.46) What a regional system pays each month, if the table lists it."""
        table, row = self._tables.get(Item.CAPACITY_FIXED), f"{payer} to {operator}"
        return Price(value=table.values[row], clause=table.clause) if table and row in table.values else None

    def caution(self, topic: Topic) -> Findings:
        """The book's warning on a matter whose legal text is not at hand."""
        if topic in self.book.cautions:
            yield notice(f"unheld_law_{topic}", caution=self.book.cautions[topic])


class Law:
    """Laid out once for each book."""

    def __init__(self, book: PriceBook) -> None:
        self.transmission = Grid(book, book.transmission, book.distribution)
        self.distribution = Grid(book, book.distribution, book.transmission)

    def grid_of(self, operator: str) -> Grid:
        return self.transmission if operator == TSO else self.distribution


_MAX_LAWS = 256
_laws: dict[int, Law] = {}


def law_of(book: PriceBook) -> Law:
    """Kept by the book's identity, since comparing books costs more than a bill. A `Law` keeps its book alive."""
    law = _laws.get(id(book))
    if law is None:
        if len(_laws) >= _MAX_LAWS:
            _laws.clear()
        law = _laws[id(book)] = Law(book)
    return law
