"""The voids in force. Each new one changes the epoch, which therefore guards whatever was read here."""

from collections.abc import Iterable
from functools import lru_cache

from gridsettle.store.connection import Store
from gridsettle_contracts.messages.ledger_input import MessageVoided
from gridsettle_contracts.topics import Topic


def read_epoch(store: Store) -> str:
    return str((store.call("HGET", store.keys.meta, "epoch") or b"").decode())


@lru_cache(maxsize=16)
def voids_in(store: Store, epoch: str, topic: Topic) -> dict[str, MessageVoided]:
    """By the SHA-256 of the content. `epoch` must have been read before."""
    held = store.hash(store.keys.voids(topic))
    return {sha256: MessageVoided.model_validate_json(text) for sha256, text in held.items()}


def unarchived(store: Store, month: str) -> frozenset[str]:
    """The keys of the series that a void has touched. They stay in Redis, as an archive may hold the voided value."""
    return names_in(store.call("SMEMBERS", store.keys.unarchived(month)))


def names_in(reply: Iterable[bytes]) -> frozenset[str]:
    return frozenset(name.decode() for name in reply)
