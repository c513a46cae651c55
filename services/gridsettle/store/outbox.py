"""The outbox: messages that a commit has promised and Kafka does not have yet."""

from collections.abc import Mapping, Sequence

from gridsettle.store.connection import Command, Store
from gridsettle_contracts.topics import Outgoing, Topic


def peek(store: Store, count: int) -> tuple[list[bytes], list[Outgoing]]:
    """The oldest messages, and their ids."""
    entries = store.call("XRANGE", store.keys.outbox, "-", "+", "COUNT", count)
    messages = [Outgoing(Topic(fields[1].decode()), fields[3].decode(), fields[5]) for _, fields in entries]
    return [entry[0] for entry in entries], messages


def sent_offsets(store: Store) -> dict[str, int]:
    """How far each output partition is known to hold only what the outbox sent, in its order."""
    return {place: int(offset) for place, offset in store.hash(store.keys.sent).items()}


def acknowledge(store: Store, ids: Sequence[bytes], sent: Mapping[str, int]) -> None:
    commands: list[Command] = [("HSET", store.keys.sent, place, offset) for place, offset in sent.items()]
    store.atomically([("XDEL", store.keys.outbox, *ids), *commands])


def depth(store: Store) -> int:
    return int(store.call("XLEN", store.keys.outbox))


def newest_id(store: Store) -> bytes | None:
    entries = store.call("XREVRANGE", store.keys.outbox, "+", "-", "COUNT", 1)
    return entries[0][0] if entries else None


def holds_up_to(store: Store, entry_id: bytes) -> bool:
    return bool(store.call("XRANGE", store.keys.outbox, "-", entry_id, "COUNT", 1))
