"""Outages, maintenance and trial operation: their limits, and the relief that they give."""

from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from decimal import Decimal

import numpy as np

from gridsettle_contracts.messages.sites import TSO, Condition, ConditionKind
from gridsettle_contracts.months import PRAGUE
from gridsettle_contracts.sentences.sentence import Sentence, joined
from gridsettle_tariffs.electricity.findings import Unbillable
from gridsettle_tariffs.electricity.metering.site_month import Relief, SiteMonth
from gridsettle_tariffs.electricity.metering.traces import no_power
from gridsettle_tariffs.electricity.prices.provisions import Figure, Rules, Term
from gridsettle_tariffs.electricity.results import Notice, notice
from gridsettle_tariffs.electricity.rules.parties import PARTIES
from gridsettle_tariffs.electricity.rules.terms_of_2013 import agreed_outage_limit
from gridsettle_tariffs.electricity.units import Mask, Watts, whole_w

_UNLIMITED_W = 1 << 44
"""More than any feed draws, and small enough to add up over all the sites of a system."""

_PLANT_OUTAGES: tuple[ConditionKind, ...] = ("planned_outage", "forced_outage", "first_category_outage")


def term_of(kind: ConditionKind, rules: Rules) -> Term | None:
    if kind == "long_outage":
        return rules.long_outage_measured or rules.long_outage_booked
    term: Term | None = getattr(rules, kind)
    return term


def apply_conditions(site: SiteMonth) -> None:
    """Mark the month's conditions on the site. One beyond the law's limits refuses it."""
    for kind in dict.fromkeys(condition.kind for condition in site.entry.conditions):
        conditions = [condition for condition in site.entry.conditions if condition.kind == kind]
        mask = _mask_of(site, conditions)
        if not mask.any() or (term := _term_for(site, kind)) is None:
            continue
        site.periods[kind] = mask
        if kind == "planned_outage" and isinstance(term, Figure):
            site.notices += limit_planned_outage(site, conditions, term)
        if kind == "main_line_maintenance" and isinstance(term, Figure):
            limit_maintenance(site, conditions, term)
        if kind == "forced_outage" and isinstance(term, Figure):
            site.relief[kind] = forced_outage_relief(site, conditions, agreed_outage_limit(site, term))
        elif kind == "trial_operation" or kind in _PLANT_OUTAGES:
            site.relief[kind] = full_relief(mask)


def _term_for(site: SiteMonth, kind: ConditionKind) -> Term | None:
    """The condition's rule. The wrong role or level is refused; a year that has no such rule only warns."""
    term = term_of(kind, site.rules)
    if term is None and (elsewhere := term_of(kind, site.grid.other_rules)):
        level = "transmission" if site.operator == TSO else "distribution"
        raise Unbillable(Sentence("rules:does_not_apply", kind=kind, level=level, clause=elsewhere.clause))
    if term is None:
        site.notices.append(notice("condition_without_rule", condition=kind, book=site.grid.book.id))
    elif kind in PARTIES and not site.is_named_by(kind):
        roles = joined(Sentence("text:or"), sorted(PARTIES[kind].distribution, reverse=True))
        raise Unbillable(Sentence("rules:role_not", kind=kind, roles=roles, role=site.entry.role, clause=term.clause))
    return term


def full_relief(mask: Mask) -> Watts:
    """(2.8, 4.25, 4.26, 4.30) No quarter-hour of the period makes an overrun."""
    return np.where(mask, np.int64(_UNLIMITED_W), 0)


def forced_outage_relief(site: SiteMonth, outages: Sequence[Condition], term: Figure) -> Watts:
    """(4.27) In at most 48 hours of the clock a month, the failed plant's installed power makes no overrun."""
    mask = _mask_of(site, outages)
    if (hours := int(mask.reshape(-1, 4).any(axis=1).sum())) > term.value:
        raise Unbillable(Sentence("refused.forced_outage_hours", hours=hours, limit=term.value, clause=term.clause))
    if site.rules.forced_outage_in_full:
        return full_relief(mask)
    relief_w = no_power(site.days)
    for outage in outages:
        if (during := _mask_of(site, [outage])).any():
            if outage.installed_kw is None:
                raise Unbillable(Sentence("rules:forced_outage_needs", clause=term.clause))
            relief_w[during] += whole_w(outage.installed_kw)
    return relief_w


def limit_planned_outage(site: SiteMonth, outages: Sequence[Condition], term: Figure) -> list[Notice]:
    """(4.26) At most four weeks a year, by the wall clock."""
    periods = [(_wall(start), _wall(end)) for start, end in _periods_this_year(site, outages)]
    new_year, next_year = (_wall(datetime(site.month.year + n, 1, 1, tzinfo=PRAGUE)) for n in (0, 1))
    this_year = sum((min(end, next_year) - max(start, new_year) for start, end in periods), timedelta())
    if _hours(max(this_year, periods[-1][1] - periods[-1][0])) > 24 * term.value:
        raise Unbillable(Sentence("rules:planned_outages_last", term=term.value, clause=term.clause))
    return [notice("planned_outage_in_parts", count=len(periods), clause=term.clause)] if len(periods) > 1 else []


def limit_maintenance(site: SiteMonth, conditions: Sequence[Condition], term: Figure) -> None:
    """(4.16.2) One continuous period a year, of at most 96 hours."""
    periods = _periods_this_year(site, conditions)
    if len(periods) > 1 or _hours(periods[0][1] - periods[0][0]) > term.value:
        raise Unbillable(Sentence("rules:main_line_maintenance", term=term.value, clause=term.clause))


def relief_with_plants(site: SiteMonth, below: Iterable[Relief]) -> Relief:
    """(4.28, 4.30) A plant's outage also relieves each LDS above it. One that both list counts once."""
    if site.rules.outages_passed_up is None:
        return site.relief
    plants: Relief = {}
    for relief in below:
        for kind in _PLANT_OUTAGES:
            if kind in relief:
                plants[kind] = np.minimum(plants.get(kind, 0) + relief[kind], _UNLIMITED_W)
    return site.relief | {kind: np.maximum(power_w, site.relief.get(kind, 0)) for kind, power_w in plants.items()}


def _mask_of(site: SiteMonth, conditions: Iterable[Condition]) -> Mask:
    mask = np.zeros(site.month.slots, np.bool_)
    for condition in conditions:
        mask[max(site.month.slot_of(condition.start), 0) : max(site.month.slot_of(condition.end), 0)] = True
    return mask & site.days.mask


def _periods_this_year(site: SiteMonth, conditions: Iterable[Condition]) -> list[tuple[datetime, datetime]]:
    """The continuous periods, in UTC, that reach into the year and have begun by the end of the month."""
    utc = site.month.start.tzinfo
    periods: list[tuple[datetime, datetime]] = []
    for start, end in sorted((each.start.astimezone(utc), each.end.astimezone(utc)) for each in conditions):
        if periods and start <= periods[-1][1]:
            periods[-1] = (periods[-1][0], max(end, periods[-1][1]))
        else:
            periods.append((start, end))
    new_year = datetime(site.month.year, 1, 1, tzinfo=PRAGUE)
    return [(start, end) for start, end in periods if end > new_year and start < site.month.end]


def _wall(instant: datetime) -> datetime:
    return instant.astimezone(PRAGUE).replace(tzinfo=None)


def _hours(length: timedelta) -> Decimal:
    return Decimal(length // timedelta(minutes=15)) / 4
