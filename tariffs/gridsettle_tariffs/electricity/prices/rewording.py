"""Two shipped books have changed since release 0.1, in ways that alter no amount that it could issue.

The book for 2026 called amendment 15/2025 second-hand. The one for 2013 lacked the terms that a site must ask for.
Ledgers keep the first wording, and issued statements keep its fingerprint. So the two wordings count as one book.
"""

from gridsettle_tariffs.electricity.prices.book import PriceBook, Section, shipped_books
from gridsettle_tariffs.electricity.prices.provisions import Item

_AMENDMENT = "15/2025"
_FIRST = "Amendment 15/2025 set it to zero; that is known from reports, and its text is not at hand."
_NOW = "Amendment 15/2025 set it to zero."
_BOOK_OF_2013 = "5/2012"
_LATER_RULES = ("generation_bonus", "brief_reactive_supply", "agreed_backup", "agreed_forced_outage")


def as_now_worded(book: PriceBook) -> PriceBook:
    if book.id == _BOOK_OF_2013:
        lacks_them = _without_later_terms(book.distribution) == book.distribution
        return _with(book, _with_later_terms(book.distribution)) if lacks_them else book
    if book.second_hand != (_AMENDMENT,) or book.cautions.get("renewables") != _FIRST:
        return book
    return book.model_copy(update={"second_hand": (), "cautions": book.cautions | {"renewables": _NOW}})


def as_first_worded(book: PriceBook) -> PriceBook:
    if book.id == _BOOK_OF_2013:
        are_as_shipped = _with_later_terms(book.distribution) == book.distribution
        return _with(book, _without_later_terms(book.distribution)) if are_as_shipped else book
    if book.second_hand or book.cautions.get("renewables") != _NOW:
        return book
    return book.model_copy(update={"second_hand": (_AMENDMENT,), "cautions": book.cautions | {"renewables": _FIRST}})


def _with(book: PriceBook, distribution: Section) -> PriceBook:
    return book.model_copy(update={"distribution": distribution})


def _with_later_terms(section: Section) -> Section:
    shipped = shipped_books(2013)[0].distribution
    rules = section.rules.model_copy(update={name: getattr(shipped.rules, name) for name in _LATER_RULES})
    return Section(prices=section.prices | {Item.GENERATION_BONUS: shipped.prices[Item.GENERATION_BONUS]}, rules=rules)


def _without_later_terms(section: Section) -> Section:
    prices = {item: table for item, table in section.prices.items() if item is not Item.GENERATION_BONUS}
    return Section(prices=prices, rules=section.rules.model_copy(update=dict.fromkeys(_LATER_RULES)))
