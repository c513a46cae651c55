"""An earlier revision, as it was issued."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from gridsettle.operations.home import Home
from gridsettle.reports.output import Output
from gridsettle.settlement.report_revisions import ReportFile
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.walk import Scope
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence


class _AsIssued(SiteOutcome):
    """Nothing is pending for it, whatever the rules would say today."""

    _differs = False


def issued_as(home: Home, month: Month, revision: int, scope: Scope) -> Iterator[SiteOutcome]:
    """Each site that has this revision, with the draft that it came from if the home keeps its input."""
    sites = home.ledger.issued_sites(month.text)
    for site in sites if scope.systems else filter(scope.has_site, sites):
        for statement in home.ledger.history(month.text, site):
            is_own = scope.issuer in (None, statement.operator)
            if statement.revision == revision and is_own and scope.has_site(site, statement.operator):
                draft = home.behind(statement)
                yield _AsIssued(site, statement, draft and replace(draft, statement=statement, holds=()))


def export_revision(
    home: Home,
    month: Month,
    revision: int,
    scope: Scope,
    *,
    part23_only: bool = False,
    observe: Callable[[SiteOutcome], None] | None = None,
) -> Output:
    home.ledger_applied(forwarded=False)
    output = Output(month, issuing=False, part23_only=part23_only)
    for outcome in () if part23_only else issued_as(home, month, revision, scope):
        output.add(outcome)
        if observe:
            observe(outcome)
    for report in home.ledger.reports(month.text):
        is_wanted = scope.issuer in (None, report.sender) and scope.has_system(report.system)
        if report.revision == revision and is_wanted and (report.part == 23 or not part23_only):
            output.own.reports.append(ReportFile(report.file, home.ledger.report_content(report)))
    if not (output.own.statements or output.own.reports):
        raise Refusal(Sentence("no_revision", month=month.text, revision=revision))
    return output
