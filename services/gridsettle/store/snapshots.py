"""What evaluate last found and said about each site-month, and the maxima."""

import secrets
from collections.abc import Iterator, Sequence
from decimal import Decimal

from gridsettle.store.commit import Commit, Guard
from gridsettle.store.connection import Argument, Store, as_dict
from gridsettle_contracts.messages.overruns import Overrun
from gridsettle_contracts.messages.statements import FeedFigures
from gridsettle_contracts.values import Exact, Model


class Standing(Model):
    """A site-month in brief, for monitoring."""

    operator: str
    revision: int = 0
    """The last issued one, or 0."""
    pending: bool = False
    """Whether anything differs from the last issue, or nothing is issued."""
    delta: Exact = Decimal(0)
    held: bool = False
    """Whether a close would have to pass it by."""
    fault: str | None = None
    conflicts: int = 0
    missing_quarter_hours: int = 0
    """In the whole month, those yet to come included."""
    newest_slot: int | None = None
    """The last quarter-hour that has all its values."""
    missing_before_newest: int = 0
    owes_part24: bool = False
    """For an LDS: its sites call for a Part 24."""


class Snapshot(Model):
    standing: Standing | None = None
    overruns: tuple[Overrun, ...] = ()
    """The last message of each id on `overruns`."""
    overruns_in_doubt: bool = False
    """The topic may show something else, so all are sent again."""
    statement: str = ""
    """The last on `charges`: an issued id, a provisional statement's checksum, or `?` when in doubt."""
    statement_at_ms: int = 0
    revision: int = 0
    """The last issued revision when this was written."""
    terms: str = ""
    """The name of the terms on which it was evaluated."""


def guard_stamp(commit: Commit, month: str, site: str, stamp: bytes | None) -> None:
    """Let the commit pass only if nobody has evaluated or issued the site-month since `stamp` was read."""
    commit.guards.append(Guard(commit.keys.stamps(month), site, stamp or ""))
    restamp(commit, month, site)


def restamp(commit: Commit, month: str, site: str) -> None:
    commit.do("HSET", commit.keys.stamps(month), site, secrets.token_hex(6))


def put_snapshot(commit: Commit, month: str, site: str, snapshot: Snapshot) -> None:
    commit.do("HSET", commit.keys.snapshots(month), site, snapshot.model_dump_json(exclude_defaults=True))


def put_maxima(commit: Commit, month: str, site: str, feeds: Sequence[FeedFigures]) -> None:
    fields: list[Argument] = []
    for feed in feeds:
        for name, peak in (("gross", feed.peak), ("net", feed.net_peak)):
            if peak is not None:
                fields += (f"{feed.feed}:{name}_w", int(peak.power_kw * 1000), f"{feed.feed}:{name}_start", peak.start)
    key = commit.keys.maxima(month, site)
    commit.do("DEL", key)
    commit.do_for_all(("HSET", key), fields)


def read_maxima(store: Store, month: str, site: str) -> dict[str, str]:
    return {name: value.decode() for name, value in store.hash(store.keys.maxima(month, site)).items()}


def read_snapshot(store: Store, month: str, site: str) -> tuple[Snapshot, bytes | None]:
    """With its stamp."""
    keys = store.keys
    text, stamp = store.atomically([("HGET", keys.snapshots(month), site), ("HGET", keys.stamps(month), site)])
    return Snapshot.model_validate_json(text) if text else Snapshot(), stamp


def scan_snapshots(store: Store, month: str) -> Iterator[tuple[str, Snapshot]]:
    """Each site's, once, without blocking Redis."""
    cursor, seen = b"0", set()
    while True:
        cursor, page = store.call("HSCAN", store.keys.snapshots(month), cursor, "COUNT", 500)
        for site, text in as_dict(page).items():
            if site not in seen:
                seen.add(site)
                yield site, Snapshot.model_validate_json(text)
        if cursor == b"0":
            return
