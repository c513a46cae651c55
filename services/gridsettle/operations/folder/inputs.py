"""Reading a folder for a use case."""

import re
from collections.abc import Collection, Mapping
from pathlib import Path

from gridsettle.operations.watching import Watcher
from gridsettle.readers.folder import read_folder
from gridsettle.readers.meters.layouts import Layout
from gridsettle.settlement.inputs import Inputs
from gridsettle.store.backup_files import Backup, is_backup
from gridsettle.typed_input.models import EntryReader, read_entry
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence


def read_inputs(
    folder: Path,
    months: Collection[Month] | None,
    layout: Layout | None,
    watcher: Watcher,
    *not_input: Path | None,
    balancing_only: bool = False,
    sites_required: bool = True,
) -> Inputs:
    with watcher.step(Sentence("operations:reading")) as progress:
        if is_backup(folder):
            return Backup(folder).inputs(months)
        inputs = read_folder(
            folder,
            months=months,
            exclude=list(filter(None, not_input)),
            balancing_only=balancing_only,
            layout=layout,
            progress=progress,
            sites_required=sites_required,
        )
    watcher.tell(inputs.notes)
    return inputs


def layout_of(flags: Mapping[str, object]) -> Layout | None:
    """The layout that flags such as `time_column` and `unit` describe."""
    given: dict[str, object] = {key: str(value) for key, value in flags.items() if value is not None}
    if columns := given.get("time_column"):
        given["time_column"] = re.split(r"(?<=\S)\+(?=[^\W\d]|\d+$)", str(columns))
    return read_entry(Layout, given, Sentence("folder:layout_flags"), lambda _: None, EntryReader()) if given else None
