"""What the topics say that Redis and the outputs hold. It is replayed as far as each read of Redis had come."""

import hashlib
import json
from collections.abc import Iterable, Iterator

from gridsettle.operations.service.moment import LEDGER, Moment
from gridsettle.operations.watching import Progress
from gridsettle.pipeline.replay import replay_ledger
from gridsettle.pipeline.replay_input import InputReplay
from gridsettle.store.connection import Store
from gridsettle.store.scratch import Scratch
from gridsettle.store.state import Offsets
from gridsettle.stream.batches import Batch, Record
from gridsettle_contracts.topics import Topic

ISSUED_ON = (Topic.CHARGES, Topic.REPORTS)
_BYTES_A_BATCH = 16 << 20


def id_and_digest(message: bytes) -> tuple[str | None, str]:
    """No id for a provisional statement. The digest is the same however the JSON was written."""
    content = json.loads(message)
    digest = hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
    return str(content["id"]) if content["revision"] else None, digest


class Expected:
    def __init__(self, store: Store, moment: Moment, ledger: Scratch, input_: Scratch, issued: Scratch) -> None:
        self.ledger = ledger
        self.input = input_
        self.issued = issued
        """By topic and id: the digest, and the offset and timestamp of its record in the ledger."""
        self._store, self._moment = store, moment
        self._at: dict[str, int] = {}
        self._replay: InputReplay | None = None

    def advance(self, offsets: Offsets, progress: Progress = lambda _done, _total: None) -> None:
        """A void would have begun a new epoch, so the ledger's voids are all known after the first call."""
        for at, _, sent in replay_ledger(self._store, self.ledger, self._until(LEDGER, offsets)):
            for topic, _, value in sent:
                if topic in ISSUED_ON:
                    name, digest = id_and_digest(value)
                    self.issued.put(topic, name or "", f"{digest} {at.offset} {at.timestamp}".encode())
        self._replay = self._replay or InputReplay(self._store, self.ledger, self.input)
        for place in sorted(offsets.keys() - {LEDGER}):
            name, _, partition = place.partition("/")
            for records in _batches(self._until(place, offsets)):
                self._replay.take(
                    Batch(Topic(name), int(partition), records[0].offset, records[-1].offset + 1, records)
                )
                progress(sum(self._at.values()) - offsets[place] + records[-1].offset, sum(offsets.values()))

    def _until(self, place: str, offsets: Offsets) -> Iterator[Record]:
        start, self._at[place] = self._at.get(place, 0), offsets.get(place, 0)
        return self._moment.records(place, start, self._at[place])


def _batches(records: Iterable[Record]) -> Iterator[list[Record]]:
    batch, size = [], 0
    for record in records:
        batch.append(record)
        if (size := size + len(record.value or b"")) >= _BYTES_A_BATCH:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch
