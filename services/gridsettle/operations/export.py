"""How a month stands in the service, as the files that `settle` writes."""

from collections.abc import Callable

from gridsettle.operations.service.session import Service
from gridsettle.reports.output import Output
from gridsettle.settlement.terms import Flags
from gridsettle.settlement.walk import Outcome, Scope, walk
from gridsettle.store import issues
from gridsettle.store.source import StoredMonth
from gridsettle_contracts.months import Month


def export(
    service: Service,
    month: Month,
    flags: Flags,
    scope: Scope,
    *,
    part23_only: bool = False,
    progress: Callable[[int, int], None] | None = None,
    observe: Callable[[Outcome], None] | None = None,
) -> Output:
    """`observe` sees a site again if Redis loses data and the walk starts over."""

    def attempt() -> Output:
        source = StoredMonth(service.mirror, month, service.caught_up(evaluated=False))
        scope.check(source.plan)
        terms = None if part23_only else flags.terms(month, issues.recorded_terms(service.store, month.text))
        output = Output(month, issuing=False, part23_only=part23_only, notes=list(source.plan.notes))
        for outcome in walk(source, terms, scope, progress):
            output.add(outcome)
            if observe:
                observe(outcome)
        return output

    return service.persevere(attempt)
