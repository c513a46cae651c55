"""Taking in a received Part 23 or 24, from a peer or from the inbox folder, and telling whether it counts."""

import tempfile
import time
from pathlib import Path

from gridsettle.operations.service.publish import check_publishable, messages_of
from gridsettle.operations.service.session import Service
from gridsettle.settlement.drafts import MonthPlan
from gridsettle.settlement.inputs import Inputs
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.messages.sites import TSO
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence, joined


class Unreadable(Refusal):
    """No change at the recipient can mend it."""


def refusal(kind: str, **values: str | int) -> Refusal:
    return Refusal(Problem(Sentence(f"exchange.{kind}", **values)))


def check_entitled(service: Service, report: Report, peer: str, own: str) -> None:
    """(4.31), (4.32): Part 23 comes from the TSO about our system, and Part 24 from an LDS below about itself."""
    wanted = (23, own) if peer == TSO else (24, peer)
    if (report.part, report.system, report.sender, report.recipient) != (*wanted, peer, own):
        raise refusal("not_entitled", peer=peer, own=own, part=wanted[0], system=wanted[1])
    network, lds = service.mirror.catalog().network(Month.parse(report.month)), system_of(service, report)
    if report.part == 24 and not (network.is_lds(lds) and network.operator_of(lds) == own):
        raise refusal("not_below", peer=peer, own=own, month=report.month)


def system_of(service: Service, report: Report) -> str:
    """As it is known here. An LDS that has an id, as `sv` has, is a site with an EAN to the system above it."""
    eans = service.mirror.catalog().operator_eans if report.part == 24 else {}
    return eans.get(report.system, report.system)


def summary_in(service: Service, report: Report, content: bytes) -> Summary:
    """It names its system wherever the EAN is known, so that no later change of sites can place it elsewhere."""
    from gridsettle.readers.summaries.files import read_summary  # the readers are slow to load

    with tempfile.TemporaryDirectory(prefix="gridsettle-") as folder:
        path = Path(folder, f"report-{report.month}.csv")
        path.write_bytes(content)
        try:
            summary = read_summary(path)
        except Refusal as fault:
            first = fault.problems[0]
            raise Unreadable(Problem(first.cause, report.file, first.row)) from None
    if (summary.part, summary.month) != (report.part, report.month):
        raise Unreadable(Problem(Sentence("exchange.other_content", part=summary.part, month=summary.month)))
    ean = report.system if report.system.isdigit() else service.mirror.catalog().operator_eans.get(report.system)
    if ean and summary.system not in (None, ean):
        raise refusal("other_system", found=summary.system or "", system=ean)
    return summary.model_copy(update={"system": ean or summary.system, "version": report.revision})


def take_summary(service: Service, summary: Summary, system: str | None = None) -> None:
    """Publish it, unless it is there already. Raises `Refusal` unless it is then the one that counts.

    One that cannot be placed, or not with `system`, is not published. One that clashes with another of its revision
    is, since the conflict is what keeps the bills provisional.
    """
    month, part = Month.parse(summary.month), summary.part
    alone = MonthPlan(month, service.mirror.catalog(), [summary]).received
    if not alone.reports(part):
        raise refusal("unplaced", cause=joined(" ", alone.unplaced))
    [(placed, own)] = alone.reports(part).items()
    if system not in (None, placed):
        raise refusal("other_system", found=placed, system=system or "")
    counting = service.mirror.plan(month).received.report(part, placed)
    if not counting or (counting.summary.version, counting.fingerprint) != (summary.version, own.fingerprint):
        inputs = Inputs(summaries=[summary])
        check_publishable(inputs, 0, time.time())
        service.broker.send(messages_of(inputs, 0))
        service.caught_up(evaluated=False)
        counting = service.mirror.plan(month).received.report(part, placed)
    if counting is None:
        raise refusal("not_ingested")
    if counting.conflict:
        raise refusal("conflict", revision=counting.summary.version)
    if counting.fingerprint != own.fingerprint:
        raise refusal("outranked", revision=counting.summary.version)
