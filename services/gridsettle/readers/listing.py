"""The files of an input folder, and those in it that are no input."""

import os
import re
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from gridsettle.typed_input.limits import MAX_FILES
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence

_REPORT = re.compile(r"part2[34]-[0-9a-z]+-[0-9]{4}-[0-9]{2}(-r[0-9]+)?(-DRAFT)?\.csv")
_OUTPUTS = {"statements.jsonl", "charges.csv", "overruns.jsonl"}
KEPT = ".gridsettle-kept"
_SILENT = ("~$", "gridsettle.db", ".gridsettle.db", KEPT)
"""Excel's lock files, the ledger with its journal, and the earlier versions that the console keeps."""
_OUTPUT_MARK = ".gridsettle-output"


@dataclass(slots=True)
class Listing:
    files: dict[str, Path] = field(default_factory=dict)
    """By their path within the folder, in order."""
    notes: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


def list_folder(folder: Path, exclude: Collection[Path]) -> Listing:
    """Subfolders are read too. Only Excel's lock files, our own records and `exclude` are passed over in silence."""
    if not folder.is_dir():
        raise Refusal(
            Problem(
                Sentence("readers:not_folder") if folder.exists() else Sentence("readers:there_no_such"), str(folder)
            )
        )
    listing, excluded = Listing(), {path.resolve() for path in exclude}
    waiting, seen = [folder], {folder.resolve()}
    while waiting:
        current = waiting.pop()
        try:
            paths = sorted(path for path in current.iterdir() if not path.name.startswith(_SILENT))
        except OSError as error:
            listing.problems.append(Problem(Sentence("readers:cannot_read", cause=error.strerror), str(current)))
            continue
        names = {path.name for path in paths}
        is_output = "statements.jsonl" in names or current.resolve() in excluded
        if current != folder and names & {"statements.jsonl", _OUTPUT_MARK}:
            # Our own Parts 23 and 24, taken for received ones, would replace the data that they were made from.
            listing.notes.append(Sentence("readers:gridsettle_own_output", name=_name(current, folder)))
            continue
        for path in paths:
            name, real = _name(path, folder), Path(os.path.realpath(path))
            if real in excluded:
                continue
            if path.name.startswith(".") or path.name == "__MACOSX":
                listing.notes.append(Sentence("readers:hidden_not_read", name=name))
            elif is_output and (path.name in _OUTPUTS or path.name == "check" or _REPORT.fullmatch(path.name)):
                listing.notes.append(Sentence("readers:gridsettle_own_output_not", name=name))
            elif path.is_dir() and real not in seen:
                seen.add(real)
                waiting.append(path)
            elif path.is_file():
                listing.files[name] = path
            else:
                listing.notes.append(Sentence("readers:not_plain_file", name=name))
        if len(listing.files) + len(seen) > MAX_FILES:
            raise Refusal(Problem(Sentence("readers:more_than_limit", limit=MAX_FILES), str(folder)))
    listing.files = dict(sorted(listing.files.items()))
    return listing


def _name(path: Path, folder: Path) -> str:
    """Printable, even if it was unpacked from an archive in another encoding."""
    return os.fsencode(path.relative_to(folder).as_posix()).decode(errors="replace")


def mark_if_inside(out: Path, folder: Path) -> None:
    """Parts 23 alone look like received ones, so an output folder among the inputs says what it is."""
    if out.resolve().is_relative_to(folder.resolve()):
        out.mkdir(parents=True, exist_ok=True)
        (out / _OUTPUT_MARK).touch()
