"""The book for 2026 first shipped while amendment 15/2025 was known only from reports. Its prices have not changed.

Ledgers keep that wording, and issued statements keep its fingerprint. So the two wordings count as one book.
"""

from gridsettle_tariffs.electricity.prices.book import PriceBook

_AMENDMENT = "15/2025"
_FIRST = "Amendment 15/2025 set it to zero; that is known from reports, and its text is not at hand."
_NOW = "Amendment 15/2025 set it to zero."


def as_now_worded(book: PriceBook) -> PriceBook:
    if book.second_hand != (_AMENDMENT,) or book.cautions.get("renewables") != _FIRST:
        return book
    return book.model_copy(update={"second_hand": (), "cautions": book.cautions | {"renewables": _NOW}})


def as_first_worded(book: PriceBook) -> PriceBook:
    if book.second_hand or book.cautions.get("renewables") != _NOW:
        return book
    return book.model_copy(update={"second_hand": (_AMENDMENT,), "cautions": book.cautions | {"renewables": _FIRST}})
