"""What evaluate stores and says about one site-month."""

import zlib
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np
import structlog

from gridsettle.settlement import overruns
from gridsettle.settlement.revisions import NOT_IN_SERVICE, TOO_LARGE, SiteOutcome
from gridsettle.store.commit import Commit
from gridsettle.store.decisions import note_review
from gridsettle.store.marks import defer, mark_of
from gridsettle.store.snapshots import Snapshot, Standing, put_maxima, put_snapshot
from gridsettle_contracts.limits import MAX_MESSAGE_BYTES
from gridsettle_contracts.messages.overruns import Overrun
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.topics import Outgoing, Topic
from gridsettle_tariffs.billing.money import ZERO_CZK
from gridsettle_tariffs.electricity.results import SiteResult

log = structlog.get_logger()


class _TooLarge(Exception):
    pass


@dataclass(frozen=True)
class Announcer:
    month: str
    terms: str
    now_ms: int
    approaching: Decimal
    statement_interval_ms: int

    def announce(self, commit: Commit, outcome: SiteOutcome, before: Snapshot, owes_part24: bool) -> None:
        site, draft = outcome.ean, outcome.draft
        said = self._overruns(commit, outcome, before)
        try:
            statement, statement_at_ms = self._statement(commit, outcome, before)
        except _TooLarge:  # in the outbox, it would stop every other message
            statement, statement_at_ms = before.statement, before.statement_at_ms
            outcome = replace(outcome, fault=TOO_LARGE)
        if not outcome.fault:
            put_maxima(commit, self.month, site, draft.statement.feeds if draft else ())
        snapshot = Snapshot(
            standing=_standing(outcome, outcome.operator, owes_part24) if outcome.operator else None,
            overruns=said,
            statement=statement,
            statement_at_ms=statement_at_ms,
            revision=_revision(outcome),
            terms=self.terms,
        )
        if outcome.fault and (before.standing is None or before.standing.fault != outcome.fault):
            log.warning("site held back", site=site, month=self.month, cause=outcome.fault)
        if outcome.review or (before.standing and before.standing.held):
            note_review(commit, self.month, site, self.now_ms if outcome.review else None)
        if snapshot != before:
            put_snapshot(commit, self.month, site, snapshot)

    def _overruns(self, commit: Commit, outcome: SiteOutcome, before: Snapshot) -> tuple[Overrun, ...]:
        """They go out at once. A site that is held back keeps them as they were."""
        said = {overrun.id: overrun for overrun in before.overruns}
        result = outcome.draft.result if outcome.draft else None
        events = [] if outcome.fault else overruns.events(result, self.month, said, self.approaching)
        said |= {event.id: event for event in events}
        due = said.values() if before.overruns_in_doubt else events
        commit.send(Outgoing(Topic.OVERRUNS, outcome.ean, overrun.model_dump_json().encode()) for overrun in due)
        return tuple(said.values())

    def _statement(self, commit: Commit, outcome: SiteOutcome, before: Snapshot) -> tuple[str, int]:
        """Provisional statements are coalesced. When nothing is pending any more, the issued one is sent again."""
        said, said_at_ms = before.statement, before.statement_at_ms
        if said_at_ms:  # a deferred mark that stayed would have the site's whole tree settled once more
            commit.do("ZREM", commit.keys.deferred, mark_of(outcome.ean, self.month))
        if outcome.last and _revision(outcome) != before.revision and said != "?":
            said, said_at_ms = outcome.last.id, 0  # the ledger has just forwarded it
        current = outcome.current
        if current is None and said and not outcome.fault and before.standing:
            current = self._withdrawn(outcome.ean, before.standing.operator)
        if current is None or said == current.id:
            return said, said_at_ms
        text = current.model_dump_json().encode()
        if len(text) > MAX_MESSAGE_BYTES:
            raise _TooLarge
        digest = current.id if current.revision else f"{zlib.crc32(text):08x}{zlib.adler32(text):08x}"
        if digest == said:
            return said, said_at_ms
        if current.revision is None and self.now_ms < said_at_ms + self.statement_interval_ms and outcome.draft:
            defer(commit, mark_of(outcome.ean, self.month), said_at_ms + self.statement_interval_ms)
            return said, said_at_ms
        commit.send([Outgoing(Topic.CHARGES, outcome.ean, text)])
        return digest, 0 if current.revision else self.now_ms

    def _withdrawn(self, site: str, operator: str) -> Statement:
        return Statement(
            id=f"{site}/{self.month}/provisional",
            site=site,
            operator=operator,
            month=self.month,
            revision=None,
            status="provisional",
            total=ZERO_CZK,
            delta=ZERO_CZK,
            missing_quarter_hours=0,
            warnings=(NOT_IN_SERVICE,),
            price_book="",
            lines=(),
            inputs={},
        )


def _revision(outcome: SiteOutcome) -> int:
    return (outcome.last.revision or 0) if outcome.last else 0


def _standing(outcome: SiteOutcome, operator: str, owes_part24: bool) -> Standing:
    draft, pending = outcome.draft, outcome.pending
    newest_slot, missing_before = _newest(draft.result) if draft else (None, 0)
    return Standing(
        operator=operator,
        revision=_revision(outcome),
        pending=pending is not None,
        delta=pending.delta if pending else Decimal(0),
        held=bool(outcome.holds),
        fault=outcome.fault,
        conflicts=sum(notice.kind == "conflict" for notice in draft.notices) if draft else 0,
        missing_quarter_hours=draft.statement.missing_quarter_hours if draft else 0,
        newest_slot=newest_slot,
        missing_before_newest=missing_before,
        owes_part24=owes_part24,
    )


def _newest(result: SiteResult) -> tuple[int | None, int]:
    """The last slot in service that has all its values, and the gaps before it."""
    masks = [feed.gaps for feed in result.feeds if feed.gaps is not None]
    if not masks:
        return max((feed.in_service[-1] for feed in result.feeds), default=None), 0
    gaps = masks[0] if len(masks) == 1 else np.logical_or.reduce(masks)
    flags = gaps.tobytes()
    newest = max(flags.rfind(b"\0", feed.in_service.start, feed.in_service.stop) for feed in result.feeds)
    return (newest, int(np.count_nonzero(gaps[:newest]))) if newest >= 0 else (None, 0)
