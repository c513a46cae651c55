"""gridsettle.db, the SQLite file in which a folder keeps its ledger: its format, transactions and failures."""

import errno
import os
import secrets
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from gridsettle.atomic import write_whole
from gridsettle.failures import Failure
from gridsettle_contracts.sentences.sentence import Sentence

DATABASE = "gridsettle.db"
DATABASE_FORMAT = 2
_APPLICATION_ID = int.from_bytes(b"grid")
_HEADER = ("application_id", "user_version")
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO)
_SCHEMA = f"""
PRAGMA application_id = {_APPLICATION_ID};
PRAGMA user_version = {DATABASE_FORMAT};
CREATE TABLE records (
    position INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    month TEXT NOT NULL,
    subject TEXT NOT NULL,  -- the key that the record has on the ledger topic
    basis TEXT,  -- of an issue: the blob that lists its input
    checksum INTEGER NOT NULL,  -- CRC-32 of the record
    record TEXT NOT NULL  -- JSON, as on the ledger topic
);
CREATE INDEX records_by_subject ON records (kind, month, subject, position);
CREATE TABLE blobs (digest TEXT PRIMARY KEY, content BLOB NOT NULL);
"""


class Database:
    """The file is open only during a transaction, so that Windows lets it be copied. One thread uses it."""

    def __init__(self, folder: Path, timeout_s: float = 60) -> None:
        self.path = folder / DATABASE
        self._timeout_s = timeout_s
        self._connection: sqlite3.Connection | None = None

    @property
    def in_transaction(self) -> bool:
        return self._connection is not None

    @contextmanager
    def transaction(self, *, writing: bool) -> Iterator[None]:
        """One that is writing excludes every other such from its start. One inside another can be undone alone."""
        if self._connection is not None:
            with self._savepoint(self._connection):
                yield
            return
        try:
            with closing(self._connect(writing)) as connection:  # closing undoes what is not committed
                connection.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
                self._check(connection, thoroughly=writing)
                self._connection = connection
                yield
                connection.execute("COMMIT")
        except sqlite3.DatabaseError as error:
            raise self._failure(error) from None
        finally:
            self._connection = None

    def rows(self, query: str, *values: object) -> list[Any]:
        if self._connection is None:
            with self.transaction(writing=False):
                return self.rows(query, *values)
        return self._connection.execute(query, values).fetchall()

    def damaged(self, cause: object) -> Failure:
        return Failure(Sentence("ledger.damaged", file=str(self.path), cause=str(cause)[:200]))

    @contextmanager
    def _savepoint(self, connection: sqlite3.Connection) -> Iterator[None]:
        connection.execute("SAVEPOINT step")
        try:
            yield
        except BaseException:
            if connection.in_transaction:  # a full disk has undone it all already
                connection.execute("ROLLBACK TO step")
                connection.execute("RELEASE step")
            raise
        connection.execute("RELEASE step")

    def _connect(self, writing: bool) -> sqlite3.Connection:
        if not self.path.exists():
            if not writing:
                return _empty()
            self._create()
        connection = sqlite3.connect(self.path, self._timeout_s, isolation_level=None)
        connection.text_factory = bytes
        return connection

    def _create(self) -> None:
        """The file appears whole. So one that is empty has been damaged, and is never taken for a new ledger."""
        draft = self.path.with_name(f".{DATABASE}.{secrets.token_hex(4)}")
        try:
            with closing(_empty()) as empty:
                write_whole(draft, empty.serialize(), durable=True)
            try:
                os.link(draft, self.path)  # unlike a rename, it fails if another command came first
            except OSError:
                if not self.path.exists():  # a disk that has no links
                    draft.rename(self.path)
        except OSError as error:
            kind = "ledger.full" if error.errno in _NO_ROOM else "ledger.read_only"
            raise Failure(Sentence(kind, file=str(self.path), cause=str(error.strerror))) from None
        finally:
            with suppress(OSError):
                draft.unlink()

    def _check(self, connection: sqlite3.Connection, *, thoroughly: bool) -> None:
        [application], [found] = (connection.execute(f"PRAGMA {name}").fetchone() for name in _HEADER)
        if application != _APPLICATION_ID:
            raise self.damaged("it is empty, or another program's")
        if found > DATABASE_FORMAT:
            raise Failure(Sentence("ledger.newer", file=str(self.path), found=found, known=DATABASE_FORMAT))
        # A record that its index has lost would be issued again.
        if thoroughly and (verdict := connection.execute("PRAGMA integrity_check(records)").fetchone()[0]) != b"ok":
            raise self.damaged(verdict.decode(errors="replace"))

    def _failure(self, error: sqlite3.DatabaseError) -> Failure:
        code, file = getattr(error, "sqlite_errorcode", 0) & 0xFF, str(self.path)
        if code in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
            return Failure(Sentence("ledger.busy", file=file))
        if code in (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR):
            return Failure(Sentence("ledger.full", file=file, cause=str(error)))
        if code in (sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_PERM):
            return Failure(Sentence("ledger.read_only", file=file, cause=str(error)))
        return self.damaged(error)


def _empty() -> sqlite3.Connection:
    connection = sqlite3.connect(":memory:", isolation_level=None)
    connection.text_factory = bytes
    connection.executescript(_SCHEMA)
    return connection
