"""What the ledger's records are applied to."""

from pathlib import Path

from gridsettle.store.commit import Commit


class Books:
    """Hashes as they will be once the commit is applied. Only the ledger writes them, so its offset guards them."""

    def __init__(self, commit: Commit, reports: Path | None = None) -> None:
        self.commit = commit
        self.keys = commit.keys
        self.reports = reports
        """The folder that issued reports are written to, if any."""
        self._known: dict[tuple[str, str], bytes | None] = {}

    def fetch(self, fields: list[tuple[str, str]]) -> None:
        if fields:
            replies = self.commit.store.atomically([("HGET", *field) for field in fields])
            self._known = dict(zip(fields, replies, strict=True)) | self._known

    def get(self, key: str, field: str) -> bytes | None:
        if (key, field) not in self._known:
            self.fetch([(key, field)])
        return self._known[key, field]

    def put(self, key: str, field: str, value: bytes | None) -> None:
        self._known[key, field] = value
        self.commit.do(*(("HDEL", key, field) if value is None else ("HSET", key, field, value)))
