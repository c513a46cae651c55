"""A backup: a folder with a ledger, the input as it was merged, and a manifest that lists both."""

import hashlib
import os
import secrets
import shutil
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

from pydantic import Field, ValidationError
from pydantic_core import from_json

from gridsettle.atomic import write_whole
from gridsettle.failures import Failure
from gridsettle.settlement.catalog import Entry, parse_entry
from gridsettle.settlement.inputs import Inputs
from gridsettle.store.database import DATABASE
from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_contracts.messages.runs import Instant
from gridsettle_contracts.messages.sites import CancelledSite, Operator
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.months import Month, MonthText
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model
from gridsettle_tariffs.electricity.inputs.registers import registers_of
from gridsettle_tariffs.electricity.inputs.series import MonthSeries, Series, SeriesKey

BACKUP_FORMAT = 2
MANIFEST = "gridsettle-backup.json"
SITES = "sites.jsonl"
REGISTERS = "registers.jsonl"

_Inside = Annotated[str, Field(pattern=r"^([a-z0-9-]+/)*[a-z0-9-]+\.[a-z]+$")]


class Manifest(Model):
    format: int = BACKUP_FORMAT
    prefix: str
    taken: Instant
    first_month: MonthText | None = None
    """Set if earlier months were left out."""
    months: tuple[MonthText, ...]
    files: dict[_Inside, str] = Field(default_factory=dict)
    """The SHA-256 of each."""


def is_backup(folder: Path) -> bool:
    return (folder / MANIFEST).exists()


class BackupWriter:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._files: dict[str, str] = {}

    def lines(self, name: str, entries: Iterable[bytes]) -> None:
        self._write(name, b"".join(entry + b"\n" for entry in sorted(entries)))

    def summaries(self, month: str, entries: Collection[bytes]) -> None:
        if entries:
            self.lines(f"summaries/{month}.jsonl", entries)

    def values(self, month: Month, part: int, series: MonthSeries) -> None:
        from gridsettle.store.backup_values import to_parquet  # polars is slow to load, and most commands need none

        if series:
            self._write(f"values/{month}/{part:05}.parquet", to_parquet(month, series))

    def end(self, manifest: Manifest) -> Manifest:
        """Once the ledger is written."""
        manifest = manifest.model_copy(update={"files": {DATABASE: _sha256(self.folder / DATABASE), **self._files}})
        write_whole(self.folder / MANIFEST, manifest.model_dump_json(indent=1).encode(), durable=True)
        return manifest

    def _write(self, name: str, content: bytes) -> None:
        write_whole(self.folder / name, content, durable=True)
        self._files[name] = hashlib.sha256(content).hexdigest()


@contextmanager
def writing_backup(folder: Path) -> Iterator[BackupWriter]:
    """The folder appears once it is whole and on the disk."""
    folder = folder.resolve()
    draft = folder.with_name(f".{folder.name}.{secrets.token_hex(4)}")
    draft.mkdir(parents=True)
    try:
        yield BackupWriter(draft)
        for inside, _, _ in os.walk(draft):
            _sync(inside)
        draft.rename(folder)
        _sync(folder.parent)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


class Backup:
    """Each file is held against the manifest as it is read."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        text = (folder / MANIFEST).read_bytes()
        self.sha256 = hashlib.sha256(text).hexdigest()
        try:
            if (found := from_json(text)["format"]) > BACKUP_FORMAT:
                raise Failure(Sentence("backup.newer", folder=str(folder), found=found, known=BACKUP_FORMAT))
            self.manifest = Manifest.model_validate_json(text)
        except (ValidationError, ValueError, TypeError, KeyError):
            raise self._damaged(MANIFEST) from None

    def check(self, names: Iterable[str] | None = None) -> None:
        """These files, or all."""
        for name in (DATABASE, *self.manifest.files) if names is None else names:
            if not (self.folder / name).is_file() or _sha256(self.folder / name) != self.manifest.files.get(name):
                raise self._damaged(name)

    def entries(self) -> list[Entry]:
        """Every version of each site and operator."""
        return list(map(parse_entry, self._read(SITES).splitlines()))

    def states(self) -> list[RegisterState]:
        return list(map(RegisterState.model_validate_json, self._read(REGISTERS).splitlines()))

    def summaries(self, month: Month) -> list[Summary]:
        lines = (line for name in self._named(f"summaries/{month}.") for line in self._read(name).splitlines())
        return list(map(Summary.model_validate_json, lines))

    def values(self, month: Month) -> Iterator[dict[SeriesKey, Series]]:
        """A file at a time."""
        from gridsettle.store.backup_values import from_parquet

        return (from_parquet(month, self._read(name)) for name in self._named(f"values/{month}/"))

    def inputs(self, months: Collection[Month] | None = None) -> Inputs:
        """As if it were a folder of input files."""
        inputs = Inputs(registers=registers_of(self.states()))
        for row, entry in _standing(self.entries()):
            if isinstance(entry, Operator):
                inputs.operators.append(entry)
            else:
                inputs.sites.append(entry)
                inputs.places[entry.ean] = SITES, row
        for month in map(Month.parse, self.manifest.months):
            if months is None or month in months:
                inputs.summaries += self.summaries(month)
                if series := {key: held for part in self.values(month) for key, held in part.items()}:
                    inputs.series[month] = series
        return inputs

    def _named(self, beginning: str) -> list[str]:
        return [name for name in self.manifest.files if name.startswith(beginning)]

    def _read(self, name: str) -> bytes:
        self.check([name])
        return (self.folder / name).read_bytes()

    def _damaged(self, name: str) -> Failure:
        return Failure(Sentence("backup.damaged", folder=str(self.folder), file=name))


def _standing(entries: Iterable[Entry]) -> Iterator[tuple[int, Entry]]:
    """Those of the highest version, with their rows. Two of one name are a dispute, and both stay."""
    rivals = defaultdict(list)
    for row, entry in enumerate(entries, 1):
        name = entry.operator_id if isinstance(entry, Operator) else entry.ean
        rivals[name].append(((entry.version, isinstance(entry, CancelledSite)), row, entry))
    for own in rivals.values():
        highest = max(rank for rank, _, _ in own)
        yield from ((row, entry) for rank, row, entry in own if rank == highest)


def _sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _sync(folder: Path | str) -> None:
    """A file's name is on the disk only once its folder is. Windows cannot open a folder, and needs no such step."""
    if os.name == "posix":
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
