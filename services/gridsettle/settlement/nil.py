"""The empty reports that end a recipient's wait in a month with nothing to report."""

from gridsettle.settlement.drafts import MonthPlan
from gridsettle_contracts.messages.sites import LISTED_LDS, REGIONAL_OPERATORS, TSO
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence

FIRST_REPORTED_MONTH = Month(2026, 1)
"""Parts 23 and 24 came with 13/2025."""


def nil_part23(plan: MonthPlan, issuer: str | None) -> list[str]:
    """Each system that is known with its EAN. The recipient could not place an empty report without one."""
    if issuer not in (None, TSO) or plan.month < FIRST_REPORTED_MONTH:
        return []
    return [*filter(plan.network.is_lds, plan.network.sites), *(name for name in plan.operator_eans if name != TSO)]


def nil_part24(plan: MonthPlan, issuer: str | None) -> set[str]:
    """With no `issuer`, only an LDS whose own sites are known here: of any other, nothing says that it was quiet."""
    network = plan.network
    if plan.month < FIRST_REPORTED_MONTH:
        return set()
    senders = {ean for ean in network.sites if network.is_lds(ean) and network.operator_of(ean) != TSO}
    senders |= LISTED_LDS.keys() & plan.operator_eans.keys()
    if issuer:
        return senders & {issuer}
    operators = set(map(network.operator_of, network.sites))
    return {lds for lds in senders & operators if plan.received.report(24, lds) is None}


def passed_by(plan: MonthPlan, issuer: str | None) -> list[tuple[str, Sentence]]:
    """The operators of known sites that have no EAN here, each with what the user must hear."""
    named = set(map(plan.network.operator_of, plan.network.sites))
    lacking = (name for name in REGIONAL_OPERATORS if name in named and name not in plan.operator_eans)
    return [
        (name, Sentence("nil.no_ean", operator=name))
        for name in lacking
        if plan.month >= FIRST_REPORTED_MONTH and (issuer in (None, TSO) or (issuer == name and name in LISTED_LDS))
    ]
