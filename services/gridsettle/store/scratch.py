"""What a replay would have written to Redis, kept in a temporary file so that memory does not grow with the topics."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager

import numpy as np

from gridsettle.failures import Failure
from gridsettle.store.series_writes import Run
from gridsettle_tariffs.electricity.inputs.series import Series

_SCHEMA = """
PRAGMA journal_mode = OFF;
CREATE TABLE fields (key TEXT, field TEXT, value BLOB, PRIMARY KEY (key, field));
CREATE TABLE runs (key TEXT, slot INTEGER, rank INTEGER, slots INTEGER, packed BLOB);
CREATE INDEX runs_by_key ON runs (key);
"""


class Scratch:
    """Hashes and series. A set or a log is a hash whose fields are its members."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection = connection
        self._execute = connection.execute

    def get(self, key: str, field: str) -> bytes | None:
        row = self._execute("SELECT value FROM fields WHERE key = ? AND field = ?", (key, field)).fetchone()
        return row[0] if row else None

    def put(self, key: str, field: str, value: bytes | None) -> None:
        if value is None:
            self._execute("DELETE FROM fields WHERE key = ? AND field = ?", (key, field))
        else:
            self._execute("INSERT OR REPLACE INTO fields VALUES (?, ?, ?)", (key, field, value))

    def names(self) -> list[str]:
        """Of the hashes."""
        return [key for [key] in self._execute("SELECT DISTINCT key FROM fields ORDER BY key")]

    def fields(self, key: str) -> list[str]:
        return [field for [field] in self._execute("SELECT field FROM fields WHERE key = ? ORDER BY field", (key,))]

    def add_runs(self, runs: Iterable[tuple[str, Run]]) -> None:
        self._connection.executemany("INSERT INTO runs VALUES (?, ?, ?, ?, ?)", ((key, *run) for key, run in runs))

    def series_names(self) -> list[str]:
        return [key for [key] in self._execute("SELECT DISTINCT key FROM runs ORDER BY key")]

    def series(self, key: str, slots: int) -> Series:
        series = Series.empty(slots)
        for slot, rank, packed in self._execute("SELECT slot, rank, packed FROM runs WHERE key = ?", (key,)):
            series.merge(slot, np.frombuffer(packed, "<i4"), rank)
        return series


@contextmanager
def scratch() -> Iterator[Scratch]:
    """SQLite deletes its file, even if the process is killed."""
    try:
        with closing(sqlite3.connect("")) as connection:
            connection.executescript(_SCHEMA)
            yield Scratch(connection)
    except sqlite3.OperationalError as error:
        raise Failure(f"A temporary file cannot be written: {error}. Set TMPDIR to a disk with more room.") from None
