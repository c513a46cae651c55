"""The input topics, replayed into a scratch file: what Redis and the archives must hold at given offsets."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from gridsettle.pipeline.acceptance import accepted
from gridsettle.pipeline.ingest import INPUT_TOPICS, Intake
from gridsettle.pipeline.replay import Trial
from gridsettle.pipeline.urgency import Highs
from gridsettle.pipeline.voids import sha256_of
from gridsettle.pipeline.widening import name_of
from gridsettle.store.connection import Store
from gridsettle.store.scratch import Scratch
from gridsettle.store.series_writes import Run, SeriesWrites
from gridsettle.store.widening import WHOLE
from gridsettle.stream.batches import Batch, Record
from gridsettle_contracts.messages.ledger_input import MessageVoided
from gridsettle_contracts.topics import Topic
from gridsettle_tariffs.electricity.inputs.series import Series


class _EveryValue(SeriesWrites):
    def drop_if_within(self, key: str, held: Series) -> None:
        """An archive is compared with the topic too."""

    def __iter__(self) -> Iterator[tuple[str, Run]]:
        return ((key, run) for key, runs in self._runs.items() for run in runs)


class InputReplay:
    def __init__(self, store: Store, ledger: Scratch, input_: Scratch) -> None:
        """`ledger` must have been replayed already, as it says which messages do not count."""
        self._store, self._input, self._highs = store, input_, Highs()
        self._voided = {
            topic: Counter({void.sha256: void.copies for void in _voids(ledger, store.keys.voids(topic))})
            for topic in INPUT_TOPICS
        }
        key = store.keys.stay_rejected
        self._rejected = Counter(
            {name: int(ledger.get(key, name) or 0) for name in ledger.fields(key) if name != WHOLE}
        )

    def take(self, batch: Batch) -> None:
        trial, writes = Trial(self._store), _EveryValue()
        parse, take = INPUT_TOPICS[batch.topic]
        take(Intake(trial, writes, self._highs, batch), self._counting(batch.topic, accepted(batch, parse, [])))
        self._input.add_runs(writes)
        for name, key, *members in trial.commands:
            for member in members if name in ("LOG", "SADD") else ():
                self._input.put(str(key), str(member), b"")

    def _counting(self, topic: Topic, messages: Iterable[tuple[Record, Any]]) -> Iterator[tuple[Record, Any]]:
        voided, rejected = self._voided[topic], self._rejected
        for record, message in messages:
            is_voided = bool(voided) and _take_one(voided, sha256_of(message))
            stays_rejected = bool(rejected) and _take_one(rejected, name_of(topic, record.value or b""))
            if not (is_voided or stays_rejected):
                yield record, message


def _voids(ledger: Scratch, key: str) -> Iterator[MessageVoided]:
    return (MessageVoided.model_validate_json(ledger.get(key, field) or b"") for field in ledger.fields(key))


def _take_one(copies: Counter[str], name: str) -> bool:
    if is_left := copies[name] > 0:
        copies[name] -= 1
    return is_left
