"""The outbox: messages that a commit has promised and Kafka does not have yet."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

from gridsettle.store.commit import Commit, Reset, Stale
from gridsettle.store.connection import Store
from gridsettle_contracts.topics import Outgoing, Topic


def peek(store: Store, count: int) -> tuple[str, list[bytes], list[Outgoing]]:
    """The epoch, and the oldest messages with their ids."""
    epoch = store.call("HGET", store.keys.meta, "epoch") or b""
    entries = store.call("XRANGE", store.keys.outbox, "-", "+", "COUNT", count)
    messages = [Outgoing(Topic(fields[1].decode()), fields[3].decode(), fields[5]) for _, fields in entries]
    return epoch.decode(), [entry[0] for entry in entries], messages


def sent_offsets(store: Store) -> dict[str, int]:
    """How far each output partition is known to hold only what the outbox sent, in its order."""
    return {place: int(offset) for place, offset in store.hash(store.keys.sent).items()}


def acknowledge(store: Store, ids: Sequence[bytes]) -> bool:
    """Whether all were still waiting. If not, another relay has sent them too, and perhaps newer ones before ours."""
    return int(store.call("XDEL", store.keys.outbox, *ids)) == len(ids)


def note_sent(store: Store, epoch: str, sent: Mapping[str, int]) -> None:
    """Unless Redis has lost writes since `epoch`, and so may not know what was sent. The audit then finds it."""
    commit = Commit(store)
    commit.when_full = True
    commit.within(epoch)
    commit.do_for_all(("HSET", store.keys.sent), [word for pair in sent.items() for word in pair])
    with suppress(Stale, Reset):
        commit.apply()


def depth(store: Store) -> int:
    return int(store.call("XLEN", store.keys.outbox))


def newest_id(store: Store) -> bytes | None:
    entries = store.call("XREVRANGE", store.keys.outbox, "+", "-", "COUNT", 1)
    return entries[0][0] if entries else None


def holds_up_to(store: Store, entry_id: bytes) -> bool:
    return bool(store.call("XRANGE", store.keys.outbox, "-", entry_id, "COUNT", 1))
