"""What `advise --all` prints."""

from collections.abc import Iterator
from decimal import Decimal

from gridsettle.analysis.booking.advice import NEW_STRUCTURE
from gridsettle.analysis.booking.prospects import Prospect, Prospects
from gridsettle.cli.terminal import czk, print_table
from gridsettle.cli.views.statements import print_paragraph, tell_reasons
from gridsettle_contracts.sentences.sentence import Sentence, chained

_YEAR = NEW_STRUCTURE.year


def print_prospects(found: Prospects) -> None:
    standing = "" if found.book.binding else Sentence("views:indicative")
    print_paragraph(
        Sentence(
            "views:load_billed_under",
            standing=standing,
            first=found.months[0],
            last=found.months[-1],
            year=_YEAR,
            title=found.book.title,
        )
    )
    print()
    header = (
        Sentence("views:site"),
        Sentence("views:name"),
        Sentence("views:months"),
        Sentence("views:billed_2"),
        Sentence("views:in_year", year=_YEAR),
        Sentence("views:change"),
        Sentence("views:input_kw"),
        Sentence("views:cheapest_kw"),
        Sentence("views:at_that"),
    )
    print_table(header, [row for site in found.sites for row in _rows(site)], right=range(2, len(header)))
    if any(feed.cheapest.months_over for site in found.sites for feed in site.feeds):
        print()
        print_paragraph(Sentence("views:exceeded_some_month"))
    rates = found.book.rates_at_nn
    if rates and rates.year != _YEAR and any(site.ahead_czk and not site.feeds for site in found.sites):
        print()
        print_paragraph(Sentence("views:rates_nn_not", year=_YEAR, known_year=rates.year))
    tell_reasons(Sentence("views:not_compared_full"), {site.site: site.remarks for site in found.sites if site.remarks})
    unsure = [Sentence("views:some_months_cannot")]
    tell_reasons(Sentence("views:provisional_for"), {site.site: unsure for site in found.sites if site.is_provisional})


def _rows(site: Prospect) -> Iterator[tuple[str, ...]]:
    """A further main line has a row of its own, with the other lines as they are."""
    change = "-" if site.ahead_czk is None or site.paid_czk is None else czk(site.ahead_czk - site.paid_czk, "+")
    start = [site.site, site.name, str(len(site.months)), _czk(site.paid_czk), _czk(site.ahead_czk), change]
    if not site.feeds:
        yield (*start, "-", "-", "-")
    for feed, input_kw, cheapest in site.feeds:
        present = "-" if input_kw is None else Sentence("text:grouped", number=input_kw)
        best = chained("* " if cheapest.months_over else "", Sentence("text:grouped", number=cheapest.input_kw))
        yield (*start, chained(feed, " ", present) if site.feeds[1:] else present, best, czk(cheapest.total_czk))
        start = [""] * len(start)


def _czk(amount: Decimal | None) -> str:
    return "-" if amount is None else czk(amount)
