"""The hold for review: which doubts reach a site or a report, and which of them a person has accepted."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from gridsettle.settlement.doubts import Doubt, digest
from gridsettle.settlement.oversight import Oversight, worded
from gridsettle.settlement.report_revisions import ReportOutcome
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle_contracts.messages.sites import LISTED_LDS, in_month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.inputs.network import Network
from gridsettle_tariffs.electricity.results import Hold, Notice

_SITES_NAMED = 5


class Review:
    """Of one tree. `accept` has the sites that a person accepts now."""

    def __init__(
        self, network: Network, doubts: Iterable[Doubt], oversight: Oversight, accept: Collection[str]
    ) -> None:
        self._network = network
        self._oversight = oversight
        self._accept = accept
        self._own: defaultdict[str, list[Doubt]] = defaultdict(list)
        self._inside: defaultdict[str, list[Doubt]] = defaultdict(list)
        self._in_balance: defaultdict[str, list[Doubt]] = defaultdict(list)
        """By LDS: those about the energy from which its losses follow (4.5)."""
        for doubt in doubts:
            self._own[doubt.site].append(doubt)
            if doubt.site in network.sites:
                self._spread(doubt)

    def _spread(self, doubt: Doubt) -> None:
        chain = self._network.with_those_above(doubt.site)
        for lds in chain[1:]:
            self._inside[lds].append(doubt)
        if (operator := self._network.operator_of(chain[-1])) in LISTED_LDS:
            self._inside[operator].append(doubt)
        for lds in chain[:2] if doubt.is_about_energy else ():
            if in_month(self._network.sites[lds].surcharge, self._network.month.text) == "losses":
                self._in_balance[lds].append(doubt)

    def of_site(self, outcome: SiteOutcome) -> SiteOutcome:
        """A statement that is issued and has not changed is left alone."""
        ean = outcome.ean
        reaching = [
            *self._own.get(ean, ()),
            *self._inside.get(ean, ()),
            *self._in_balance.get(outcome.system or "", ()),
        ]
        hold = self._oversight.hold_on(ean)
        large = self._large_correction(outcome)
        if not (reaching or hold or large) or not outcome.pending:
            return outcome
        doubts, accepted = self._sort(ean, [*dict.fromkeys(reaching), *large])
        reasons, draft = _reasons(ean, doubts), outcome.draft
        if draft and reasons:
            notices = tuple(Notice.of(reason, Hold.OPEN) for reason in reasons)
            statement = draft.statement.model_copy(update={"warnings": (*draft.statement.warnings, *reasons)})
            draft = replace(draft, statement=statement, notices=draft.notices + notices, holds=draft.holds + notices)
        return replace(outcome, draft=draft, review=reasons, on_hold=worded(hold) if hold else None, accepted=accepted)

    def of_report(self, outcome: ReportOutcome, lost: Iterable[Doubt] = ()) -> ReportOutcome:
        """A Part 24 has the doubts of the sites inside its LDS. `lost` are about input that the report once had."""
        draft = outcome.draft
        reaching = [*(self._inside.get(draft.system, ()) if draft.part == 24 else ()), *lost]
        if not reaching or not outcome.differs:
            return outcome
        doubts, accepted = self._sort(draft.system, reaching)
        reasons = _reasons(None if draft.part == 23 else draft.system, doubts)
        return replace(outcome, draft=replace(draft, holds=(*draft.holds, *reasons)), accepted=accepted)

    def _large_correction(self, outcome: SiteOutcome) -> list[Doubt]:
        threshold = self._oversight.limits.above_czk
        if threshold is None or not outcome.last or not (pending := outcome.pending):
            return []
        # A site that moves is credited in full by one operator, and billed in full by another.
        deltas = [pending.delta] if pending.operator == outcome.last.operator else [-outcome.last.total, pending.total]
        if abs(delta := max(deltas, key=abs)) <= threshold:
            return []
        cause = Sentence("doubt.correction", delta=delta, threshold=threshold)
        return [Doubt(outcome.ean, cause, digest(outcome.last.id, pending.operator, pending.total, pending.inputs))]

    def _sort(self, ean: str, doubts: Iterable[Doubt]) -> tuple[list[Doubt], tuple[Doubt, ...]]:
        """Those that stand, and those that are accepted now.

        Accepting a site lifts its own doubts wherever they reach, and those of others from itself alone.
        """
        standing, accepted = [], []
        for doubt in doubts:
            if any(self._oversight.has_accepted(site, doubt.seen) for site in (doubt.site, ean)):
                continue
            if site := next((site for site in (doubt.site, ean) if site in self._accept), None):
                accepted.append(doubt._replace(site=site))
            else:
                standing.append(doubt)
        return standing, tuple(accepted)


def _reasons(ean: str | None, doubts: Sequence[Doubt]) -> tuple[Sentence, ...]:
    """A statement names another site, and gives none of its figures."""
    own = [Sentence("review", cause=doubt.cause, site=doubt.site) for doubt in doubts if ean in (None, doubt.site)]
    others = sorted({doubt.site for doubt in doubts if ean not in (None, doubt.site)})
    spread = [Sentence("review.spread", site=site) for site in others[:_SITES_NAMED]]
    more = [Sentence("review.more", count=len(others) - _SITES_NAMED)] if others[_SITES_NAMED:] else []
    return (*own, *spread, *more)
