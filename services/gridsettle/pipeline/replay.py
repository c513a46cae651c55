"""Ingest's own functions, run on a topic with no write to Redis. `backup` and `verify` learn from it what counts."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from gridsettle.pipeline.acceptance import Unacceptable, parse_or_refuse
from gridsettle.pipeline.books import Books
from gridsettle.pipeline.ledger import KINDS, parse_record
from gridsettle.store.commit import Commit
from gridsettle.store.connection import Argument, Command, Store
from gridsettle.store.scratch import Scratch
from gridsettle.stream.batches import Record
from gridsettle_contracts.messages.ledger import LedgerModel
from gridsettle_contracts.topics import Outgoing


class Trial(Commit):
    """A commit that is looked at, and never applied."""

    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self.commands: list[Command] = []
        self.sent: list[Outgoing] = []

    def do(self, *command: Argument) -> None:
        self.commands.append(command)

    def send(self, messages: Iterable[Outgoing]) -> None:
        self.sent += messages


class _ScratchBooks(Books):
    def __init__(self, commit: Trial, hashes: Scratch) -> None:
        super().__init__(commit)
        self._hashes = hashes

    def fetch(self, fields: list[tuple[str, str]]) -> None:
        pass

    def get(self, key: str, field: str) -> bytes | None:
        return self._hashes.get(key, field)

    def put(self, key: str, field: str, value: bytes | None) -> None:
        self._hashes.put(key, field, value)
        self.commit.do("PUT")


class Counted(NamedTuple):
    """A record of the ledger that has changed something."""

    at: Record
    record: LedgerModel
    sent: list[Outgoing]


def replay_ledger(store: Store, hashes: Scratch, records: Iterable[Record]) -> Iterator[Counted]:
    """`hashes` must hold what the records before these have left. Every kind goes by its row of `KINDS`."""
    superseded = store.keys.superseded("")
    for at in records:
        with suppress(Unacceptable):
            record, trial = parse_or_refuse(parse_record, at.value, at.timestamp, enveloped=False), Trial(store)
            KINDS[type(record)](_ScratchBooks(trial, hashes), record, at)
            for command in trial.commands:
                match command:
                    case ("HSET", str(key), str(field), bytes(value)) if key.startswith(superseded):
                        hashes.put(key, field, value)
            if trial.commands:
                yield Counted(at, record, trial.sent)
