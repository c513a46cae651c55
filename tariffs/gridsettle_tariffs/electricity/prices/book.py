"""The electricity price book, and finding the one for a month."""

from datetime import date
from functools import lru_cache
from importlib import resources
from pathlib import Path
from typing import Annotated, Literal, Self

import yaml
from pydantic import AfterValidator, Field, ValidationInfo, field_validator, model_validator

from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.sites import REGIONAL_OPERATORS, TSO
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model, Quantity, is_unset
from gridsettle_tariffs.electricity.prices.nn_rates import NnRates, shipped_rates
from gridsettle_tariffs.electricity.prices.provisions import UNITS, Clause, Item, Rules
from gridsettle_tariffs.pricebooks.books import Book
from gridsettle_tariffs.pricebooks.changes import BookFile

SECTIONS = ("general", "transmission", "distribution")
_SHIPPED = resources.files("gridsettle_tariffs.electricity") / "books"
_OPERATORS = (TSO, *REGIONAL_OPERATORS)
_VOLTAGES = ("VVN", "VN", "NN")
_ROWS = {
    "all",
    *_OPERATORS,
    *_VOLTAGES,
    *(f"{operator} {voltage}" for operator in _OPERATORS for voltage in _VOLTAGES),
    *(f"{payer} to {operator}" for payer in REGIONAL_OPERATORS for operator in _OPERATORS),
}

Topic = Literal["renewables", "storage", "part24", "backup", "first_category", "systems", "text"]


def _verify_row(row: str) -> str:
    if row not in _ROWS:
        raise ValueError(Sentence("books:row_all_operator"))
    return row


class Table(Model):
    """One price, by operator and voltage. The most specific row applies."""

    clause: Clause
    values: dict[Annotated[str, AfterValidator(_verify_row)], Quantity]


class Section(Model):
    prices: dict[Item, Table] = Field(default_factory=dict)
    rules: Rules = Rules()


class PriceBook(Book):
    """Prices and rules for a run of months in which nothing changes. A site gets `general` and its grid's section."""

    general: Section
    transmission: Section
    distribution: Section
    power_factor_bands: dict[Quantity, Quantity] = Field(default_factory=dict)
    """The surcharge by the lowest tg φ of its band (4.58)."""
    no_load_kvarh: dict[int, dict[int, Quantity]] = Field(default_factory=dict)
    """A month's reactive no-load losses for one hour of each day, by kV and then by kVA (4.57)."""
    single_part_hours: Annotated[Quantity, Field(gt=0)] | None = None
    """The yearly hours of use over which the single-part price spreads annual capacity. It only checks the book."""
    second_hand: tuple[str, ...] = ()
    """The amendments that are known only from reports."""
    cautions: dict[Topic, str] = Field(default_factory=dict)
    """What a statement is told when it touches a matter on which the legal text is not at hand."""
    nn_rates: NnRates | None = Field(default=None, exclude_if=is_unset)
    """Only where they are not the shipped ones. So a book from before there were any has them too."""

    @property
    def rates_at_nn(self) -> NnRates | None:
        return self.nn_rates or _usual_rates(self.first_month, self.binding)

    @field_validator("nn_rates")
    @classmethod
    def _unset_if_usual(cls, rates: NnRates | None, info: ValidationInfo) -> NnRates | None:
        """An export lists them. Unedited, it must read back as the same book, with the same fingerprint."""
        if rates is None or not {"first_month", "binding"} <= info.data.keys():
            return rates
        return None if rates == _usual_rates(info.data["first_month"], info.data["binding"]) else rates

    @property
    def citation(self) -> str:
        names = [
            Sentence("books:known_second_hand", name=name) if name in self.second_hand else name
            for name in self.amended_by
        ]
        return Sentence("books:amended", id=self.id, names=tuple(names)) if names else self.id

    def rules_of(self, grid: Section) -> Rules:
        """The general rules together with a grid's own."""
        return self.general.rules.model_copy(update={name: term for name, term in grid.rules if term})

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if self.last_month < self.first_month:
            raise ValueError(
                Sentence("books:last_month_before", last_month=self.last_month, first_month=self.first_month)
            )
        for name, grid in (("transmission", self.transmission), ("distribution", self.distribution)):
            rules = self.rules_of(grid)
            if bool(rules.reserved_capacity) == bool(rules.demand_tariffs):
                raise ValueError(Sentence("books:select_exactly_one", name=name))
            if rules.renewables_by_input and rules.renewables_by_energy:
                raise ValueError(Sentence("books:select_only_one", name=name))
            if rules.power_factor and not self.power_factor_bands:
                raise ValueError(Sentence("books:rule_power_factor", name=name))
        return self


def _usual_rates(first_month: str, binding: bool) -> NnRates | None:
    return shipped_rates(Month.parse(first_month).year, or_earlier=not binding)


def book_for(
    month: Month, *, law_as_of: date | None = None, prices: Path | None = None, indicative: bool = False
) -> PriceBook:
    """The user's book if `prices` names one, else the shipped one, with the changes in force in `month`."""
    books = read_books(prices, law_as_of) if prices else shipped_books(month.year, law_as_of)
    book = next((book for book in books if book.covers(month)), None)
    if book is None and prices:
        cause = Sentence(
            "books:price_book_covers", first_month=books[0].first_month, last_month=books[-1].last_month, month=month
        )
        raise Refusal(Problem(cause, str(prices), remedy=Sentence("books:change_first_month")))
    if book is None:
        raise Refusal(_no_book(month))
    if law_as_of and law_as_of < book.issued:
        raise Refusal(
            Sentence("books:price_book_issued", id=book.id, month=month, issued=book.issued, law_as_of=law_as_of)
        )
    if not book.binding and not indicative:
        raise Refusal(_not_binding(book, month, prices))
    return book


def _not_binding(book: PriceBook, month: Month, prices: Path | None) -> Problem:
    cause, otherwise = Sentence("books:prices_not_binding", month=month, id=book.id), Sentence("books:set_binding_true")
    if prices is None:
        otherwise = Sentence("books:pass_binding_prices", month=month)
    remedy = Sentence("books:use_indicative_provisional", otherwise=otherwise)
    return Problem(cause, str(prices) if prices else None, remedy=remedy)


def _no_book(month: Month) -> Problem:
    years = shipped_years()
    nearest = min(years, key=lambda year: abs(year - month.year))
    remedy = Sentence("books:write_one_gridsettle", nearest=nearest, year=month.year)
    return Problem(Sentence("books:there_no_price", month=month, years=", ".join(map(str, years))), remedy=remedy)


def read_books(path: Path, law_as_of: date | None = None) -> tuple[PriceBook, ...]:
    """A user's file, as one book for each run of months between its changes."""
    return tuple(BookFile.read(path).spans(PriceBook, law_as_of))


@lru_cache(maxsize=64)
def shipped_books(year: int, law_as_of: date | None = None) -> tuple[PriceBook, ...]:
    """A year's shipped books, if it has any. Only that year's file is read."""
    file = _SHIPPED / f"{year}.yaml"
    return tuple(BookFile(file.read_text("utf-8"), file.name).spans(PriceBook, law_as_of)) if file.is_file() else ()


def shipped_years() -> list[int]:
    files = _SHIPPED.iterdir()
    return sorted(int(file.name.removesuffix(".yaml")) for file in files if file.name.endswith(".yaml"))


def export_book(book: PriceBook) -> str:
    """The book as YAML that a person can edit, with each unit and rule explained, and that reads back the same."""
    content = book.model_dump(mode="json", exclude_none=True, exclude={"nn_rates"})
    lines = ["# Prices are in Kč without VAT, with a decimal point. Check an edit with `gridsettle prices check`."]
    for key, value in content.items():
        if key not in SECTIONS:
            lines += _yaml({key: value})
            continue
        lines += ["", f"{key}:", "  prices:" if value["prices"] else "  prices: {}"]
        for item, table in value["prices"].items():
            lines += [f"    # {UNITS[Item(item)]}", *_yaml({item: table}, "    ")]
        lines.append("  rules:" if value["rules"] else "  rules: {}")
        for name, term in value["rules"].items():
            lines += [f"    # {Rules.model_fields[name].description}", *_yaml({name: term}, "    ", short=True)]
    if rates := book.rates_at_nn:
        lines += ["", "# Kč/MWh, Kč/month by the highest amperes of a three-phase band, and Kč/month for each ampere."]
        lines += _yaml({"nn_rates": rates.model_dump(mode="json", exclude_none=True)}, short=True)
    return "\n".join(lines) + "\n"


def _yaml(content: object, indent: str = "", *, short: bool = False) -> list[str]:
    style = None if short else False
    text = yaml.safe_dump(content, allow_unicode=True, sort_keys=False, width=116, default_flow_style=style)
    return [indent + line for line in text.splitlines()]
