"""A command's connection to the running service, and its waiting for the workers."""

import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

from gridsettle.atomic import write_whole
from gridsettle.failures import Failure, Unavailable
from gridsettle.operations.home import Home
from gridsettle.settings import Settings
from gridsettle.settlement.terms import DefaultTerms, Terms
from gridsettle.store import marks, origin, outbox, state
from gridsettle.store.anchors import read_anchors
from gridsettle.store.connection import Full, Store
from gridsettle.store.mirror import Mirror
from gridsettle.store.prices import InstalledTerms
from gridsettle.store.reading import read_series
from gridsettle.store.redis_ledger import RedisLedger
from gridsettle.store.report_copies import unwritable
from gridsettle.store.server import check_server
from gridsettle.store.source import StoredMonth
from gridsettle.store.state import Offsets, State
from gridsettle.stream.anchors import Diverged
from gridsettle.stream.blocking import BlockingBroker, connected
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence, joined
from gridsettle_contracts.topics import INGESTED, Outgoing, Topic
from gridsettle_tariffs.electricity.inputs.series import MonthSeries, SeriesKey

T = TypeVar("T")

WORKER_GRACE_S = 12
"""How long a worker that is just starting has to show itself."""


class Service(Home):
    def __init__(self, settings: Settings, store: Store, broker: BlockingBroker, timeout_s: float) -> None:
        self.settings = settings
        self.store = store
        self.broker = broker
        self.mirror = Mirror(store)
        self.ledger = RedisLedger(store)
        self._installed = InstalledTerms(store)
        self._timeout_s = timeout_s

    def source(self, month: Month, floor: Offsets | None = None, terms: Terms | None = None) -> StoredMonth:
        if month.text < (first := origin.first_month(self.store)):
            raise Refusal(Sentence("month_dropped", month=month.text, first=first))
        return StoredMonth(self.mirror, month, state.read_state(self.store).offsets if floor is None else floor, terms)

    def months(self) -> list[Month]:
        return list(map(Month.parse, state.months(self.store)))

    def heard_from(self, month: Month) -> list[str]:
        return state.heard_from(self.store, month.text)

    def series(self, month: Month, keys: Sequence[SeriesKey]) -> MonthSeries:
        return read_series(self.store, month, keys, ranks=True)[1].unpacked(self.store)

    def default_terms(self) -> list[DefaultTerms]:
        return self._installed.candidates()

    def append(self, records: Iterable[Outgoing]) -> int:
        return self.broker.send(records)

    def deliver(self, reports: Iterable[Report]) -> list[str]:
        notes: list[str] = []
        if folder := self.settings.reports:
            for report in reports:
                try:
                    write_whole(folder / report.file, self.ledger.report_content(report))
                except OSError as error:
                    notes.append(
                        Sentence(
                            "service:issued_export_can", file=report.file, unwritable=str(unwritable(folder, error))
                        )
                    )
        return notes

    def caught_up(self, *, needs_worker: bool = False, evaluated: bool = True) -> Offsets:
        """Wait until all that was published so far is ingested, evaluated and sent on. Returns those offsets."""
        self.broker.check_anchors(*read_anchors(self.store))
        offsets = self._decided()
        self._wait(lambda now: self._with_room(_ingesting(now, offsets)), needs_worker)
        self.refuse_while_restoring()
        if evaluated:
            newest_ms = marks.backlog(self.store).newest_ms
            self._wait(lambda now: _ingesting(now, offsets) or self._evaluating(newest_ms))
            self._drain(offsets)
        return offsets

    def refuse_while_restoring(self) -> None:
        """With the input and no ledger a close would bill it all again."""
        if origin.is_restoring(self.store):
            raise Failure(Sentence("restore.unfinished", prefix=self.settings.prefix))

    def ledger_applied(self, *, forwarded: bool = True) -> None:
        """Wait until all of the ledger is ingested, and on `charges` and `reports`."""
        offsets = self.broker.end_offsets([Topic.LEDGER])
        self._wait(lambda now: _ingesting(now, offsets))
        if forwarded:
            self._drain(offsets)

    def lag(self) -> list[str]:
        """For a command that shows how things stand even when the workers do not catch up: what it lacks."""
        if not state.live_workers(self.store):
            try:
                self.broker.check_anchors(*read_anchors(self.store))
            except Diverged as fault:
                return [str(fault)]
            work = _ingesting(state.read_state(self.store), self.broker.end_offsets(INGESTED))
            return [Sentence("service:no_worker_running", value=Sentence("service:still", work=work) if work else "")]
        try:
            self.caught_up(evaluated=False)
        except Failure as failure:
            return [Sentence("service:may_out_date", failure=str(failure))]
        return []

    def persevere(self, attempt: Callable[[], T]) -> T:
        """Start again when a server goes away or Redis loses data, until the timeout."""
        give_up_at = None
        while True:
            try:
                return attempt()
            except Unavailable:
                give_up_at = give_up_at or time.monotonic() + self._timeout_s
                if time.monotonic() >= give_up_at:
                    raise
                time.sleep(0.5)

    def _with_room(self, work: str | None) -> str | None:
        if work and str(Full()) in state.hindrances(self.store):
            raise Full
        return work

    def _decided(self) -> Offsets:
        """The ends of the input, once each transaction that is open now has ended. Until then it hides what follows."""
        written, give_up_at = self.broker.end_offsets(INGESTED, stable=False), time.monotonic() + self._timeout_s
        while True:
            stable = self.broker.end_offsets(INGESTED)
            place = min((place for place, end in stable.items() if end < written.get(place, 0)), default=None)
            if place is None:
                return stable
            if time.monotonic() > give_up_at:
                name, _, partition = place.partition("/")
                topic, offset = Topic(name).named(self.settings.prefix), str(stable[place])
                raise Failure(Sentence("input.open_transaction", topic=topic, partition=partition, offset=offset))
            time.sleep(0.1)

    def _evaluating(self, newest_ms: int) -> str | None:
        waiting = marks.backlog(self.store)
        return (
            Sentence("service:site_months_evaluate", marks=waiting.marks)
            if waiting.marks and waiting.oldest_ms <= newest_ms
            else None
        )

    def _drain(self, offsets: Offsets) -> None:
        newest = outbox.newest_id(self.store)

        def sending(now: State) -> str | None:
            if not now.has_passed(offsets):
                raise Unavailable(Sentence("service:redis_lost_data"))
            return Sentence("service:messages_send") if newest and outbox.holds_up_to(self.store, newest) else None

        self._wait(sending)

    def _wait(self, outstanding: Callable[[State], str | None], needs_worker: bool = False) -> None:
        began = worker_seen = time.monotonic()
        while True:
            work, has_worker = outstanding(state.read_state(self.store)), state.live_workers(self.store) > 0
            if work is None and (has_worker or not needs_worker):
                return
            now = time.monotonic()
            worker_seen = now if has_worker else worker_seen
            if not has_worker and (now - worker_seen > WORKER_GRACE_S or now - began > self._timeout_s):
                prefix = self.settings.prefix
                raise Failure(Sentence("service:no_worker_running_prefix", prefix=prefix))
            if now - began > self._timeout_s:
                causes = state.hindrances(self.store)
                advice = (
                    joined("\n", [Sentence("service:they_say"), *causes])
                    if causes
                    else Sentence("service:try_again_raise")
                )
                raise Failure(
                    Sentence("service:after_workers_still", timeout_s=self._timeout_s, work=work, advice=advice)
                )
            time.sleep(0.02 if now - began < 1 else 0.1)


def _ingesting(now: State, offsets: Offsets) -> str | None:
    if behind := now.behind(offsets):
        return Sentence("service:input_ingest_offsets", behind=behind)
    return Sentence("service:rebuild_finish") if now.rebuild_to is not None else None


@contextmanager
def service(settings: Settings, timeout_s: float, *, create_topics: bool = False) -> Iterator[Service]:
    """A server that is away from the start is reported at once, since that is more often a wrong setting."""
    store = Store(settings)
    try:
        with connected(settings) as broker:
            check_server(store)
            state.read_state(store)
            if create_topics:
                broker.ensure_topics()
            else:
                broker.end_offsets(INGESTED)
            yield Service(settings, store, broker, timeout_s)
    finally:
        store.close()
