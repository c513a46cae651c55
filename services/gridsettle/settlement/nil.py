"""The empty reports that end a recipient's wait in a month with nothing to report."""

from gridsettle.settlement.drafts import MonthPlan, ReportDraft
from gridsettle_contracts.messages.sites import LISTED_LDS, REGIONAL_OPERATORS, TSO
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.inputs.series import MonthSeries
from gridsettle_tariffs.electricity.metering.balancing import FIRST_PART23


def with_nil_part23(
    drafts: list[ReportDraft], plan: MonthPlan, activations: MonthSeries, issuer: str | None
) -> list[ReportDraft]:
    """An empty one for each other system that is known with its EAN, without which its recipient could not place it.

    Balancing under an EAN that no site has could belong to any of them, so none is called quiet meanwhile.
    """
    network = plan.network
    if issuer not in (None, TSO) or plan.month < FIRST_PART23:
        return drafts
    known = {*filter(network.is_lds, network.sites), *plan.operator_eans} - {TSO}
    quiet = sorted(known.difference(draft.system for draft in drafts))
    strays = sorted(
        ean for (ean, _), held in activations.items() if held.values_w.max() > 0 and not network.site_of(ean)
    )
    holds = [Sentence("nil.stray", site=strays[0], count=len(strays))] if strays else []
    disputed = plan.disputes.over_activations(activations)
    return [
        *drafts,
        *(plan.report_of(23, name, (), [*holds, *(n.text for n in disputed[name] if n.hold)]) for name in quiet),
    ]


def nil_part24(plan: MonthPlan, issuer: str | None) -> set[str]:
    """With no `issuer`, only an LDS whose own sites are known here: of any other, nothing says that it was quiet."""
    network = plan.network
    if plan.month < FIRST_PART23:
        return set()
    senders = {ean for ean in network.sites if network.is_lds(ean) and network.operator_of(ean) != TSO}
    senders |= LISTED_LDS.keys() & plan.operator_eans.keys()
    if issuer:
        return senders & {issuer}
    operators = set(map(network.operator_of, network.sites))
    return {lds for lds in senders & operators if plan.received.report(24, lds) is None}


def passed_by(plan: MonthPlan, issuer: str | None) -> list[Sentence]:
    """Names the operators of known sites that have no EAN here."""
    named = set(map(plan.network.operator_of, plan.network.sites))
    lacking = (name for name in REGIONAL_OPERATORS if name in named and name not in plan.operator_eans)
    return [
        Sentence("nil.no_ean", operator=name)
        for name in lacking
        if plan.month >= FIRST_PART23 and (issuer in (None, TSO) or (issuer == name and name in LISTED_LDS))
    ]
