"""Adding, replacing and removing a folder's files, always with a way back."""

import re
import shutil
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from filecmp import cmp
from itertools import count
from pathlib import Path
from typing import NamedTuple

from gridsettle.atomic import replacing
from gridsettle.readers.listing import KEPT, list_folder
from gridsettle.typed_input.limits import MAX_CSV_BYTES, MAX_WHOLE_FILE_BYTES
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence

_STAMP = "%Y%m%dT%H%M%S.%f%z"
"""Each earlier version has a subfolder of `KEPT`, named for when it gave way."""
_LONGEST_NAME_BYTES = 200
_UNFIT = re.compile(r'[<>:"|?*]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d|conin\$|conout\$) *(\.|$)", re.IGNORECASE)
_OURS = re.compile(r"gridsettle\.(db|ya?ml).*|statements\.jsonl", re.IGNORECASE)


class Kept(NamedTuple):
    id: str
    name: str
    at: datetime


def plain_name(given: str) -> str:
    """The last part of a name that a browser sent, fit for any file system. It can choose no path."""
    last = unicodedata.normalize("NFC", re.split(r"[/\\]", given)[-1])
    name = _UNFIT.sub("_", "".join(c if c.isprintable() else "_" for c in last)).lstrip(". ~$").rstrip(". ")
    if not name or len(name.encode()) > _LONGEST_NAME_BYTES or _DEVICE.match(name) or _OURS.fullmatch(name):
        raise Refusal(Sentence("console:file_name", name=name[:60]))
    return name


def size_limit(name: str) -> int:
    """Only text tables are read in pieces."""
    return MAX_CSV_BYTES if name.lower().endswith((".csv", ".tsv", ".txt")) else MAX_WHOLE_FILE_BYTES


def input_path(folder: Path, name: str) -> Path:
    if (path := list_folder(folder, ()).files.get(name)) is None or _OURS.fullmatch(name):
        raise Refusal(Problem(Sentence("console:no_such_file"), name[:200]))
    return path


def add_files(folder: Path, files: Iterable[Path], *, replace: bool) -> None:
    """A portal gives each month's export the same name, so by default a namesake goes into a subfolder."""
    by_name = defaultdict[str, list[Path]](list)
    for path in list_folder(folder, ()).files.values():
        by_name[path.name.casefold()].append(path)
    for file in files:
        namesakes = by_name[file.name.casefold()]
        if any(cmp(path, file, shallow=False) for path in namesakes):
            continue
        if replace and len(namesakes) > 1:
            raise Refusal(Problem(Sentence("console:several_namesakes"), file.name))
        places = (folder / (f"upload-{number}" if number > 1 else "") / file.name for number in count(1))
        if not (replace and namesakes):
            namesakes.append(next(place for place in places if place not in namesakes and not place.exists()))
        _put(folder, file, namesakes[-1])


def remove_file(folder: Path, name: str) -> None:
    path = input_path(folder, name)
    keep(folder, path)
    path.unlink()


def keep(folder: Path, path: Path) -> None:
    if path.exists():
        copy = folder / KEPT / datetime.now(UTC).strftime(_STAMP) / path.relative_to(folder)
        with path.open("rb") as original, replacing(copy, durable=True) as stream:
            shutil.copyfileobj(original, stream)


def kept_files(folder: Path) -> list[Kept]:
    """Newest first."""
    return sorted(_kept_in(folder / KEPT), reverse=True)


def put_back(folder: Path, kept_id: str) -> None:
    """What stands in its place is kept in turn."""
    if (kept := next((each for each in kept_files(folder) if each.id == kept_id), None)) is None:
        raise Refusal(Problem(Sentence("console:no_such_file"), kept_id[:200]))
    _put(folder, folder / KEPT / kept.id, folder / kept.name)


def _kept_in(place: Path) -> Iterator[Kept]:
    for path in filter(Path.is_file, place.glob("[0-9]*T*+0000/**/[!.]*")):
        stamp, _, name = (kept_id := path.relative_to(place).as_posix()).partition("/")
        yield Kept(kept_id, name, datetime.strptime(stamp, _STAMP))  # noqa: DTZ007  The stamp has its offset.


def _put(folder: Path, source: Path, target: Path) -> None:
    keep(folder, target)
    with source.open("rb") as original, replacing(target, durable=True) as stream:
        shutil.copyfileobj(original, stream)
