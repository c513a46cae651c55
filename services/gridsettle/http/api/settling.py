"""The answers that are settled on demand. One thread asks for them, since they share a mirror of all sites."""

from collections.abc import Callable
from datetime import datetime
from functools import cached_property

from gridsettle.http.api.answers import MeterValues, SiteStatements
from gridsettle.http.api.lookups import NotFound
from gridsettle.operations.discretion import Discretion
from gridsettle.operations.service.status import month_status
from gridsettle.operations.status import MonthStatus
from gridsettle.operations.values import keys_of, values_in
from gridsettle.settlement.catalog import Catalog
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.terms import Terms
from gridsettle.settlement.walk import Scope, tree_outcomes
from gridsettle.store import issues, state
from gridsettle.store.connection import Store
from gridsettle.store.mirror import Mirror
from gridsettle.store.reading import read_series
from gridsettle.store.source import StoredMonth
from gridsettle.tokens import Grant
from gridsettle_contracts.deadlines import Duty, deadline
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month, stamp


class Settling:
    def __init__(self, store: Store, default_terms: Callable[[Month], Terms]) -> None:
        self._store = store
        self._default_terms = default_terms

    @cached_property
    def _mirror(self) -> Mirror:
        return Mirror(self._store)

    def catalog(self) -> Catalog:
        return self._mirror.catalog()

    def values(self, grant: Grant, meter: str, month: Month) -> MeterValues:
        """A meter that changed hands within the month is read only by a token that may read each of its sites."""
        network = self._mirror.plan(month).network
        near = {meter, *self.catalog().neighbours(meter)} & network.sites.keys()
        sites = [ean for ean in near if meter in (ean, *network.sites[ean].meter_eans())]
        if not (grant.is_whole or (sites and all(grant.covers(ean, network.operator_of(ean)) for ean in sites))):
            raise NotFound
        _, stored, _ = read_series(self._store, month, keys_of(meter), ranks=True)
        found = values_in(stored.unpacked(self._store), meter, month)
        if not (found or sites):
            raise NotFound
        return MeterValues(meter=meter, month=month.text, values=tuple(found))

    def statements(self, grant: Grant, site: str, month: Month) -> SiteStatements:
        store = self._store
        source = StoredMonth(self._mirror, month, state.read_state(store).offsets)
        operators = [statement.operator for statement in issues.history(store, month.text, site)]
        operators += [source.plan.network.operator_of(site)] if site in source.plan.network.sites else []
        if not (operators and grant.covers(site, *operators)):
            raise NotFound
        outcome = self._outcome(source, site, month)
        # A close may have issued more since the outcome was read, and its deltas are against `last`.
        history = issues.history(store, month.text, site)[: outcome.last.revision if outcome.last else 0]
        shares = [share for share in outcome.by_operator() if grant.covers(share.issuer, site)]
        discreet = Discretion(grant, source.plan.network, site)
        sentences = {notice.text: notice.text for notice in outcome.draft.notices} if outcome.draft else {}
        pending = (share.pending for share in shares if share.pending)
        return SiteStatements(
            site=site,
            month=month.text,
            issued=tuple(statement for statement in history if grant.covers(statement.operator, site)),
            pending=tuple(
                p.model_copy(update={"warnings": tuple(discreet(sentences.get(w, w)) for w in p.warnings)})
                for p in pending
            ),
            held=tuple(discreet(reason) for share in shares for reason in share.holds),
        )

    def _outcome(self, source: StoredMonth, site: str, month: Month) -> SiteOutcome:
        [data] = source.trees([site])
        try:
            terms = issues.recorded_terms(self._store, month.text) or self._default_terms(month)
        except Refusal as refusal:
            network = data.plan.network
            system = network.operator_of(site) if site in network.sites else None
            return SiteOutcome(site, data.last.get(site), None, system and str(refusal), system=system)
        [outcome] = tree_outcomes(data, terms, Scope(sites=frozenset([site])), {})
        assert isinstance(outcome, SiteOutcome)
        return outcome

    def status(self, grant: Grant, month: Month, now: datetime) -> MonthStatus:
        if grant.is_whole:
            return month_status(self._mirror, month, self._default_terms, Scope(), now)
        catalog = self._mirror.catalog()
        systems = frozenset(name for name in grant.systems if name in catalog or not name.isdigit())
        if not systems:  # a scope that names nothing would be the whole month
            deadlines = {duty: stamp(deadline(duty, month)) for duty in Duty}
            return MonthStatus(month=month.text, deadlines=deadlines, systems={}, rejected=[], unclaimed=[], notes=[])
        status = month_status(self._mirror, month, self._default_terms, Scope(systems=systems), now)
        network = self._mirror.plan(month).network
        for system in status.systems.values():
            system.faults = {ean: Discretion(grant, network, ean)(text) for ean, text in system.faults.items()}
            for reasons in (system.held, system.conflicts):
                for subject, texts in reasons.items():
                    reasons[subject] = list(map(Discretion(grant, network, subject), texts))
        return status
