"""How each Part 23 and 24 of a month stands between its sender and its recipient."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from pydantic import BaseModel, Field

from gridsettle.settlement.drafts import MonthPlan
from gridsettle.settlement.report_revisions import Part
from gridsettle_contracts.deadlines import Duty, deadline
from gridsettle_contracts.messages.receipts import KeptReceipt, Receipt
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.messages.sites import LISTED_LDS, TSO
from gridsettle_contracts.months import Month, stamp
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.metering.balancing import FIRST_PART23

ReportKey = tuple[Part, str]
"""A part, and the system that it describes."""
DeliveryState = Literal["owed", "issued", "received", "refused"]
DUTIES: Mapping[Part, Duty] = {23: Duty.PART23, 24: Duty.PART24}


class Delivery(BaseModel):
    """A report on its way. Only its latest revision is shown."""

    part: Part
    system: str
    sender: str
    recipient: str
    direction: Literal["out", "in"] = Field(description="`out` is issued by this installation.")
    state: DeliveryState = Field(description="`issued` has no receipt yet, and `received` counts at its recipient.")
    revision: int | None = None
    deadline: str = Field(description="The instant from which it is late.")
    answered: str | None = Field(None, description="When the recipient's receipt came.")
    cause: str | None = Field(None, description="Why it is refused.")


class Pulled(BaseModel):
    """The answer that a peer's report got here."""

    report: Report
    receipt: Receipt
    holds_while: str | None = None
    """What the answer was given against, so that it need not be worked out at each poll. Empty, it holds for good."""


class PeerContact(BaseModel):
    """How the pull from a peer goes."""

    reached: str | None = Field(None, description="When a pull last went through.")
    away_since: str | None = Field(None, description="When the pulls began to fail. It is null while they succeed.")
    cause: str | None = None


class PeerNote(BaseModel):
    recipient: str = ""
    contact: PeerContact = PeerContact()
    pulled: dict[str, Pulled] = {}
    """By the report's id."""


@dataclass(frozen=True)
class MonthReports:
    """What the input and the ledger say of a month's reports, apart from the receipts."""

    month: Month
    issued: Mapping[ReportKey, Report]
    owed: Mapping[ReportKey, str]
    """Those that this installation has yet to issue for the first time, with their recipients."""
    incoming: Mapping[ReportKey, tuple[str, int | None]]
    """Those that have come or are expected, with their recipients and the revisions that count."""

    def deliveries(self, receipts: Mapping[str, KeptReceipt], notes: Mapping[str, PeerNote]) -> list[Delivery]:
        found = [self._delivery(key, recipient, "out", "owed") for key, recipient in self.owed.items()]
        found += (self._issued(key, report, receipts.get(report.id)) for key, report in self.issued.items())
        incoming = {
            key: self._delivery(key, recipient, "in", "owed" if revision is None else "received", revision)
            for key, (recipient, revision) in self.incoming.items()
        }
        for peer, note in notes.items():
            # What a peer offers in another's name must not change how that one's report is shown.
            key: ReportKey = (23, note.recipient) if peer == TSO else (24, peer)
            for pulled in note.pulled.values():
                if pulled.report.month == self.month.text and pulled.receipt.cause:
                    incoming[key] = self._delivery(key, note.recipient, "in", "refused", pulled.report.revision)
                    incoming[key].cause = pulled.receipt.cause
        return sorted([*found, *incoming.values()], key=lambda d: (d.direction, d.part, d.system))

    def _issued(self, key: ReportKey, report: Report, receipt: KeptReceipt | None) -> Delivery:
        state: DeliveryState = "issued" if receipt is None else "refused" if receipt.cause else "received"
        delivery = self._delivery(key, report.recipient, "out", state, report.revision)
        if receipt:
            delivery.answered, delivery.cause = receipt.at, receipt.cause
        return delivery

    def _delivery(
        self,
        key: ReportKey,
        recipient: str,
        direction: Literal["out", "in"],
        state: DeliveryState,
        revision: int | None = None,
    ) -> Delivery:
        part, system = key
        return Delivery(
            part=part,
            system=system,
            sender=sender_of(part, system),
            recipient=recipient,
            direction=direction,
            state=state,
            revision=revision,
            deadline=stamp(deadline(DUTIES[part], self.month)),
        )


def sender_of(part: Part, system: str) -> str:
    return TSO if part == 23 else system


def month_reports(
    plan: MonthPlan, issued: Iterable[Report], drafted: Iterable[ReportKey], issuer: str | None
) -> MonthReports:
    """`drafted` are the reports that the data calls for. With no `issuer`, the installation acts for every operator."""

    def recipient_of(key: ReportKey) -> str:
        part, system = key
        above = plan.network.operator_of(system) if system in plan.network.sites else LISTED_LDS.get(system, "")
        return system if part == 23 else above

    last = {(report.part, report.system): report for report in sorted(issued, key=lambda report: report.revision)}
    revisions: dict[ReportKey, int | None] = dict.fromkeys(_expected(plan) if plan.month >= FIRST_PART23 else ())
    for part in DUTIES:
        revisions |= {(part, system): got.summary.version for system, got in plan.received.reports(part).items()}
    return MonthReports(
        plan.month,
        last,
        {key: recipient_of(key) for key in drafted if key not in last and issuer in (None, sender_of(*key))},
        {
            key: (recipient_of(key), revision)
            for key, revision in revisions.items()
            if issuer in (None, recipient_of(key))
        },
    )


def _expected(plan: MonthPlan) -> Iterator[ReportKey]:
    """By the sites' `expects`, as their bills wait. For an LDS, the Part 24 that is made from its Part 23 will do."""
    network = plan.network
    for ean, site in network.sites.items():
        is_lds = site.role == "lds"
        if is_lds and "part24" in site.expects:
            yield 24, ean
        if "part23" in site.expects and not (is_lds and plan.received.report(24, ean)):
            yield 23, ean if is_lds and network.sites_inside(ean) else network.operator_of(ean)


def untaken(notes: Mapping[str, PeerNote], month: Month) -> Iterator[Sentence]:
    """What a close must say, since it may bill without a report that a peer has issued."""
    for peer, note in notes.items():
        if note.contact.away_since:
            yield Sentence("exchange.away", peer=peer, since=note.contact.away_since)
        for pulled in note.pulled.values():
            if pulled.report.month == month.text and pulled.receipt.cause:
                yield Sentence(
                    "exchange.refused", peer=peer, revision=pulled.report.revision, cause=pulled.receipt.cause
                )
