"""Reports between operators, the peers and the inbox folder, from the last survey."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime

from prometheus_client import Metric

from gridsettle.monitoring.families import gauge
from gridsettle.settlement.deliveries import Delivery, MonthReports, PeerContact
from gridsettle.store import deliveries
from gridsettle.store.connection import Store
from gridsettle_contracts.months import Month


@dataclass(frozen=True)
class ExchangeSurvey:
    deliveries: Mapping[Month, list[Delivery]] = field(default_factory=dict)
    peers: Mapping[str, PeerContact] = field(default_factory=dict)
    inbox: Mapping[str, int] = field(default_factory=dict)
    answered: Collection[str] = ()
    """As `part23/<system>`: the reports of which any revision of any month has had a receipt."""

    @property
    def systems(self) -> set[str]:
        return {*self.peers, *(delivery.system for month in self.deliveries.values() for delivery in month)}


def survey_exchange(store: Store, months: list[MonthReports]) -> ExchangeSurvey:
    receipts, notes = deliveries.receipts(store), deliveries.peer_notes(store)
    return ExchangeSurvey(
        {reports.month: reports.deliveries(receipts, notes) for reports in months},
        {peer: note.contact for peer, note in notes.items()},
        deliveries.inbox_counts(store),
        {report.rsplit("/", 2)[0] for report in receipts},
    )


def exchange_metrics(survey: ExchangeSurvey, labels: Mapping[str, str], now: datetime) -> Iterator[Metric]:
    by = ("system", "month", "part", "direction", "state")
    reports = gauge("reports", "Parts 23 and 24: owed, issued with no receipt, received or refused.", *by)
    remaining = gauge("report_remaining_seconds", "Until an awaited report is late; negative after that.", *by)
    for month, found in survey.deliveries.items():
        for each in found if now >= month.end else ():
            # A recipient that has never posted a receipt gets its files some other way.
            is_answered = f"part{each.part}/{each.system}" in survey.answered
            is_awaited = each.state in ("owed", "refused") or (each.state == "issued" and is_answered)
            values = [labels[each.system], month.text, str(each.part), each.direction, each.state]
            if is_awaited or month >= Month.of(now).plus(-1):
                reports.add_metric(values, 1)
            if is_awaited:
                remaining.add_metric(values, (datetime.fromisoformat(each.deadline) - now).total_seconds())
    away = gauge("peer_away_seconds", "Since the pulls from a peer began to fail; 0 while they succeed.", "system")
    for peer, contact in survey.peers.items():
        since = datetime.fromisoformat(contact.away_since) if contact.away_since else now
        away.add_metric([labels[peer]], max(0, (now - since).total_seconds()))
    inbox = gauge("inbox_files", "Files in the inbox folder that are waiting, or have failed.", "state")
    for name, count in survey.inbox.items():
        inbox.add_metric([name], count)
    yield from (reports, remaining, away, inbox)
