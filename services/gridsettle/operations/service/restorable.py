"""What a restore brings: a backup, or a folder of input files with its ledger."""

import hashlib
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from gridsettle.operations.home import EVERYTHING
from gridsettle.operations.service.publish import check_publishable, messages_of
from gridsettle.operations.watching import Watcher
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.oversight import Limits
from gridsettle.store.backup_files import Backup, is_backup
from gridsettle.store.database import DATABASE, Database
from gridsettle.store.folder_ledger import FolderLedger
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.sites import Operator
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.topics import Outgoing
from gridsettle_tariffs.electricity.inputs.registers import registers_of


class Restorable(NamedTuple):
    ledger: FolderLedger
    messages: Callable[[], Iterator[Outgoing]]
    """All its input."""
    sha256: str
    """Of that input."""
    months: set[str]
    """Those with input."""
    first_month: str = ""
    taken: str | None = None
    """None for a folder that is no backup."""
    notes: tuple[str, ...] = ()


def restorable(folder: Path, watcher: Watcher) -> Restorable:
    """It is checked whole, so that a damaged one is refused before anything is sent."""
    if is_backup(folder):
        return _backup(Backup(folder))
    if not (folder / DATABASE).exists():
        raise Refusal(Problem(Sentence("restore.no_ledger"), str(folder)))
    from gridsettle.operations.folder.home import FolderHome  # the readers are slow to load

    home = FolderHome(folder, watcher)
    inputs, digest = home.read(EVERYTHING)[0], hashlib.sha256()
    check_publishable(inputs, 0, time.time())
    for message in messages_of(inputs, 0):
        digest.update(message.value)
    months = {*(month.text for month in inputs.months()), *(summary.month for summary in inputs.summaries)}
    notes = (Sentence("restore.saved_flags"),) if home.saved.model_fields_set else ()
    return Restorable(home.ledger, lambda: messages_of(inputs, 0), digest.hexdigest(), months, notes=notes)


def _backup(backup: Backup) -> Restorable:
    backup.check()
    manifest, registers = backup.manifest, registers_of(backup.states())

    def messages() -> Iterator[Outgoing]:
        entries = backup.entries()
        operators = [entry for entry in entries if isinstance(entry, Operator)]
        sites = [entry for entry in entries if not isinstance(entry, Operator)]
        yield from messages_of(Inputs(sites, operators, registers=registers), 0)
        for month in map(Month.parse, manifest.months):
            yield from messages_of(Inputs(summaries=backup.summaries(month)), 0)
            for series in backup.values(month):
                yield from messages_of(Inputs(series={month: series}), 0)

    ledger, first = FolderLedger(Database(backup.folder), Limits()), manifest.first_month or ""
    between_states = (month.text for month in Inputs(registers=registers).months() if month.text >= first)
    return Restorable(ledger, messages, backup.sha256, {*manifest.months, *between_states}, first, manifest.taken)
