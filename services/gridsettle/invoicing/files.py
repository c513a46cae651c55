"""The files that a month's documents are sent and booked as."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

from gridsettle.invoicing.isdoc import isdoc
from gridsettle.invoicing.listing import LISTING, invoices_csv
from gridsettle.invoicing.page import page
from gridsettle_contracts.messages.invoices import NUMBER_DIGITS, Invoice


def files_of(invoices: Sequence[Invoice], csv_dialect: str = "standard") -> dict[str, Callable[[], bytes]]:
    """By name, with the listing last. Each is drawn when it is asked for."""
    forms = {"isdoc": isdoc, "html": page}
    own = {f"{each.number}.{ending}": partial(draw, each) for each in invoices for ending, draw in forms.items()}
    return {**own, LISTING: partial(invoices_csv, invoices, csv_dialect)}


def has_others(folder: Path, invoices: Sequence[Invoice]) -> bool:
    """Whether a folder holds documents beside these."""
    return bool({file.stem for file in folder.glob("*.isdoc")} - {each.number for each in invoices})


def serials_in(folder: Path, series: str) -> Iterator[int]:
    """Of the documents of a series that were written to a folder."""
    for file in folder.glob(f"{series}{'[0-9]' * (NUMBER_DIGITS - len(series))}.isdoc"):
        yield int(file.stem.removeprefix(series))
