"""What `prices` prints."""

import json
from collections import defaultdict
from collections.abc import Iterable, Sequence

from gridsettle.cli.terminal import print_table, printable
from gridsettle.prices.listing import NN_RATES, Difference, Entry
from gridsettle_tariffs.electricity.prices.book import PriceBook
from gridsettle_tariffs.electricity.prices.nn_rates import NnRates


def print_book(book: PriceBook, entries: Sequence[Entry], *, as_json: bool) -> None:
    if as_json:
        head = book.model_dump(mode="json", include={"first_month", "last_month", "binding", "cautions"})
        print(json.dumps({"book": book.citation, **head, "entries": [entry._asdict() for entry in entries]}, indent=2))
        return
    print(_heading(book))
    print_table(
        ("Section", "Name", "For", "Value", "Unit", "Clause"), (e for e in entries if e.section != NN_RATES), right=(3,)
    )
    if book.rates_at_nn and (at_nn := [entry for entry in entries if entry.section == NN_RATES]):
        _print_rates(book.rates_at_nn, at_nn)
    for topic, caution in book.cautions.items():
        print(printable(f"On {topic}: {caution}"))


def _print_rates(rates: NnRates, entries: Sequence[Entry]) -> None:
    """One row for each rate and operator. A price that is not known is a dash."""
    by_rate: defaultdict[tuple[str, str], dict[str, str]] = defaultdict(dict)
    for entry in entries:
        name, _, key = entry.name.partition(" ")
        by_rate[name, entry.row.split()[0]][key] = entry.value
    bands = sorted({int(key.split()[1]) for prices in by_rate.values() for key in prices if key.startswith("band")})
    columns = {"per_mwh": "High", "low_per_mwh": "Low"} | {f"band {amperes}": f"{amperes} A" for amperes in bands}
    columns |= {"three_phase_per_ampere": "3 × A", "one_phase_per_ampere": "1 × A"}
    source = f"{rates.source}, known second-hand" if rates.second_hand else rates.source
    print(
        printable(f"\nRates at NN for {rates.year} ({source}): Kč/MWh in each tariff, Kč/month up to each three-phase")
    )
    print("breaker, and Kč/month for each ampere above the bands or above 1 × 25 A.")
    rows = ((*rate, *(prices.get(key, "-") for key in columns)) for rate, prices in by_rate.items())
    print_table(("Rate", "For", *columns.values()), rows, right=range(2, 2 + len(columns)))


def print_differences(old: PriceBook, new: PriceBook, found: Sequence[Difference], *, as_json: bool) -> None:
    if as_json:
        print(json.dumps([difference._asdict() for difference in found], indent=2))
        return
    print(f"Old: {_heading(old)}\nNew: {_heading(new)}")
    if found:
        rows = ([cell if cell is not None else "-" for cell in difference] for difference in found)
        print_table(("Section", "Name", "For", "Old", "New", "%", "Unit"), rows, right=(3, 4, 5))
    else:
        print("The prices and rules are the same.")


def print_checked(books: Iterable[tuple[PriceBook, list[str]]]) -> None:
    for book, remarks in books:
        print(_heading(book))
        for remark in remarks or ["It has all the prices that its rules need, and they agree."]:
            print(f"  {remark}")


def _heading(book: PriceBook) -> str:
    binding = "" if book.binding else ", not binding"
    return printable(f"{book.citation}: {book.first_month} to {book.last_month}{binding}")
