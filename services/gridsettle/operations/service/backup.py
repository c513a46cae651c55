"""Writing the service's state as a folder that does not depend on the Kafka that it came from."""

import os
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from gridsettle.operations.close import report_records
from gridsettle.operations.decide import now_text
from gridsettle.operations.home import ledger_message
from gridsettle.operations.service.moment import LEDGER, Moment
from gridsettle.operations.service.session import Service
from gridsettle.operations.service.travelling import from_month, subject_of, travels
from gridsettle.operations.values import keys_of
from gridsettle.operations.watching import Progress, Watcher
from gridsettle.pipeline.replay import replay_ledger
from gridsettle.settlement.last_states import states_from
from gridsettle.settlement.oversight import Limits
from gridsettle.store import origin, prices, rejections, state
from gridsettle.store.anchors import read_anchors
from gridsettle.store.backup_files import REGISTERS, SITES, BackupWriter, Manifest, writing_backup
from gridsettle.store.database import Database
from gridsettle.store.folder_ledger import FolderLedger
from gridsettle.store.mirror import entries_in
from gridsettle.store.reading import read_series
from gridsettle.store.registers import read_registers
from gridsettle.store.scratch import Scratch, scratch
from gridsettle.stream.anchors import Diverged
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.ledger import LedgerModel, ReportChunk
from gridsettle_contracts.messages.restoring import FloorSet
from gridsettle_contracts.messages.runs import Run, RunNoted
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.topics import Outgoing, Topic
from gridsettle_tariffs.electricity.inputs.series import Series, SeriesKey

_EANS_A_READ = 100
_EANS_A_FILE = 500


class BackedUp(NamedTuple):
    folder: Path
    months: list[str]
    records: int
    """Of the ledger."""
    notes: list[str]
    """What is not in it."""
    fault: str | None
    """Set if an input topic is lost, so that it has only what Redis had read. The command then exits with 3."""


def backup(service: Service, folder: Path, first: Month | None, watcher: Watcher) -> BackedUp:
    if os.path.lexists(folder) and not (folder.is_dir() and not any(folder.iterdir())):
        raise Refusal(Problem(Sentence("backup.not_empty"), str(folder)))
    return service.persevere(lambda: _Backup(service, first, watcher).write(folder))


class _Backup:
    def __init__(self, service: Service, first: Month | None, watcher: Watcher) -> None:
        self._service, self._store, self._watcher = service, service.store, watcher
        self._fault: str | None = None
        self._taken = now_text()
        self._moment = Moment(service, self._caught_up())
        self._first = max(first.text if first else "", origin.first_month(service.store))

    def write(self, folder: Path) -> BackedUp:
        every = state.months(self._store)
        months = [month for month in every if month >= self._first]
        if every and not months:
            raise Refusal(Sentence("backup.nothing_from", month=self._first, last=every[-1]))
        with writing_backup(folder) as writer:
            records = self._ledger(Database(writer.folder))
            self._entries(writer, months)
            for month in map(Month.parse, months):
                self._values(writer, month)
            notes = [*self._left_behind(month for month in every if month < self._first)]
            self._moment.read([])
            prefix, first = self._service.settings.prefix, self._first or None
            writer.end(Manifest(prefix=prefix, taken=self._taken, first_month=first, months=tuple(months)))
        return BackedUp(folder, months, records, notes, self._fault)

    def _caught_up(self) -> state.Offsets:
        """While the ledger is whole, the loss of an input topic loses nothing that Redis has read."""
        try:
            return self._service.caught_up(evaluated=False)
        except Diverged as fault:
            offsets, anchors = read_anchors(self._store)
            self._service.broker.check_anchors({LEDGER: offsets.get(LEDGER, 0)}, anchors)
            self._service.refuse_while_restoring()
            self._fault = Sentence("backup.of_lost_topic", topic=fault.args[0].values["topic"])
            return offsets

    def _ledger(self, database: Database) -> int:
        with scratch() as hashes, database.transaction(writing=True), self._watcher.step("The ledger") as progress:
            records = self._counted(hashes, progress)
            floor = [ledger_message(FloorSet(month=self._first), self._first)] if self._first else []
            ledger = FolderLedger(database, Limits())
            return ledger.append(floor, _no_basis) + ledger.append(from_month(records, self._first), _no_basis)

    def _counted(self, hashes: Scratch, progress: Progress) -> Iterator[tuple[LedgerModel, Outgoing]]:
        """On the topic a record can lose to another. In a folder every record counts."""
        end = self._moment.state.offsets.get(LEDGER, 0)
        for at, record, sent in replay_ledger(self._store, hashes, self._moment.records(LEDGER, 0, end)):
            progress(at.offset, end)
            subject = subject_of(record, at)
            if isinstance(record, ReportChunk):
                if sent:  # this is the chunk that made it whole
                    packed = hashes.get(self._store.keys.report_files(record.report.month), record.report.id) or b""
                    yield from ((record, chunk) for chunk in report_records(record.report, zlib.decompress(packed)))
            elif isinstance(record, RunNoted) and sent:  # with the figures that the ledger has counted
                yield record, ledger_message(RunNoted(run=Run.model_validate_json(sent[0].value)), subject)
            elif travels(getattr(record, "kind", "")) and not isinstance(record, FloorSet):
                yield record, Outgoing(Topic.LEDGER, subject, at.value or b"")

    def _entries(self, writer: BackupWriter, months: list[str]) -> None:
        keys = self._store.keys
        writer.lines(SITES, self._log(keys.sites))
        for month in months:
            writer.summaries(month, self._log(keys.summaries(month)))
        meters, lines = sorted(self._store.texts("SMEMBERS", keys.registers)), list[bytes]()
        for start in range(0, len(meters), _EANS_A_FILE):
            for register in read_registers(self._store, meters[start : start + _EANS_A_FILE]).values():
                states = states_from(register, Month.parse(self._first)) if self._first else register.states
                lines += (each.canonical().encode() for each in states)
        writer.lines(REGISTERS, lines)

    def _log(self, key: str) -> list[bytes]:
        return entries_in(self._moment.read([("LRANGE", key, 0, -1)])[1][0])

    def _values(self, writer: BackupWriter, month: Month) -> None:
        """An archived month is read as any other. All channels of an EAN are of one instant."""
        eans = sorted(state.heard_from(self._store, month.text))
        with self._watcher.step(f"The values of {month}") as progress:
            for first in range(0, len(eans), _EANS_A_FILE):
                series: dict[SeriesKey, Series] = {}
                for start in range(first, min(first + _EANS_A_FILE, len(eans)), _EANS_A_READ):
                    keys = [key for ean in eans[start : start + _EANS_A_READ] for key in keys_of(ean)]
                    now, stored, _ = read_series(self._store, month, keys, ranks=True)
                    self._moment.check(now)
                    series |= stored.unpacked(self._store)
                writer.values(month, first // _EANS_A_FILE + 1, dict(sorted(series.items())))
                progress(min(first + _EANS_A_FILE, len(eans)), len(eans))

    def _left_behind(self, dropped: Iterable[str]) -> Iterator[str]:
        store = self._store
        if unclosed := tuple(month for month in dropped if not store.call("EXISTS", store.keys.issued(month))):
            yield Sentence("backup.drops_unclosed", months=unclosed)
        if count := store.call("HLEN", store.keys.rejected) + rejections.count_unlisted(store):
            yield Sentence("backup.rejections", count=count)
        if prices.workers_flags(store):
            yield Sentence("backup.price_flags")


def _no_basis(month: str) -> None:
    """The service keeps no earlier input."""
