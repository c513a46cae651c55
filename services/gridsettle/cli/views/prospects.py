"""What `advise --all` prints."""

from collections.abc import Iterator
from decimal import Decimal

from gridsettle.analysis.booking.advice import NEW_STRUCTURE
from gridsettle.analysis.booking.prospects import Prospect, Prospects
from gridsettle.cli.terminal import czk, print_table
from gridsettle.cli.views.statements import print_paragraph, tell_reasons

_YEAR = NEW_STRUCTURE.year


def print_prospects(found: Prospects) -> None:
    print_paragraph(
        f"{'' if found.book.binding else 'INDICATIVE: '}The load of {found.months[0]} to {found.months[-1]} as it was "
        f'billed, and under the {_YEAR} structure at the prices of the book "{found.book.title}". Each amount is the '
        "site's whole statements, in Kč without VAT. The cheapest reserved input is hindsight."
    )
    print()
    header = ("Site", "Name", "Months", "As billed", f"In {_YEAR}", "Change", "Input kW", "Cheapest kW", "At that")
    print_table(header, [row for site in found.sites for row in _rows(site)], right=range(2, len(header)))
    if any(feed.cheapest.months_over for site in found.sites for feed in site.feeds):
        print()
        print_paragraph(
            "* It is exceeded in some month, and its cost includes those overruns. Reserved input is the connection's "
            "agreed limit, so ask the operator before you lower it."
        )
    rates = found.book.rates_at_nn
    if rates and rates.year != _YEAR and any(site.ahead_czk and not site.feeds for site in found.sites):
        print()
        print_paragraph(f"The rates at NN for {_YEAR} are not known, so those of {rates.year} stand in for them.")
    tell_reasons("Not compared in full:", {site.site: site.remarks for site in found.sites if site.remarks})
    unsure = ["Some of its months cannot be issued yet. `settle` says why."]
    tell_reasons("Provisional:", {site.site: unsure for site in found.sites if site.is_provisional})


def _rows(site: Prospect) -> Iterator[tuple[str, ...]]:
    """A further main line has a row of its own, with the other lines as they are."""
    change = "-" if site.ahead_czk is None or site.paid_czk is None else czk(site.ahead_czk - site.paid_czk, "+")
    start = [site.site, site.name, str(len(site.months)), _czk(site.paid_czk), _czk(site.ahead_czk), change]
    if not site.feeds:
        yield (*start, "-", "-", "-")
    for feed, input_kw, cheapest in site.feeds:
        present = "-" if input_kw is None else f"{input_kw:,f}"
        best = f"{'* ' if cheapest.months_over else ''}{cheapest.input_kw:,}"
        yield (*start, f"{feed} {present}" if site.feeds[1:] else present, best, czk(cheapest.total_czk))
        start = [""] * len(start)


def _czk(amount: Decimal | None) -> str:
    return "-" if amount is None else czk(amount)
