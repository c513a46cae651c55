"""Receipts, as the ledger gave them, and what the pulls from peers have found."""

from collections.abc import Collection

from gridsettle.settlement.deliveries import PeerNote
from gridsettle.store.connection import Store
from gridsettle_contracts.messages.receipts import KeptReceipt


def receipts(store: Store) -> dict[str, KeptReceipt]:
    """By the report's id."""
    return {report: KeptReceipt.model_validate_json(text) for report, text in store.hash(store.keys.receipts).items()}


def receipts_of(store: Store, reports: Collection[str]) -> dict[str, KeptReceipt]:
    texts = store.call("HMGET", store.keys.receipts, *reports) if reports else []
    return {report: KeptReceipt.model_validate_json(text) for report, text in zip(reports, texts, strict=True) if text}


def peer_notes(store: Store) -> dict[str, PeerNote]:
    return {peer: PeerNote.model_validate_json(text) for peer, text in sorted(store.hash(store.keys.peers).items())}


def peer_note(store: Store, peer: str) -> PeerNote:
    text = store.call("HGET", store.keys.peers, peer)
    return PeerNote.model_validate_json(text) if text else PeerNote()


def put_peer_note(store: Store, peer: str, note: PeerNote, life_s: int) -> None:
    """The notes run out once no worker has peers. Nothing is lost with them, as the next pull finds it all again."""
    store.atomically([("HSET", store.keys.peers, peer, note.model_dump_json()), ("EXPIRE", store.keys.peers, life_s)])


def keep_peers(store: Store, peers: Collection[str]) -> None:
    if gone := set(store.texts("HKEYS", store.keys.peers)).difference(peers):
        store.call("HDEL", store.keys.peers, *gone)


def inputs_stamp(store: Store, month: str) -> str:
    """It changes with each new entry of the sites, and each received report of the month."""
    keys = store.keys
    return repr(store.call("HMGET", keys.log_heads, keys.sites, keys.summaries(month)))


def put_inbox_counts(store: Store, waiting: int, failed: int, life_s: int) -> None:
    key = store.keys.inbox
    store.atomically([("HSET", key, "waiting", waiting, "failed", failed), ("EXPIRE", key, life_s)])


def inbox_counts(store: Store) -> dict[str, int]:
    """The inbox folder's files, by `waiting` and `failed`. Empty if no worker has an inbox."""
    return {name: int(count) for name, count in store.hash(store.keys.inbox).items()}
