"""Questions about a folder's statements: why they are as they are, whether a bill agrees, and what would cost less."""

from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path

from gridsettle.analysis.booking import advice, nn_rates, prospects
from gridsettle.analysis.invoices import audit as auditing
from gridsettle.analysis.invoices.reading import Invoice, read_invoice
from gridsettle.analysis.trial import FolderMonth
from gridsettle.operations.folder.inputs import read_inputs
from gridsettle.operations.watching import Watcher
from gridsettle.readers.meters.layouts import Layout
from gridsettle.settlement.drafts import Draft
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.terms import DefaultTerms, Flags, default_terms
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence


def read_month(
    folder: Path, month: Month, flags: Flags, layout: Layout | None, watcher: Watcher, *not_input: Path
) -> FolderMonth:
    terms = flags.terms(month)
    return FolderMonth(read_inputs(folder, [month], layout, watcher, flags.prices, *not_input), month, terms)


def explain(folder: Path, month: Month, site: str, flags: Flags, layout: Layout | None, watcher: Watcher) -> Draft:
    return read_month(folder, month, flags, layout, watcher).drafts(site)[0]


def audit(
    folder: Path,
    month: Month,
    invoice: Path,
    site: str | None,
    tolerance_czk: Decimal | None,
    flags: Flags,
    layout: Layout | None,
    watcher: Watcher,
) -> tuple[auditing.Audit, Invoice]:
    billed = read_invoice(invoice, month)
    watcher.tell(billed.notes)
    ours = read_month(folder, month, flags, layout, watcher, invoice)
    with watcher.step("Comparing") as progress:
        return auditing.audit(ours, billed, site, tolerance_czk or Decimal(0), progress), billed


def advise(
    folder: Path,
    site: str,
    first: Month | None,
    last: Month | None,
    books: Sequence[Path],
    flags: Flags,
    layout: Layout | None,
    watcher: Watcher,
) -> advice.Advice | nn_rates.RateAdvice:
    inputs, terms_of = _history(folder, first, last, books, flags, layout, watcher)
    with watcher.step("Comparing") as progress:
        if at_nn := nn_rates.nn_site(inputs, site):
            return nn_rates.compare_rates(inputs, at_nn, terms_of, first, last, progress)
        return advice.advise(inputs, site, terms_of, progress)


def advise_all(
    folder: Path,
    first: Month | None,
    last: Month | None,
    books: Sequence[Path],
    flags: Flags,
    layout: Layout | None,
    watcher: Watcher,
) -> prospects.Prospects:
    inputs, terms_of = _history(folder, first, last, books, flags, layout, watcher)
    with watcher.step("Comparing") as progress:
        return prospects.prospects(inputs, terms_of, progress)


def _history(
    folder: Path,
    first: Month | None,
    last: Month | None,
    books: Sequence[Path],
    flags: Flags,
    layout: Layout | None,
    watcher: Watcher,
) -> tuple[Inputs, DefaultTerms]:
    if first and last and last < first:
        raise Refusal(Sentence("folder:before_from", last=last, first=first))
    terms_of = default_terms(books, flags.law_as_of, indicative=True, whole_kw=flags.whole_kw)
    inputs = read_inputs(folder, None, layout, watcher, *books)
    inputs.series = {
        month: held for month, held in inputs.series.items() if (first or month) <= month <= (last or month)
    }
    return inputs, terms_of
