"""The questions of `audit` and `advise`, asked of a desk's input."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING

from gridsettle.analysis.booking import advice, nn_rates, prospects
from gridsettle.analysis.trial import FolderMonth
from gridsettle.operations.desk.desk import Desk
from gridsettle.operations.watching import Watcher
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.terms import Terms, default_terms
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month

if TYPE_CHECKING:
    from gridsettle.analysis.invoices.audit import Audit
    from gridsettle.analysis.invoices.reading import Invoice


def audit(desk: Desk, month: Month, bill: Path, site: str | None, watcher: Watcher) -> "tuple[Audit, Invoice]":
    from gridsettle.analysis.invoices import audit as auditing  # the readers are large, and few workers need them
    from gridsettle.analysis.invoices.reading import read_invoice

    try:
        billed = read_invoice(bill, month)
    except Refusal as refusal:  # the user knows the file by its name, and not by where it waits
        raise Refusal(*(replace(problem, file=problem.file and bill.name) for problem in refusal.problems)) from None
    billed.file = bill.name
    with desk.books(watcher) as books:
        terms = books.terms(month)
    ours = FolderMonth(desk.inputs(site, watcher), month, terms)
    with watcher.step("Comparing") as progress:
        return auditing.audit(ours, billed, site, Decimal(0), progress), billed


def advise(desk: Desk, site: str, last: Month, watcher: Watcher) -> advice.Advice | nn_rates.RateAdvice:
    inputs, terms_of = _up_to(desk, site, last, watcher)
    with watcher.step("Comparing") as progress:
        if at_nn := nn_rates.nn_site(inputs, site):
            return nn_rates.compare_rates(inputs, at_nn, terms_of, None, last, progress)
        return advice.advise(inputs, site, terms_of, progress)


def look_ahead(desk: Desk, last: Month, watcher: Watcher) -> prospects.Prospects:
    inputs, terms_of = _up_to(desk, None, last, watcher)
    with watcher.step("Comparing") as progress:
        return prospects.prospects(inputs, terms_of, progress)


def _up_to(desk: Desk, site: str | None, last: Month, watcher: Watcher) -> tuple[Inputs, Callable[[Month], Terms]]:
    """Each month keeps the terms that its statement has. One with no binding prices gets the indicative ones."""
    inputs, indicative = desk.inputs(site, watcher), default_terms((), None, indicative=True, whole_kw=None)
    series, known = {month: held for month, held in inputs.series.items() if month <= last}, {}
    with desk.books(watcher) as books:
        for month in (*inputs.months(), advice.NEW_STRUCTURE):
            with suppress(Refusal):
                known[month] = books.terms(month)
    return replace(inputs, series=series), lambda month: known.get(month) or indicative(month)
