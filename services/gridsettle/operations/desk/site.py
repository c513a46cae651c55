"""One site's month: its statement, its load, its revisions, and how it differs from the month before."""

from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple, TypedDict

import numpy as np

from gridsettle.operations.desk.desk import Books, Desk
from gridsettle.operations.desk.overview import State, state_of
from gridsettle.operations.discretion import Discretion, NotFound
from gridsettle.operations.watching import Watcher
from gridsettle.reports.html.statement import Paper, file_name, statement_page
from gridsettle.settlement.report_revisions import ReportFile
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.tokens import Grant
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.decisions import Decision
from gridsettle_contracts.messages.lines import Line
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import QUARTER_HOUR_S, Month
from gridsettle_tariffs.billing.money import ZERO_CZK
from gridsettle_tariffs.electricity.inputs.network import Network
from gridsettle_tariffs.electricity.results import FeedLoad


class Change(NamedTuple):
    code: str
    before: Decimal
    now: Decimal


class Curve(TypedDict):
    """A feed's quarter-hours in watts. A value is null in a gap, and outside the days of service."""

    start_s: int
    step_s: int
    draw_w: list[int | None]
    net_w: list[int | None]
    gaps: list[list[int]]
    """Each as its first slot, and the one after its last."""
    capacity_w: int | None
    input_w: int | None


@dataclass(frozen=True)
class SiteView:
    ean: str
    month: Month
    network: Network
    state: State
    paper: Paper | None
    """None for a site with a fault and no issue."""
    holds: list[str]
    """Why it cannot be issued."""
    warnings: list[str]
    hold: Decision | None
    history: list[Statement]
    last_month: Statement | None

    @property
    def name(self) -> str:
        return self.name_of(self.ean) or (self.paper.statement.name if self.paper else "")

    def name_of(self, ean: str) -> str:
        return self.network.sites[ean].name if ean in self.network.sites else ""

    def with_customers_name(self, line: Line) -> Line:
        """A line knows its customer by an id."""
        statements = [*self.history, *([self.paper.statement] if self.paper else ())]
        names = {part.customer: part.name for statement in statements for part in statement.customers}
        return line.model_copy(update={"customer": names.get(line.customer or "", line.customer)})

    @property
    def loads(self) -> list[FeedLoad]:
        draft = self.paper and self.paper.draft
        return [load for load in draft.result.feeds if load.figures.peak] if draft else []

    @property
    def changes(self) -> list[Change]:
        """From last month, by charge."""
        amounts: defaultdict[str, list[Decimal]] = defaultdict(lambda: [ZERO_CZK, ZERO_CZK])
        for position, statement in ((1, self.paper and self.paper.statement), (0, self.last_month)):
            for line in statement.lines if statement else ():
                amounts[line.code][position] += line.amount
        return [Change(code, *pair) for code, pair in amounts.items() if any(pair)]

    def curve(self, load: FeedLoad) -> Curve:
        gaps = np.zeros(self.month.slots, np.bool_) if load.gaps is None else load.gaps
        known = [slot in load.in_service and not is_gap for slot, is_gap in enumerate(gaps.tolist())]
        draw_w, net_w = (
            [value if is_known else None for value, is_known in zip(values.tolist(), known, strict=True)]
            for values in (load.draw_w, load.net_draw_w)
        )
        capacity_kw, input_kw = load.figures.reserved_capacity_kw, load.figures.reserved_input_kw
        return Curve(
            start_s=int(self.month.start.timestamp()),
            step_s=QUARTER_HOUR_S,
            draw_w=draw_w,
            net_w=net_w,
            gaps=np.flatnonzero(np.diff(gaps, prepend=False, append=False)).reshape(-1, 2).tolist(),
            capacity_w=int(capacity_kw * 1000) if capacity_kw else None,
            input_w=int(input_kw * 1000) if input_kw else None,
        )


def site_view(desk: Desk, month: Month, ean: str, grant: Grant, watcher: Watcher) -> SiteView:
    with desk.books(watcher) as books:
        outcome, network = _outcome(desk, books, month, ean, grant)
        history = [each for each in books.ledger.history(month.text, ean) if grant.covers(each.operator, ean)]
        hold, last_month = books.ledger.oversight(month.text).hold_on(ean), None
        if month.plus(-1) in desk.months(watcher):
            last_month = _billed(desk, books, month.plus(-1), ean, grant)
    statement, discreet = outcome.current or outcome.to_check, Discretion(grant, network, ean)
    draft = outcome.draft if statement and statement.feeds and grant.covers(outcome.system, ean) else None
    sentences = {notice.text: notice.text for notice in draft.notices} if draft else {}
    warnings = [discreet(sentences.get(text, text)) for text in statement.warnings] if statement else []
    holds, paper = [discreet(text) for text in outcome.holds if text != outcome.on_hold], None
    if statement:
        shown = statement.model_copy(update={"warnings": tuple(warnings)})
        paper = Paper(shown, draft, outcome.fault and discreet(outcome.fault), is_check=not outcome.current)
    remaining = [text for text in warnings if text not in holds]
    state = state_of(outcome, hold is not None)
    return SiteView(ean, month, network, state, paper, holds, remaining, hold, history, last_month)


def statement_file(view: SiteView, revision: int | None, lang: str) -> ReportFile:
    """An issued revision, or with None the statement as it stands."""
    paper = view.paper
    if revision and not (paper and paper.statement.revision == revision):
        paper = next((Paper(each) for each in view.history if each.revision == revision), None)
    if paper is None:
        raise NotFound
    return ReportFile(file_name(paper.statement), statement_page(paper, lang, view.name_of))


def _billed(desk: Desk, books: Books, month: Month, ean: str, grant: Grant) -> Statement | None:
    """The month's last issue, or with none its provisional statement, if it has any values."""
    if issued := [each for each in books.ledger.history(month.text, ean) if grant.covers(each.operator, ean)]:
        return issued[-1]
    with suppress(NotFound, Refusal):
        outcome = _outcome(desk, books, month, ean, grant)[0]
        if (shown := outcome.current or outcome.to_check) and any(feed.import_kwh for feed in shown.feeds):
            return shown
    return None


def _outcome(desk: Desk, books: Books, month: Month, ean: str, grant: Grant) -> tuple[SiteOutcome, Network]:
    """A site that has moved is shown to each operator as it stands in that one's own books."""
    outcome, network = desk.outcome(books, month, ean)
    shares = outcome.by_operator()
    readable = [share for share in shares if grant.covers(share.issuer, ean)]
    if not readable:
        raise NotFound
    return outcome if len(readable) == len(shares) else readable[0], network
