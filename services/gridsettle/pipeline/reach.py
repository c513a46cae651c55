"""Which sites a mark reaches."""

from collections.abc import Collection, Iterable, Mapping
from itertools import compress

from gridsettle.settlement.catalog import Catalog
from gridsettle.settlement.drafts import MonthPlan, Tree
from gridsettle.settlement.walk import trees_of
from gridsettle.store import issues, state
from gridsettle.store.connection import Store
from gridsettle.store.marks import AROUND, BALANCED_SITES, DEFAULT_TERMS, EVERY_SITE, FORMER, OTHER_TERMS, mark_of
from gridsettle.store.mirror import Mirror
from gridsettle.store.snapshots import scan_snapshots


def trees_touched(plan: MonthPlan, subjects: Collection[str]) -> list[Tree]:
    """The trees of the sites that are, or ever named, these EANs."""
    named = (ean for subject in subjects for ean in (subject, *plan.catalog.neighbours(subject)))
    former = [subject.removeprefix(FORMER) for subject in subjects if subject.startswith(FORMER)]
    return trees_of(plan, [ean for ean in (*filter(plan.catalog.__contains__, named), *former) if ean.isdigit()])


def kin_of(catalog: Catalog, subjects: Iterable[str]) -> list[set[str]]:
    """The subjects in groups, each with all that was ever tied to it. A group holds its trees of every month."""
    groups: list[set[str]] = []
    seen: set[str] = set()
    for subject in subjects:
        if subject in seen:
            continue
        group, edge = {subject}, [subject]
        while edge:
            further = catalog.neighbours(edge.pop()) - group
            group |= further
            edge += further
        groups.append(group)
        seen |= group
    return groups


def after_site_changes(mirror: Mirror, subjects: Mapping[str, int]) -> dict[str, int]:
    """The marks for changed entries: the site, and its meters and operators, former ones included.

    They are for the months that are closed, or in which anything was heard or said of the site's tree.
    """
    catalog, store, keys = mirror.catalog(), mirror.store, mirror.store.keys
    groups = kin_of(catalog, subjects)
    group_of = {name: number for number, group in enumerate(groups) for name in group}
    marks: dict[str, int] = {}
    for month in state.months(store) if subjects else ():
        is_closed, has_summaries, *by_name = store.atomically(
            [
                ("HEXISTS", keys.terms, month),
                ("EXISTS", keys.summaries(month)),
                ("SMISMEMBER", keys.metered(month), *group_of),
                ("SMISMEMBER", keys.activated(month), *group_of),
                ("SMISMEMBER", keys.enclosed(month), *group_of),
                ("HMGET", keys.stamps(month), *group_of),
            ]
        )
        known = {number for found in by_name for number in compress(group_of.values(), found)}
        for subject, time_ms in subjects.items():
            if is_closed or group_of[subject] in known:
                marks |= {mark_of(ean, month): time_ms for ean in (subject, *catalog.neighbours(subject))}
        if DEFAULT_TERMS in subjects:
            marks[mark_of(DEFAULT_TERMS, month)] = subjects[DEFAULT_TERMS]
        if has_summaries:  # the entry may tell whose a received report is
            marks[mark_of(BALANCED_SITES, month)] = min(subjects.values())
    return marks


def members_of_groups(store: Store, plan: MonthPlan, subjects: Collection[str]) -> set[str]:
    """The EANs of those subjects that stand for many."""
    network, month, members = plan.network, plan.month.text, set[str]()
    if OTHER_TERMS in subjects and (terms := issues.recorded_terms(store, month)):
        up_to_date = (site for site, snapshot in scan_snapshots(store, month) if snapshot.terms == terms.name)
        members |= set(network.sites).difference(up_to_date)
    if EVERY_SITE in subjects or (DEFAULT_TERMS in subjects and not issues.recorded_terms(store, month)):
        members.update(network.sites)
    if BALANCED_SITES in subjects:
        members.update(store.texts("SMEMBERS", store.keys.activated(month)))
        members.update(ean for ean, site in network.sites.items() if site.expects)
        for summary in plan.summaries:
            members.update(filter(None, (summary.system, *(column.ean for column in summary.columns))))
    systems: set[str | None] = set()
    for ean in (subject.removeprefix(AROUND) for subject in subjects if subject.startswith(AROUND)):
        site = network.site_of(ean)
        systems.add(plan.disputes.named_system(ean) or (site and network.operator_of(site)))
    if systems:
        members.update(ean for ean in network.sites if ean in systems or network.operator_of(ean) in systems)
    return members
