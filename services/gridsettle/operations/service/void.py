"""Finding an input message in Kafka, and withdrawing it whatever its version."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any, Literal

from gridsettle.failures import Failure
from gridsettle.operations.decide import Signature, now_text
from gridsettle.operations.home import ledger_message
from gridsettle.operations.service.rivals import is_rival
from gridsettle.operations.service.session import Service
from gridsettle.operations.watching import Watcher
from gridsettle.pipeline.acceptance import Unacceptable, parse_or_refuse
from gridsettle.pipeline.ingest import INPUT_TOPICS
from gridsettle.pipeline.voids import VOIDABLE, sha256_of
from gridsettle.store.voids import read_epoch, voids_in
from gridsettle.stream.batches import Record
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.ledger_input import MessageVoided
from gridsettle_contracts.months import Month, stamp
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.topics import Topic
from gridsettle_contracts.values import Model

_PLACE = re.compile(r"([a-z]+)/([0-9]{1,9})/([0-9]{1,18})")
_OF_VALUES = (Topic.READINGS, Topic.ACTIVATIONS)
_ENCODED = re.compile(rb"\\|data_base64")
"""An escape or an envelope, in which an EAN's digits need not show."""
_SHOWN_CHARACTERS = 200


class SentMessage(Model):
    place: str
    """`<name>/<partition>/<offset>`, as `void` takes it."""
    sent: str
    state: Literal["accepted", "voided"]
    beginning: str


def messages(service: Service, ean: str | None, month: Month | None, watcher: Watcher) -> list[SentMessage]:
    """The accepted messages that name the EAN and bear on the month, oldest first. It reads the whole input."""
    if not (ean or month):
        raise Refusal(Sentence("service:give_ean_month"))
    ends, epoch = service.broker.end_offsets(VOIDABLE), read_epoch(service.store)
    found = []
    for topic, voidable in VOIDABLE.items():
        for record, message in _scan(service, topic, ends, ean or "", watcher):
            months = list(voidable.months(message))
            names_it = not ean or ean == voidable.subject(message) or ean.encode() in (record.value or b"")
            if names_it and (month is None or (month.text in months if months else ean)):
                found.append((record.timestamp, topic, record.partition, record.offset, sha256_of(message), record))
    copies, listed = Counter[str](), []
    for sent_ms, topic, partition, offset, sha256, record in sorted(found):
        copies[sha256] += 1
        void = voids_in(service.store, epoch, topic).get(sha256)
        message = SentMessage(
            place=f"{topic.place(partition)}/{offset}",
            sent=stamp(datetime.fromtimestamp(sent_ms / 1000, UTC)),
            state="voided" if void and copies[sha256] <= void.copies else "accepted",
            beginning=(record.value or b"")[:_SHOWN_CHARACTERS].decode(errors="ignore"),
        )
        listed.append(message)
    return listed


def void(service: Service, place: str, signature: Signature, watcher: Watcher) -> MessageVoided:
    """Every copy of the message that was sent so far is withdrawn. It returns once the workers have applied that."""
    if not signature.reason.strip():
        raise Refusal(Sentence("void.no_reason"))
    *rivals, record = service.persevere(lambda: _records(service, place, signature, watcher))
    service.broker.send(ledger_message(each, "void") for each in (*rivals, record))
    try:
        service.persevere(service.caught_up)
    except Failure as failure:
        raise Failure(Sentence("service:void_record_workers", failure=str(failure))) from None
    return record


def _records(service: Service, place: str, signature: Signature, watcher: Watcher) -> list[MessageVoided]:
    """The message's own is the last. Before it go those of what stands in for the other side of a restored conflict."""
    match = _PLACE.fullmatch(place)
    topic = next((topic for topic in VOIDABLE if match and topic.value == match[1]), None)
    if match is None or topic is None:
        raise Refusal(Sentence("void.not_a_place", place=place[:60], topics=tuple(t.value for t in VOIDABLE)))
    ends = service.caught_up(needs_worker=True, evaluated=False)
    partition, offset = topic.place(int(match[2])), int(match[3])
    records = list(service.broker.records(partition, offset, offset + 1)) if offset < ends.get(partition, 0) else []
    if not records:
        raise Refusal(Sentence("void.no_message", place=place))
    try:
        message = _parsed(topic, records[0])
    except Unacceptable:
        raise Refusal(Sentence("void.rejected", place=place)) from None
    if any(service.broker.first_offset(name) for name in _places(topic, ends)):
        raise Refusal(Sentence("void.records_deleted", topic=topic.named(service.settings.prefix)))
    subject, sha256 = VOIDABLE[topic].subject(message), sha256_of(message)
    copies = Counter[str]()
    for record, other in _scan(service, topic, ends, subject, watcher):
        if (found := sha256_of(other)) == sha256 or is_rival(record.value or b"", sha256):
            copies[found] += 1
    own = MessageVoided(
        topic=topic.value,
        sha256=sha256,
        copies=copies.pop(sha256),
        subject=subject,
        months=tuple(VOIDABLE[topic].months(message)),
        place=place,
        actor=signature.name,
        reason=signature.reason,
        at=now_text(),
    )
    return [*(own.model_copy(update={"sha256": rival, "copies": count}) for rival, count in copies.items()), own]


def _places(topic: Topic, ends: Mapping[str, int]) -> list[str]:
    return sorted(place for place in ends if place.startswith(f"{topic.value}/"))


def _parsed(topic: Topic, record: Record) -> Any:
    return parse_or_refuse(INPUT_TOPICS[topic].parse, record.value, record.timestamp)


def _scan(
    service: Service, topic: Topic, ends: Mapping[str, int], ean: str, watcher: Watcher
) -> Iterator[tuple[Record, Any]]:
    """A topic's accepted messages. Values that cannot be of this EAN are not even parsed."""
    digits = ean.encode() if topic in _OF_VALUES else b""
    places, done = _places(topic, ends), 0
    total = sum(ends[place] for place in places)
    with watcher.step(Sentence("service:reading", topic=topic.value)) as progress:
        for place in places:
            for record in service.broker.records(place, 0, ends[place]):
                if record.offset % 10_000 == 0:
                    progress(done + record.offset, total)
                if (value := record.value) and (digits in value or _ENCODED.search(value)):
                    with suppress(Unacceptable):
                        yield record, _parsed(topic, record)
            done += ends[place]
