"""Writes derived prices as a price book file."""

from itertools import pairwise
from pathlib import Path

import yaml

from gridsettle.prices.derive.requests import Request
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_tariffs.derivation.book import DERIVED_SUFFIX, derived_book, entries_of
from gridsettle_tariffs.derivation.values import Derivation
from gridsettle_tariffs.electricity.prices.book import PriceBook, export_book, read_books, shipped_books
from gridsettle_tariffs.pricebooks.changes import Document


def write_book(request: Request, derivation: Derivation, path: Path, base_file: Path | None) -> list[str]:
    """Write the base, or the year's shipped book, with the derived prices in it. Returns what to tell the user."""
    method, year = derivation.case.method, derivation.case.year
    if path.exists() and path.samefile(request.file):
        raise Refusal(Problem("--book would overwrite the input", str(path), remedy="Choose another name."))
    if path.is_file() and path.stat().st_size and not _is_derived_book(path):
        cause = "--book replaces only a book that it wrote, and this is another file"
        raise Refusal(Problem(cause, str(path), remedy="Choose another name."))
    bases = read_books(base_file) if base_file else shipped_books(year)
    derived = entries_of(derivation, request.operator)
    if not bases:
        remedy = "Name one with --prices; `gridsettle prices export 2026-01 --out base.yaml` writes one to edit."
        raise Refusal(Problem(f"no price book is shipped for {year} to supply the other prices", remedy=remedy))
    entries = [entry for entry in derived if entry.fits(bases[0])]
    if not entries:
        raise Refusal(f"the price book {bases[0].id} has a place for none of the values that were derived")
    invented = request.invented or "invented" in bases[0].title
    title = f"Not binding: {method.name} for {year} derived from {'invented' if invented else 'given'} figures"
    books = [derived_book(base, entries, title) for base in bases]
    try:
        path.write_text(_text_of(books), "utf-8")
    except OSError as error:
        raise Refusal(Problem(f"cannot be written: {error.strerror}", str(path))) from None
    months = f"{books[0].first_month} to {books[-1].last_month}"
    left_out = ", ".join(str(entry) for entry in derived if entry not in entries)
    return [
        f"Wrote {path} for {months}. It is not binding: settle with --indicative.",
        f"Derived: {', '.join(map(str, entries))}. All else is from {bases[0].id}.",
        *([f"Left out, as that book has no such price: {left_out}."] if left_out else []),
    ]


def _is_derived_book(path: Path) -> bool:
    try:
        book = read_books(path)[0]
    except Refusal:
        return False
    return book.id.endswith(DERIVED_SUFFIX) and not book.binding


def _text_of(books: list[PriceBook]) -> str:
    """The first book for all the months, and what the later ones change."""
    text = export_book(books[0].model_copy(update={"last_month": books[-1].last_month}))
    changes = [
        {
            "source": ", ".join(new) if (new := later.amended_by[len(earlier.amended_by) :]) else "the base book",
            "amends": bool(new),
            "first_month": later.first_month,
            "set": _difference(_content(earlier), _content(later)),
        }
        for earlier, later in pairwise(books)
    ]
    return f"{text}\n{yaml.safe_dump({'changes': changes}, allow_unicode=True, sort_keys=False)}" if changes else text


def _content(book: PriceBook) -> Document:
    return book.model_dump(mode="json", exclude_none=True, exclude={"first_month", "last_month", "amended_by"})


def _difference(earlier: Document, later: Document) -> Document:
    difference: Document = {key: None for key in earlier if key not in later}
    for key, value in later.items():
        held = earlier.get(key)
        if held != value:
            difference[key] = _difference(held, value) if isinstance(held, dict) and isinstance(value, dict) else value
    return difference
