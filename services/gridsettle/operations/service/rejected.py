"""Dealing with rejected messages. The ledger notes each, so that a rebuild does not list it again."""

import time
from collections.abc import Sequence
from pathlib import Path

from gridsettle.operations.close import ledger_message
from gridsettle.operations.service.session import Service
from gridsettle.operations.watching import Watcher
from gridsettle.pipeline.acceptance import Unacceptable, parse_or_refuse, rejection
from gridsettle.pipeline.ingest import INPUT_TOPICS
from gridsettle.pipeline.ledger import parse_record
from gridsettle.store import rejections
from gridsettle.store.commit import Commit
from gridsettle.stream.batches import Batch, Record
from gridsettle_contracts.encodings import text_of
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.limits import MAX_MESSAGE_BYTES
from gridsettle_contracts.messages.ledger import RejectionsResolved
from gridsettle_contracts.messages.rejected import Rejected
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.topics import Outgoing, Topic


def unresolved(service: Service, month: Month | None, watcher: Watcher) -> list[Rejected]:
    """With a month, those that may bear on it."""
    watcher.tell(service.lag())
    store, name = service.store, month.text if month else None
    beyond = _unlisted(service, rejections.MAX_LISTED)
    if (more := rejections.count_unlisted(store) - len(beyond)) > 0:
        watcher.tell([Sentence("rejections.more", count=more)])
    return rejections.unresolved(store, name) + [r for r in beyond if name is None or r.month in (name, None)]


def _unlisted(service: Service, limit: int) -> list[Rejected]:
    """The first of those for which the list had no room, judged again from their records."""
    found: list[Rejected] = []
    for place, offsets in rejections.unlisted(service.store):
        if not (wanted := offsets[: limit - len(found)]):
            break
        topic = Topic(place.partition("/")[0])
        records = {record.offset: record for record in service.broker.records(place, wanted[0], wanted[-1] + 1)}
        for record in filter(None, map(records.get, wanted)):
            batch = Batch(topic, record.partition, record.offset, record.offset + 1, [record])
            found.append(rejection(batch, record, _fault_of(topic, record)).model_copy(update={"message": ""}))
    return found


def _fault_of(topic: Topic, record: Record) -> Unacceptable:
    try:
        parse_or_refuse(
            INPUT_TOPICS[topic].parse if topic in INPUT_TOPICS else parse_record, record.value, record.timestamp
        )
    except Unacceptable as fault:
        return fault
    return Unacceptable("invalid", Sentence("service:not_accepted_when"))


def _fill_list(service: Service) -> None:
    """Into the room that resolved ones have left, so that a close and the status name the next ones."""
    store = service.store
    room = rejections.MAX_LISTED - store.call("HLEN", store.keys.rejected)
    found = _unlisted(service, max(0, room))
    for start in range(0, len(found), 1_000):
        commit = Commit(store)
        rejections.put_listed(commit, found[start : start + 1_000])
        commit.apply()


def mended_from(file: Path, ids: Sequence[str] | None) -> bytes:
    """The message that is to be sent in place of one rejection."""
    if len(ids or ()) != 1:
        raise Refusal(Sentence("service:file_replaces_one"))
    if file.stat().st_size > MAX_MESSAGE_BYTES:
        raise Refusal(Sentence("service:larger_than_message", file=file, limit=MAX_MESSAGE_BYTES))
    return text_of(file.read_bytes()).encode()


def find(service: Service, ids: Sequence[str] | None) -> list[Rejected]:
    """These unresolved rejections, or all that `unresolved` gives."""
    known = {rejected.id: rejected for rejected in rejections.unresolved(service.store)}
    if ids is None or not known.keys() >= set(ids):
        known |= {rejected.id: rejected for rejected in _unlisted(service, rejections.MAX_LISTED)}
    ids = list(known) if ids is None else ids
    if unknown := [name for name in ids if name not in known]:
        raise Refusal(
            Problem(
                Sentence("service:no_unresolved_rejection", unknown=", ".join(unknown)),
                remedy=Sentence("service:see_gridsettle_rejected"),
            )
        )
    return [known[name] for name in dict.fromkeys(ids)]


def original(service: Service, rejected: Rejected) -> bytes:
    """The whole message, from the topic where it still is."""
    records = service.broker.read(rejected.id.rpartition("/")[0], rejected.offset, rejected.offset + 1)
    if not records:
        raise Refusal(Sentence("service:kafka_no_longer", id=rejected.id))
    return records[0][1]


def resend(service: Service, chosen: Sequence[Rejected], mended: bytes | None = None) -> None:
    """Send the originals again, or a mended message in place of one. Nothing is sent if any would be rejected again."""
    messages, problems = [], []
    for rejected in chosen:
        topic, value = Topic(rejected.id.partition("/")[0]), original(service, rejected) if mended is None else mended
        try:
            if topic not in INPUT_TOPICS:
                raise Unacceptable("invalid", Sentence("service:only_close_writes"))
            parse_or_refuse(INPUT_TOPICS[topic].parse, value, int(time.time() * 1000))
        except Unacceptable as fault:
            remedy = Sentence("service:mend_rejected_show")
            problems.append(
                Problem(Sentence("service:would_rejected_again", id=rejected.id, fault=str(fault)), remedy=remedy)
            )
        messages.append(Outgoing(topic, rejected.ean or "", value))
    if problems:
        raise Refusal(*problems)
    service.caught_up(needs_worker=True, evaluated=False)
    service.broker.send(messages)
    dismiss(service, chosen)


def dismiss(service: Service, chosen: Sequence[Rejected]) -> None:
    ids = tuple(rejected.id for rejected in chosen)
    records = (RejectionsResolved(ids=ids[start : start + 1_000]) for start in range(0, len(ids), 1_000))
    service.broker.send(ledger_message(record, "resolved") for record in records)
    service.ledger_applied()
    _fill_list(service)
