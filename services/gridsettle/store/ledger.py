"""What a use case can look up in a ledger, whether that is a topic or a folder's database."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Mapping
from datetime import datetime

from gridsettle.settlement.deliveries import PeerNote
from gridsettle.settlement.oversight import Oversight
from gridsettle.settlement.terms import Terms
from gridsettle_contracts.messages.invoices import InvoiceCounter, InvoicesIssued
from gridsettle_contracts.messages.ledger import TermsSet
from gridsettle_contracts.messages.receipts import KeptReceipt
from gridsettle_contracts.messages.rejected import Rejected
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.messages.runs import Run
from gridsettle_contracts.messages.statements import Statement


class Ledger(ABC):
    @abstractmethod
    def terms_record(self, month: str) -> TermsSet | None: ...

    def terms(self, month: str) -> Terms | None:
        record = self.terms_record(month)
        return Terms.of(record) if record else None

    @abstractmethod
    def oversight(self, month: str) -> Oversight: ...

    @abstractmethod
    def issued_sites(self, month: str) -> list[str]: ...

    @abstractmethod
    def history(self, month: str, site: str) -> list[Statement]:
        """Every issued revision, oldest first."""

    @abstractmethod
    def as_issued(self, month: str, sent: Mapping[tuple[str, str], bytes]) -> Iterator[tuple[str, str]]:
        """Those of these statements, by site and id, that were issued with exactly this JSON."""

    @abstractmethod
    def reports(self, month: str) -> list[Report]:
        """Every issued revision of every report, oldest first."""

    @abstractmethod
    def report_content(self, report: Report) -> bytes: ...

    @abstractmethod
    def runs(self) -> list[Run]:
        """Oldest first."""

    @abstractmethod
    def invoices(self, month: str) -> dict[str, list[InvoicesIssued]]:
        """The records that count, by site, oldest first."""

    @abstractmethod
    def invoice_counter(self, series: str) -> InvoiceCounter | None:
        """Where a series of numbers stands, if it has begun."""

    def rejections(self, month: str) -> list[Rejected]:
        """The unresolved ones. A folder has none, since it refuses bad input as it reads it."""
        return []

    def receipts(self, reports: Collection[str]) -> dict[str, KeptReceipt]:
        """By the report's id. Only a worker takes receipts, and only a worker has peers."""
        return {}

    def peer_notes(self) -> dict[str, PeerNote]:
        return {}

    def in_review_since(self, month: str) -> dict[str, datetime]:
        """By site, where a worker has noted when the hold began."""
        return {}
