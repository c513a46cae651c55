"""A folder as a desk. What it has read and settled is kept until a file or the ledger changes."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from gridsettle.operations.arguments import folder_of, scope_of
from gridsettle.operations.desk.desk import Books, Desk, Unreadable
from gridsettle.operations.desk.overview import Overview, rows_of, system_names
from gridsettle.operations.folder.home import FolderHome
from gridsettle.operations.folder.settle import heard_in
from gridsettle.operations.folder.workspace import open_folder
from gridsettle.operations.home import Wanted
from gridsettle.operations.invoice import outstanding
from gridsettle.operations.saved_flags import saved_in
from gridsettle.operations.watching import NOBODY, Watcher
from gridsettle.operations.workspace import Workspace
from gridsettle.readers.folder import FolderReader
from gridsettle.readers.listing import list_folder
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.terms import Flags, Terms
from gridsettle.settlement.walk import FolderSource, Outcome, Scope, walk
from gridsettle.store.backup_files import is_backup
from gridsettle.store.database import DATABASE
from gridsettle.tokens import Grant
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.inputs.network import Network

_MOST_SITES_KEPT = 2_000
"""Of a month whose outcomes stay in memory, with their curves."""
_MONTHS_KEPT = 3


class Reading(NamedTuple):
    """As much as could be read."""

    inputs: Inputs
    files: list[str]
    problems: list[Problem]
    doubts: list[Problem]


@dataclass
class _Settled:
    source: FolderSource
    overview: Overview | None = None
    outcomes: dict[str, SiteOutcome] = field(default_factory=dict)


class _ReadHome(FolderHome):
    """Only for looking. A close reads the files itself, inside its transaction."""

    def __init__(self, folder: Path, reading: Reading) -> None:
        super().__init__(folder, NOBODY)
        self._found = reading

    def read(self, wanted: Wanted) -> tuple[Inputs, list[str]]:
        return self._found.inputs, self._found.files


class FolderDesk(Desk):
    has_files = True

    def __init__(self, folder: Path) -> None:
        self.folder = folder_of(folder).resolve()
        if is_backup(self.folder):
            raise Refusal(Problem(Sentence("console:backup"), str(folder)))
        self.title = self.folder.name
        self._lock = threading.RLock()
        self._read: tuple[object, Reading] | None = None
        self._ledger_stamp: object = None
        self._settled: dict[Month, _Settled] = {}

    def language(self) -> str | None:
        with suppress(Refusal):
            saved = saved_in(self.folder)
            return saved.lang if "lang" in saved.model_fields_set else None
        return None

    def reading(self, watcher: Watcher) -> Reading:
        with self._lock:
            prices = saved_in(self.folder).prices
            not_input = [prices] if prices else []
            files = list_folder(self.folder, not_input).files
            stamp = [_stamp(path) for path in (*files.values(), *not_input)]
            if self._read is None or self._read[0] != stamp:
                self._read, self._settled, reader = None, {}, FolderReader()
                with watcher.step("Reading") as progress:
                    inputs = reader.read(self.folder, not_input, progress)
                self._read = stamp, Reading(inputs, list(files), reader.problems.listed(), list(reader.merger.doubts))
            return self._read[1]

    @contextmanager
    def changing(self) -> Iterator[Path]:
        """Around a change of the folder's files. Two forms that are sent at once take turns."""
        with self._lock:
            yield self.folder

    @contextmanager
    def books(self, watcher: Watcher) -> Iterator[Books]:
        def source(month: Month) -> FolderSource:
            if reading.problems:
                raise Unreadable(*reading.problems)
            if month not in self._settled:
                self._settled = dict([*self._settled.items(), (month, _Settled(home.source(month)))][-_MONTHS_KEPT:])
            return self._settled[month].source

        def terms(month: Month) -> Terms:
            recorded = home.ledger.terms(month.text)
            return home.saved.flags(Flags(), month, recorded).terms(month, recorded)

        with self._lock:
            reading = self.reading(watcher)
            if self._ledger_stamp != (stamp := _stamp(self.folder / DATABASE)):
                self._ledger_stamp, self._settled = stamp, {}
            home = _ReadHome(self.folder, reading)
            yield Books(source, terms, home.ledger, scope_of(None, saved=home.saved).issuer)

    @contextmanager
    def workspace(self, watcher: Watcher) -> Iterator[Workspace]:
        try:
            with open_folder(self.folder, watcher=watcher) as workspace:
                yield workspace
        finally:
            with self._lock:
                self._settled = {}

    def months(self, watcher: Watcher) -> list[Month]:
        return _ReadHome(self.folder, self.reading(watcher)).months()

    def inputs(self, site: str | None, watcher: Watcher) -> Inputs:
        if (reading := self.reading(watcher)).problems:
            raise Unreadable(*reading.problems)
        return reading.inputs

    def overview(self, month: Month, grant: Grant, watcher: Watcher) -> Overview:
        with self.books(watcher) as books:
            books.source(month)
            kept = self._settled[month]
            kept.overview = kept.overview or _overview(kept, books, watcher, bool(saved_in(self.folder).issuer))
            return kept.overview

    def outcome(self, books: Books, month: Month, ean: str) -> tuple[SiteOutcome, Network]:
        network = books.source(month).plan.network
        outcome = self._settled[month].outcomes.get(ean)
        return (outcome, network) if outcome else super().outcome(books, month, ean)


def _overview(kept: _Settled, books: Books, watcher: Watcher, has_issuer: bool) -> Overview:
    source, sites = kept.source, kept.source.plan.network.sites

    def keeping(outcomes: Iterator[Outcome]) -> Iterator[Outcome]:
        for outcome in outcomes:
            if isinstance(outcome, SiteOutcome) and len(sites) <= _MOST_SITES_KEPT:
                kept.outcomes[outcome.ean] = outcome
            yield outcome

    terms, scope = books.terms(source.month) if sites or source.issued_sites() else None, Scope(books.issuer)
    scope.check(source.plan)
    with watcher.step("Settling") as progress:
        rows, owed = rows_of(keeping(walk(source, terms, scope, progress)), sites, source.oversight.holds)
    claimed = {ean for site in sites.values() for ean in (site.ean, *site.meter_eans())}
    unclaimed = [ean for ean in heard_in(source.inputs, source.month) if ean not in claimed]
    owes = has_issuer and bool(outstanding(books.ledger, source.month, books.issuer))
    return Overview(source.month, rows, owed, source.oversight.lock, [], unclaimed, system_names(sites), owes)


def _stamp(path: Path) -> object:
    with suppress(OSError):
        status = path.stat()
        return path, status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns
    return None
