"""What the ledger has issued, as it is looked up."""

import zlib
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from functools import lru_cache

from gridsettle.settlement.report_revisions import IssuedReport, Part
from gridsettle.settlement.terms import Terms
from gridsettle.store.commit import Reset
from gridsettle.store.connection import Store
from gridsettle_contracts.messages.ledger import MonthArchived, TermsSet
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.messages.statements import Statement


@lru_cache(maxsize=32)
def terms_from(text: bytes | None) -> Terms | None:
    return Terms.of(TermsSet.model_validate_json(text)) if text else None


def recorded_terms(store: Store, month: str) -> Terms | None:
    return terms_from(store.call("HGET", store.keys.terms, month))


def terms_record(store: Store, month: str) -> TermsSet | None:
    text = store.call("HGET", store.keys.terms, month)
    return TermsSet.model_validate_json(text) if text else None


def history(store: Store, month: str, site: str) -> list[Statement]:
    """Every issued revision, oldest first. A restored folder may have lacked the early ones."""
    text = store.call("HGET", store.keys.issued(month), site)
    if text is None:
        return []
    last = Statement.model_validate_json(text)
    ids = [f"{site}/{month}/{revision}" for revision in range(1, last.revision or 0)]
    earlier = store.call("HMGET", store.keys.superseded(month), *ids) if ids else []
    return [*map(Statement.model_validate_json, filter(None, earlier)), last]


def histories(store: Store, month: str, sites: Sequence[str]) -> Iterator[list[Statement]]:
    """As `history` gives them. Most sites have one revision, and those are read many at a time."""
    for start in range(0, len(sites), 200):
        texts = store.call("HMGET", store.keys.issued(month), *sites[start : start + 200])
        for last in map(Statement.model_validate_json, filter(None, texts)):
            yield [last] if last.revision == 1 else history(store, month, last.site)


def share_from(text: bytes) -> tuple[int, Decimal]:
    count, delta = text.decode().split()
    return int(count), Decimal(delta)


def run_shares(store: Store, system: str) -> dict[str, tuple[int, Decimal]]:
    """By run: how many statements it issued for a system, and the sum of their deltas."""
    return {run: share_from(text) for run, text in store.hash(store.keys.run_shares(system)).items()}


def as_issued(store: Store, month: str, sent: Mapping[tuple[str, str], bytes]) -> Iterator[tuple[str, str]]:
    """Those of these statements, by site and id, that were issued with exactly this JSON."""
    names = list(sent)
    for start in range(0, len(names), 1_000):
        page = names[start : start + 1_000]
        sites, ids = zip(*page, strict=True)
        last, earlier = store.atomically(
            [("HMGET", store.keys.issued(month), *sites), ("HMGET", store.keys.superseded(month), *ids)]
        )
        yield from (name for name, *held in zip(page, last, earlier, strict=True) if sent[name] in held)


def reports(store: Store, month: str) -> list[Report]:
    """Every issued revision of every report, oldest first."""
    found = map(Report.model_validate_json, store.hash(store.keys.reports(month)).values())
    return sorted(found, key=lambda report: (report.part, report.system, report.revision))


def report_content(store: Store, report: Report) -> bytes:
    packed = store.call("HGET", store.keys.report_files(report.month), report.id)
    if packed is None:
        raise Reset(f"Redis no longer holds {report.file}; it is about to be rebuilt from Kafka")
    return zlib.decompress(packed)


def last_reports(store: Store, month: str) -> dict[tuple[Part, str], IssuedReport]:
    last = {(report.part, report.system): report for report in reports(store, month)}
    return {key: IssuedReport(report.revision, report_content(store, report)) for key, report in last.items()}


def archives(store: Store) -> dict[str, MonthArchived]:
    return {month: MonthArchived.model_validate_json(text) for month, text in store.hash(store.keys.archives).items()}
