"""The holds, locks and acceptances that stand, and since when each site has been held for review."""

from collections.abc import Iterable
from datetime import UTC, datetime
from functools import lru_cache

from gridsettle.settlement.oversight import Oversight
from gridsettle.store.commit import Commit
from gridsettle.store.connection import Store
from gridsettle_contracts.messages.decisions import Decision


@lru_cache(maxsize=10_000)
def _decision(text: bytes) -> Decision:
    return Decision.model_validate_json(text)


def oversight_from(store: Store, texts: Iterable[bytes | None]) -> Oversight:
    return Oversight.of(store.limits, map(_decision, filter(None, texts)))


def read_oversight(store: Store, month: str) -> Oversight:
    return oversight_from(store, store.call("HVALS", store.keys.decisions(month)))


def note_review(commit: Commit, month: str, site: str, since_ms: int | None) -> None:
    """A site that is in review already keeps its time. None ends the review."""
    key = commit.keys.in_review(month)
    commit.do(*(("HDEL", key, site) if since_ms is None else ("HSETNX", key, site, since_ms)))


def in_review_since(store: Store, month: str) -> dict[str, datetime]:
    noted = store.hash(store.keys.in_review(month))
    return {site: datetime.fromtimestamp(int(since_ms) // 1000, UTC) for site, since_ms in noted.items()}
