"""Output folders of `settle`, taken into a folder's ledger as what was issued. Nothing is billed again."""

import hashlib
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from gridsettle.operations.close import report_records
from gridsettle.operations.decide import Signature
from gridsettle.operations.folder.home import FolderHome
from gridsettle.operations.home import Wanted, ledger_message
from gridsettle.reports.previous import previous_reports, previous_statements
from gridsettle.settlement.drafts import MonthPlan
from gridsettle.settlement.mending import changed_inputs
from gridsettle.settlement.report_revisions import IssuedReport, Part, ReportOutcome
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.terms import Flags
from gridsettle.settlement.walk import Scope, walk
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.ledger import StatementsIssued
from gridsettle_contracts.messages.runs import Run, RunNoted
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.topics import Outgoing


class TakenIn(NamedTuple):
    statements: int
    reports: int
    pending: list[str]
    """The sites for which the next close has something to issue."""


def take_in(
    home: FolderHome, outputs: Sequence[Path], month: Month, flags: Flags, scope: Scope, signature: Signature
) -> TakenIn:
    """The last output is enough. Earlier ones add the revisions that it has replaced."""
    statements = {(s.site, s.revision or 0): s for out in outputs for s in previous_statements(out, month).values()}
    reports = {
        (*key, report.revision): report for out in outputs for key, report in previous_reports(out, month).items()
    }
    ledger, terms = home.ledger, home.saved.flags(flags, month).terms(month) if statements else None
    with home.transaction(wanted=Wanted([month], not_input=(flags.prices, *outputs))):
        if ledger.issued_sites(month.text) or ledger.reports(month.text):
            raise Refusal(Sentence("taken_in.already", month=month.text))
        plan = home.source(month).plan
        home.append([_run(month, outputs, signature)])
        if terms:
            home.append([ledger_message(terms.record(month, ledger.terms_record(month.text)), month.text)])
        home.append(
            ledger_message(StatementsIssued(statements=(statements[key],)), key[0]) for key in sorted(statements)
        )
        home.append(record for key in sorted(reports) for record in _report(plan, key[0], key[1], reports[key]))
        pending = []
        for outcome in walk(home.source(month), terms, scope):
            if isinstance(outcome, SiteOutcome) and outcome.pending:
                if (last := outcome.last) and "price_book" in changed_inputs(outcome.pending, last):
                    raise Refusal(Sentence("taken_in.other_prices", statement=last.id, book=last.price_book))
                pending.append(outcome.ean)
    return TakenIn(len(statements), len(reports), sorted(pending))


def _run(month: Month, outputs: Sequence[Path], signature: Signature) -> Outgoing:
    """It issues nothing, so its figures are zero."""
    reason, now = signature.reason or f"Took in {', '.join(map(str, outputs))}"[:2_000], signature.now()
    run = Run(id=signature.new_run(month), month=month.text, actor=signature.name, reason=reason, began=now, ended=now)
    return ledger_message(RunNoted(run=run), month.text)


def _report(plan: MonthPlan, part: Part, system: str, issued: IssuedReport) -> Iterator[Outgoing]:
    """With the announcement that it would have had from a close."""
    report = ReportOutcome(plan.report_of(part, system, ()), IssuedReport(issued.revision - 1, b"")).issue
    assert report
    content = {"sha256": hashlib.sha256(issued.content).hexdigest(), "size_bytes": len(issued.content)}
    return report_records(report.model_copy(update=content), issued.content)
