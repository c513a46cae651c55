"""An archive: a month's series, ranks and offsets in one ZIP file."""

import hashlib
import json
import secrets
import zipfile
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from gridsettle.atomic import replacing
from gridsettle.failures import ArchiveUnreadable as ArchiveUnreadable
from gridsettle.store.series_format import pack, unpack
from gridsettle.store.state import Offsets
from gridsettle_contracts.messages.ledger import MonthArchived
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.inputs.series import Series, SeriesKey

ARCHIVE_FORMAT = 1
_MANIFEST = "manifest.json"


def _sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def write_archive(
    folder: Path, month: str, offsets: Offsets, series: Iterable[tuple[SeriesKey, Series]], replaces: str | None
) -> MonthArchived:
    path = folder / f"archive-{month}-{secrets.token_hex(6)}.zip"
    with (
        replacing(path, durable=True) as file,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as out,
    ):
        out.writestr(_MANIFEST, json.dumps({"format": ARCHIVE_FORMAT, "month": month, "offsets": dict(offsets)}))
        for (ean, channel), held in series:
            values, ranks = pack(held)
            out.writestr(f"values/{ean}/{channel}", values)
            if ranks:
                out.writestr(f"ranks/{ean}/{channel}", ranks)
    return MonthArchived(month=month, file=path.name, sha256=_sha256(path), replaces=replaces, offsets=dict(offsets))


class Archive:
    def __init__(self, path: Path, sha256: str) -> None:
        try:
            if _sha256(path) != sha256:
                raise ArchiveUnreadable(Sentence("store:archive_not_one", path=path))
            self._zip = zipfile.ZipFile(path)
        except OSError as error:
            raise ArchiveUnreadable(Sentence("store:archive_cannot_read", path=path, cause=error.strerror)) from None
        if (found := json.loads(self._zip.read(_MANIFEST))["format"]) > ARCHIVE_FORMAT:
            raise ArchiveUnreadable(
                Sentence("store:archive_format_release", path=path, found=found, archive_format=ARCHIVE_FORMAT)
            )

    def series(self, key: SeriesKey, slots: int) -> Series | None:
        values = self._read(f"values/{key[0]}/{key[1]}")
        return unpack(values, self._read(f"ranks/{key[0]}/{key[1]}"), slots) if values else None

    def _read(self, name: str) -> bytes | None:
        try:
            return self._zip.read(name)
        except KeyError:
            return None


_opened = lru_cache(maxsize=2)(Archive)


def open_archive(folder: Path | None, note: MonthArchived) -> Archive:
    return _opened(_path(folder, note), note.sha256)


def check_archive(folder: Path | None, note: MonthArchived) -> None:
    """The file as it is now, even if this process has opened it before."""
    Archive(_path(folder, note), note.sha256)


def _path(folder: Path | None, note: MonthArchived) -> Path:
    if folder is None:
        raise ArchiveUnreadable(Sentence("store:archived_set_gridsettle", month=note.month, file=note.file))
    return folder / note.file
