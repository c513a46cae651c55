"""The ledger topic, as the workers have applied it to Redis."""

from collections.abc import Collection, Iterator, Mapping
from datetime import datetime

from gridsettle.settlement.deliveries import PeerNote
from gridsettle.settlement.oversight import Oversight
from gridsettle.store import decisions, deliveries, issues, rejections
from gridsettle.store.connection import Store
from gridsettle.store.ledger import Ledger
from gridsettle_contracts.messages.invoices import InvoiceCounter, InvoicesIssued
from gridsettle_contracts.messages.ledger import TermsSet
from gridsettle_contracts.messages.receipts import KeptReceipt
from gridsettle_contracts.messages.rejected import Rejected
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.messages.runs import Run
from gridsettle_contracts.messages.statements import Statement


class RedisLedger(Ledger):
    def __init__(self, store: Store) -> None:
        self._store = store

    def terms_record(self, month: str) -> TermsSet | None:
        return issues.terms_record(self._store, month)

    def oversight(self, month: str) -> Oversight:
        return decisions.read_oversight(self._store, month)

    def issued_sites(self, month: str) -> list[str]:
        return sorted(self._store.texts("HKEYS", self._store.keys.issued(month)))

    def history(self, month: str, site: str) -> list[Statement]:
        return issues.history(self._store, month, site)

    def as_issued(self, month: str, sent: Mapping[tuple[str, str], bytes]) -> Iterator[tuple[str, str]]:
        return issues.as_issued(self._store, month, sent)

    def reports(self, month: str) -> list[Report]:
        return issues.reports(self._store, month)

    def report_content(self, report: Report) -> bytes:
        return issues.report_content(self._store, report)

    def runs(self) -> list[Run]:
        runs = map(Run.model_validate_json, self._store.hash(self._store.keys.runs).values())
        return sorted(runs, key=lambda run: (datetime.fromisoformat(run.began), run.id))

    def invoices(self, month: str) -> dict[str, list[InvoicesIssued]]:
        held = self._store.hash(self._store.keys.invoices(month))
        return {site: list(map(InvoicesIssued.model_validate_json, text.splitlines())) for site, text in held.items()}

    def invoice_counter(self, series: str) -> InvoiceCounter | None:
        text = self._store.call("HGET", self._store.keys.invoice_counters, series)
        return InvoiceCounter.model_validate_json(text) if text else None

    def rejections(self, month: str) -> list[Rejected]:
        return rejections.unresolved(self._store, month)

    def receipts(self, reports: Collection[str]) -> dict[str, KeptReceipt]:
        return deliveries.receipts_of(self._store, reports)

    def peer_notes(self) -> dict[str, PeerNote]:
        return deliveries.peer_notes(self._store)

    def in_review_since(self, month: str) -> dict[str, datetime]:
        return decisions.in_review_since(self._store, month)
