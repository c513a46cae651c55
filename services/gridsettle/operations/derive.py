"""Deriving prices from a file of the regulator's figures."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from gridsettle.prices.derive.books import write_book
from gridsettle.prices.derive.requests import Request, changed, read_request, worked_out
from gridsettle.prices.derive.showing import Change, changes_between
from gridsettle_contracts.errors import Refusal
from gridsettle_tariffs.derivation.values import Derivation


class Derived(NamedTuple):
    request: Request
    derivation: Derivation
    changes: list[Change]
    """What the settings did to the results."""
    notes: list[str]
    written: list[str]
    """What the user must hear about the book."""


def derive(
    file: Path, settings: Sequence[str], results: Sequence[str], book: Path | None, base: Path | None
) -> Derived:
    """With `book`, it also writes a price book, which starts from `base`."""
    original = read_request(file, results)
    request, asked = changed(original, settings)
    derivation = worked_out(request)
    notes, changes = list(derivation.notes), []
    if settings:
        try:
            changes = changes_between(worked_out(original), derivation, asked)
        except Refusal:
            notes.append("The file gives no result without --set, so there is nothing to compare with.")
    return Derived(request, derivation, changes, notes, write_book(request, derivation, book, base) if book else [])
