"""One pull from one peer: list, download, check the hash, publish and answer. Every step can be repeated."""

import asyncio
import hashlib
from datetime import datetime
from functools import partial

import structlog

from gridsettle.failures import Failure
from gridsettle.operations.exchange.clerk import Clerk
from gridsettle.operations.exchange.client import MAX_REPORT_BYTES, Offer, PeerClient, PeerFault, TooLarge, client_of
from gridsettle.operations.exchange.peers import Peer
from gridsettle.operations.exchange.placing import (
    Unreadable,
    check_entitled,
    refusal,
    summary_in,
    system_of,
    take_summary,
)
from gridsettle.operations.service.session import Service
from gridsettle.settlement.deliveries import PeerContact, PeerNote, Pulled
from gridsettle.store.connection import Store
from gridsettle.store.deliveries import inputs_stamp
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.receipts import MAX_CAUSE_LENGTH, Receipt
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.months import stamp

MAX_REPORTS = 400
"""Of one peer, which has one to give for each month. The newest months are taken."""
_FOR_GOOD = ""
log = structlog.get_logger()


async def pull(peer: Peer, own: str, clerk: Clerk, last: PeerNote, now: datetime) -> PeerNote:
    """What is known of the peer afterwards. Raises `Failure` only if this installation's own servers fail."""
    pulled, faults = dict(last.pulled), list[str]()
    try:
        async with client_of(peer) as client:
            offers = _latest([pair for pair in await client.inbox(own) if pair[0].month >= (peer.first_month or "")])
            pulled = {key: known for key, known in pulled.items() if key in offers}
            for report, offer in offers.values():
                known = pulled.get(report.id)
                try:
                    if known is None or not await asyncio.to_thread(_still_holds, clerk.store, known, report):
                        known = pulled[report.id] = await _judged(client, clerk, report, peer.system, own)
                    if not offer.has(known.receipt):
                        await client.answer(report, known.receipt)
                        log.info("report answered", report=report.id, **known.receipt.model_dump(exclude_none=True))
                except PeerFault as fault:  # one report that cannot be had must not keep back the others
                    faults.append(str(fault))
    except (PeerFault, Refusal) as fault:
        faults.append(str(fault))
    except Failure:
        raise
    except Exception as error:  # Whatever stops the pulls must show, or no alert would fire.
        if not last.contact.cause:
            log.exception("pull failed", peer=peer.system)
        faults.append(f"the pull failed with {error!r:.200}; please report this")
    if not faults:
        return PeerNote(recipient=own, contact=PeerContact(reached=stamp(now)), pulled=pulled)
    away_since = last.contact.away_since or stamp(now)
    contact = PeerContact(reached=last.contact.reached, away_since=away_since, cause=faults[0])
    return PeerNote(recipient=own, contact=contact, pulled=pulled)


def _latest(offers: list[tuple[Report, Offer]]) -> dict[str, tuple[Report, Offer]]:
    """A revision replaces all before it, so only the last of each report is taken."""
    by_revision = sorted(offers, key=lambda pair: pair[0].revision)
    last = {(report.month, report.part, report.system): (report, offer) for report, offer in by_revision}
    return {last[key][0].id: last[key] for key in sorted(last, reverse=True)[:MAX_REPORTS]}


def _still_holds(store: Store, known: Pulled, report: Report) -> bool:
    return known.report == report and known.holds_while in (_FOR_GOOD, inputs_stamp(store, report.month))


async def _judged(client: PeerClient, clerk: Clerk, report: Report, peer: str, own: str) -> Pulled:
    """A refusal is judged again when the sites or the month's reports change here."""
    holds_while: str | None = await clerk.run(partial(_caught_up, report.month))
    try:
        await clerk.run(lambda service: check_entitled(service, report, peer, own))
        if report.size_bytes > MAX_REPORT_BYTES:
            raise refusal("too_large", limit=MAX_REPORT_BYTES)
        try:
            content = await client.download(report)
        except TooLarge:
            content = b""
        if hashlib.sha256(content).hexdigest() != report.sha256:
            holds_while = None  # the next download may be whole
            raise refusal("hash")
        await clerk.run(partial(_take, report, content))
    except Refusal as fault:
        receipt = Receipt(status="refused", cause=str(fault)[:MAX_CAUSE_LENGTH])
        holds_while = _FOR_GOOD if isinstance(fault, Unreadable) else holds_while
        return Pulled(report=report, receipt=receipt, holds_while=holds_while)
    return Pulled(report=report, receipt=Receipt(status="accepted"), holds_while=_FOR_GOOD)


def _caught_up(month: str, service: Service) -> str:
    service.caught_up(evaluated=False)
    return inputs_stamp(service.store, month)


def _take(report: Report, content: bytes, service: Service) -> None:
    take_summary(service, summary_in(service, report, content), system_of(service, report))
