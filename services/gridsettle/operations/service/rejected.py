"""Dealing with rejected messages. The ledger notes each, so that a rebuild does not list it again."""

import time
from collections.abc import Sequence

from gridsettle.operations.close import ledger_message
from gridsettle.operations.service.session import Service
from gridsettle.pipeline.acceptance import Unacceptable, parse_or_refuse
from gridsettle.pipeline.parsing import PARSERS
from gridsettle.store import rejections
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.ledger import RejectionsResolved
from gridsettle_contracts.messages.rejected import Rejected
from gridsettle_contracts.topics import Outgoing, Topic


def find(service: Service, ids: Sequence[str] | None) -> list[Rejected]:
    """These unresolved rejections, or all."""
    known = {rejected.id: rejected for rejected in rejections.unresolved(service.store)}
    ids = list(known) if ids is None else ids
    if unknown := [name for name in ids if name not in known]:
        raise Refusal(
            Problem(f"no unresolved rejection is {', '.join(unknown)}", remedy="See `gridsettle rejected list`.")
        )
    return [known[name] for name in dict.fromkeys(ids)]


def original(service: Service, rejected: Rejected) -> bytes:
    """The whole message, from the topic where it still is."""
    records = service.broker.read(rejected.id.rpartition("/")[0], rejected.offset, rejected.offset + 1)
    if not records:
        raise Refusal(f"Kafka no longer holds {rejected.id}")
    return records[0][1]


def resend(service: Service, chosen: Sequence[Rejected], mended: bytes | None = None) -> None:
    """Send the originals again, or a mended message in place of one. Nothing is sent if any would be rejected again."""
    messages, problems = [], []
    for rejected in chosen:
        topic, value = Topic(rejected.id.partition("/")[0]), original(service, rejected) if mended is None else mended
        try:
            if topic not in PARSERS:
                raise Unacceptable("invalid", "only `close` writes to the ledger")
            parse_or_refuse(PARSERS[topic], value, int(time.time() * 1000))
        except Unacceptable as fault:
            remedy = "Mend it (`rejected show`) and pass it with --file, or use `rejected dismiss`."
            problems.append(Problem(f"{rejected.id} would be rejected again: {fault}", remedy=remedy))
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
