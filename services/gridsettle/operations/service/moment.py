"""One moment of the service, for a command that reads all of it while the workers go on.

Input only ever adds to what Redis holds, and in any order. So what is read later is a state that the service could
have been in, and it has all that the ledger's issues up to this moment were made from. A void takes something away, and
so does a loss in Redis. Both change the epoch, and the command starts again.
"""

from collections.abc import Iterator, Sequence
from typing import Any

from gridsettle.failures import Failure, Unavailable
from gridsettle.operations.service.session import Service
from gridsettle.store import state
from gridsettle.store.connection import Command
from gridsettle.store.state import State
from gridsettle.stream.batches import Record
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.topics import Topic

LEDGER = Topic.LEDGER.place(0)


class Moment:
    def __init__(self, service: Service, floor: state.Offsets) -> None:
        self._service = service
        self.state = state.read_state(service.store)
        if self.state.rebuild_to is not None or not self.state.has_passed(floor):
            raise Unavailable(Sentence("service:redis_being_rebuilt"))

    def check(self, now: State) -> None:
        if now.epoch != self.state.epoch or not now.has_passed(self.state.offsets):
            raise Unavailable(Sentence("service:redis_lost_data_message"))

    def read(self, commands: Sequence[Command]) -> tuple[State, list[Any]]:
        """The replies, and where the service stood at their instant."""
        store = self._service.store
        meta, offsets, info, *replies = store.atomically([*state.state_commands(store), *commands])
        self.check(now := state.state_from((meta, offsets), info))
        return now, replies

    def records(self, place: str, start: int, end: int) -> Iterator[Record]:
        """All of them, or a failure."""
        broker = self._service.broker
        if start < end and broker.first_offset(place) > start:
            topic = Topic(place.partition("/")[0]).named(self._service.settings.prefix)
            raise RecordsDeleted(Sentence("topic.records_deleted", topic=topic))
        return broker.records(place, start, end)


class RecordsDeleted(Failure):
    """A topic that must keep everything has lost its beginning."""
