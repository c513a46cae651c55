"""Putting a backup, or a folder with a ledger, into an empty prefix. It only sends messages, so it needs no worker.

The ledger gets a note that a restore has begun, the input topics get the input, and the ledger gets the records, the
locks and a note of the end. Input may be sent twice. The records may not, so a second run goes on after the last.
"""

import hashlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import datetime
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from pydantic_core import from_json

from gridsettle.failures import Failure
from gridsettle.operations.decide import Signature
from gridsettle.operations.home import ledger_message
from gridsettle.operations.service.later_issues import last_invoice_records, later_issues
from gridsettle.operations.service.moment import LEDGER
from gridsettle.operations.service.restorable import Restorable, restorable
from gridsettle.operations.service.session import Service
from gridsettle.operations.service.travelling import travels
from gridsettle.operations.watching import Watcher
from gridsettle.store.anchors import read_anchors
from gridsettle.stream.anchors import Diverged
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.restoring import RestoreNoted
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.topics import INPUTS, Outgoing, Topic

_REASON_CHARACTERS = 2_000


class Restored(NamedTuple):
    locked: list[str]
    """The months."""
    later_statements: int
    """How many came from `issued`."""
    was_done: bool
    """An earlier run had ended, so nothing was sent."""
    notes: list[str]


def restore(
    service: Service,
    folder: Path,
    issued: Path | None,
    last_invoices: Iterable[str],
    signature: Signature,
    watcher: Watcher,
) -> Restored:
    source = restorable(folder, watcher)
    later = later_issues(issued, source.ledger, source.first_month) if issued else {}
    added = [record for month in sorted(later) for record in later[month]]
    added += last_invoice_records(last_invoices, source.ledger)
    with source.ledger.database.transaction(writing=False):  # so a close of the folder cannot come in between
        digest = hashlib.sha256(source.sha256.encode())
        for record in chain(_ledger_of(source), added):
            digest.update(record.value)
        service.broker.ensure_topics()
        begun = _begun(service, RestoreNoted(sha256=digest.hexdigest(), actor=signature.name, at=signature.now()))
        months = sorted({*source.months, *source.ledger.months(), *later, *_months_since(source.taken, begun.at)})
        months = [month for month in months if month >= source.first_month]

        def records() -> Iterator[Outgoing]:
            yield ledger_message(begun, "restore")
            # A hold or a lock would bar the statements that were issued once it had ended.
            yield from _ledger_of(source, decisions=False)
            yield from added
            yield from _ledger_of(source, decisions=True)
            yield from (_lock(source, month, begun) for month in months)
            yield ledger_message(begun.model_copy(update={"ended": True}), "restore")

        sent, was_done = _compare(service, records())
        if not was_done:
            with watcher.step("Restoring"):
                service.broker.send(islice(records(), sent, 1))
                if sent <= 1:
                    service.broker.send(source.messages())
                service.broker.send(islice(records(), max(sent, 1), None))
            if not _compare(service, records())[1]:
                raise _disturbed(service)
    return Restored(months, sum(map(len, later.values())), was_done, list(source.notes))


def _ledger_of(source: Restorable, *, decisions: bool | None = None) -> Iterator[Outgoing]:
    for kind, subject, text in source.ledger.in_order():
        if travels(kind) and decisions in (None, kind == "decision"):
            yield Outgoing(Topic.LEDGER, subject, text)


def _on_topic(service: Service) -> Iterator[bytes]:
    """The ledger's records, less those that a worker adds by itself."""
    for record in service.broker.records(LEDGER, 0, service.broker.end_offsets([Topic.LEDGER])[LEDGER]):
        with suppress(ValueError, TypeError, KeyError):  # somebody else's message
            if (kind := from_json(value := record.value or b"")["kind"]) == "restore" or travels(kind):
                yield value


def _begun(service: Service, new: RestoreNoted) -> RestoreNoted:
    """The note of an earlier run of this restore, or the new one if the prefix is empty."""
    prefix, first = service.settings.prefix, next(_on_topic(service), None)
    try:
        service.broker.check_anchors(*read_anchors(service.store))
    except Diverged:
        raise Refusal(Sentence("restore.redis_not_empty", prefix=prefix)) from None
    if first is None and not any(service.broker.end_offsets(INPUTS, stable=False).values()):
        return new
    if first is None or from_json(first)["kind"] != "restore":
        raise Refusal(Sentence("restore.not_empty", prefix=prefix))
    if (earlier := RestoreNoted.model_validate_json(first)).sha256 != new.sha256:
        raise Refusal(Sentence("restore.of_another", prefix=prefix))
    return earlier


def _compare(service: Service, records: Iterator[Outgoing]) -> tuple[int, bool]:
    """How many of them the ledger begins with, and whether that is all."""
    count, found = 0, _on_topic(service)
    for record in records:
        if (value := next(found, None)) is None:
            return count, False
        if value != record.value:
            raise _disturbed(service)
        count += 1
    return count, True


def _disturbed(service: Service) -> Failure:
    return Failure(Sentence("restore.disturbed", prefix=service.settings.prefix))


def _months_since(taken: str | None, now: str) -> Iterator[str]:
    """Those that have ended since the backup was taken. It lacks them, and the original may have closed them."""
    month, current = (Month.of(datetime.fromisoformat(at)) for at in (taken or now, now))
    while month < current:
        yield month.text
        month = month.plus(1)


def _lock(source: Restorable, month: str, begun: RestoreNoted) -> Outgoing:
    reason: str = Sentence("restore.lock", taken=source.taken) if source.taken else Sentence("restore.lock.folder")
    if (earlier := source.ledger.oversight(month).lock) and earlier.reason:
        reason = Sentence("restore.lock.again", reason=reason, actor=earlier.actor, earlier=earlier.reason)
    lock = Signature(begun.actor, reason[:_REASON_CHARACTERS], begun.at).on("lock", Month.parse(month))
    return ledger_message(lock, month)
