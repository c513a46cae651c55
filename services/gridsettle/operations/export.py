"""How a month stands, as the files that `settle` writes."""

from collections.abc import Callable

from gridsettle.operations.home import Home
from gridsettle.reports.output import Output
from gridsettle.settlement.terms import Flags
from gridsettle.settlement.walk import Outcome, Scope, walk
from gridsettle_contracts.months import Month


def export(
    service: Home,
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
        source = service.source(month, service.caught_up(evaluated=False))
        scope.check(source.plan)
        recorded = service.ledger.terms(month.text)
        terms = None if part23_only else service.saved.flags(flags, month, recorded).terms(month, recorded)
        output = Output(month, issuing=False, part23_only=part23_only, notes=list(source.plan.notes))
        for outcome in walk(source, terms, scope, progress):
            output.add(outcome)
            if observe:
                observe(outcome)
        return output

    return service.persevere(attempt)
