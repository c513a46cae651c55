"""The inbox folder: a file that has stopped changing is published, and then moved to `done/` or `failed/`."""

import hashlib
import itertools
import re
import shutil
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import structlog

from gridsettle.atomic import write_whole
from gridsettle.failures import Failure
from gridsettle.operations.exchange.placing import take_summary
from gridsettle.operations.exchange.versions import choose_versions
from gridsettle.operations.service.publish import check_publishable, messages_of
from gridsettle.operations.service.session import Service
from gridsettle.stream.topic_settings import lack_of
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.topics import Topic

DONE, FAILED = "done", "failed"
_TAKING = ".taking"
"""Holds the one file in hand, so that a worker that dies leaves it for the next."""
_TAKEN = ".taken"
"""In `done/`: an empty file for the SHA-256 of each file that was published."""
_LAYOUTS = "layouts.yaml"
_NOTE = ".txt"
_LONGEST_NAME = 200
_UNFINISHED = re.compile(r"^[.~]|\.(part|partial|filepart|tmp|temp|crdownload)$", re.IGNORECASE)
log = structlog.get_logger()


class _Look(NamedTuple):
    size: int
    changed_ns: int

    @staticmethod
    def at(path: Path) -> "_Look":
        status = path.stat()
        return _Look(status.st_size, status.st_mtime_ns)


class Inbox:
    """For one worker at a time."""

    def __init__(self, folder: Path, quiet_s: float) -> None:
        self._folder = folder
        self._quiet_s = quiet_s
        self._since: dict[Path, tuple[_Look, float]] = {}
        """When each file was first seen as it is now. Its own time is the sender's word."""

    def counts(self) -> tuple[int, int]:
        """The files that wait, and those in `failed/`."""
        names = {path.name for path in _files(self._folder / FAILED)}
        failed = sum(name + _NOTE in names for name in names)
        return len(self._since) + len(self._in_hand()), failed

    def ready(self) -> list[Path]:
        """The files to take now, oldest first."""
        if not self._folder.is_dir():
            raise Failure(f"GRIDSETTLE_INBOX is not a folder: {self._folder}")
        now, before, self._since = time.monotonic(), self._since, {}
        for path in _files(self._folder):
            if path.name != _LAYOUTS and not _UNFINISHED.search(path.name):
                with suppress(FileNotFoundError):
                    look = _Look.at(path)
                    self._since[path] = before[path] if path in before and before[path][0] == look else (look, now)
        still = [(look.changed_ns, path) for path, (look, at) in self._since.items() if now - at > self._quiet_s]
        return [*self._in_hand(), *(path for _, path in sorted(still))]

    def take(self, path: Path, service: Service) -> None:
        """After `Failure` the file stays in hand, and comes first the next time."""
        hand = self._folder / _TAKING
        hand.mkdir(exist_ok=True)
        try:
            look = _Look.at(path)
            if path.parent != hand and (look != self._since.pop(path)[0] or self._in_hand()):
                return
            path = path.rename(hand / path.name)
        except FileNotFoundError:
            return
        try:
            outcome, said = DONE, self._publish(path, look, service)
        except Refusal as refusal:
            outcome, said = FAILED, [str(refusal)]
        except (Failure, OSError):
            raise
        except Exception as error:  # No file may stop those behind it.
            log.exception("inbox file failed", file=path.name)
            outcome, said = FAILED, [f"It failed with {error!r:.200}; please report this."]
        if _Look.at(path) != look:  # its writer had only paused
            path.rename(_free_name(self._folder, path.name))
            return
        kept = _free_name(self._folder / outcome, path.name)
        write_whole(kept.with_name(kept.name + _NOTE), "\n".join([*said, ""]).encode(errors="replace"))
        path.rename(kept)
        (log.info if outcome == DONE else log.warning)(f"inbox file {outcome}", file=kept.name, note=said[-1][:300])

    def _in_hand(self) -> list[Path]:
        return [path for path in _files(self._folder / _TAKING) if path.name != _LAYOUTS]

    def _publish(self, path: Path, look: _Look, service: Service) -> list[str]:
        from gridsettle.readers.folder import read_folder  # the readers are slow to load

        (path.parent / _LAYOUTS).unlink(missing_ok=True)
        with suppress(FileNotFoundError):
            shutil.copyfile(self._folder / _LAYOUTS, path.parent / _LAYOUTS)
        inputs = read_folder(path.parent, sites_required=False)
        with path.open("rb") as file:
            mark = self._folder / DONE / _TAKEN / hashlib.file_digest(file, "sha256").hexdigest()
        if next(messages_of(inputs, 0), None) is None:
            raise Refusal(*inputs.notes, Problem(Sentence("inbox.nothing"), path.name))
        if inputs.registers and not service.broker.end_offsets([Topic.REGISTERS]):
            raise Refusal(lack_of(Topic.REGISTERS, service.settings.prefix))  # it must not keep back other files
        service.caught_up(evaluated=False)
        choices = choose_versions(service, inputs)
        if choices.replaces and mark.exists():
            raise Refusal(Problem(Sentence("inbox.taken_before"), path.name))
        check_publishable(inputs, 0, time.time())
        if _Look.at(path) != look:
            return []
        service.broker.send(messages_of(replace(inputs, summaries=[]), 0))
        service.caught_up(evaluated=False)
        for summary in inputs.summaries:
            take_summary(service, summary)
        write_whole(mark, b"")
        return [*inputs.notes, *choices.notes, "Published."]


def _files(folder: Path) -> Iterator[Path]:
    """A link is passed over, since a sender could point it at any file of the worker's."""
    if folder.is_dir():
        yield from (path for path in sorted(folder.iterdir()) if path.is_file() and not path.is_symlink())


def _free_name(folder: Path, name: str) -> Path:
    """`readings (2).csv` beside `readings.csv`, as a browser would have it."""
    path = folder / name.encode(errors="surrogateescape")[-_LONGEST_NAME:].decode(errors="ignore")
    others = (path.with_stem(f"{path.stem} ({number})") for number in itertools.count(2))
    return next(each for each in itertools.chain([path], others) if not (each.exists() or each.is_symlink()))
