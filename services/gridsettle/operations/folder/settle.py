"""A month of a folder's inputs, settled in process."""

from collections.abc import Callable

from gridsettle.reports.output import Output
from gridsettle.settlement.terms import Terms
from gridsettle.settlement.walk import FolderSource, Outcome, Scope, walk
from gridsettle_contracts.errors import Problem, Refusal


def settle_folder(
    source: FolderSource,
    terms: Terms | None,
    scope: Scope,
    *,
    progress: Callable[[int, int], None] | None = None,
    observe: Callable[[Outcome], None] | None = None,
) -> Output:
    """What a close would issue. With no terms, Part 23 alone. A site that cannot be settled refuses the run."""
    plan = source.plan
    scope.check(plan)
    problems = [Problem(text) for text in (*plan.received.conflicts, *plan.notes)]
    if problems:
        raise Refusal(*problems)
    output = Output(source.month, issuing=True, part23_only=terms is None)
    for outcome in walk(source, terms, scope, progress):
        output.add(outcome)
        if observe:
            observe(outcome)
    if output.faults:
        places = source.inputs.places
        raise Refusal(
            *(Problem(f"site {ean}: {why}", *places.get(ean, (None, None))) for ean, why in output.faults.items())
        )
    claimed = {ean for site in plan.network.sites.values() for ean in (site.ean, *site.meter_eans())}
    strays = sorted({ean for ean, _ in source.inputs.series.get(source.month, {})} - claimed)
    if strays:
        shown = ", ".join(strays[:10]) + (f" and {len(strays) - 10} more" if len(strays) > 10 else "")
        output.notes.append(f"Not billed: values of {shown}, which no site in service in {source.month} names.")
    return output
