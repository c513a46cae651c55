"""The files in `GRIDSETTLE_REPORTS`. They are copies of what the ledger holds, so nothing waits for one."""

import tempfile
from pathlib import Path

from gridsettle.atomic import write_whole
from gridsettle.failures import Blocked
from gridsettle.store import issues
from gridsettle.store.commit import Commit
from gridsettle.store.connection import Store
from gridsettle_contracts.messages.reports import Report


def unwritable(folder: Path, error: OSError, variable: str = "GRIDSETTLE_REPORTS") -> Blocked:
    return Blocked(f"{variable} cannot be written: {folder}: {error.strerror}. Mend the folder or its rights.")


def check_writable(folder: Path, variable: str = "GRIDSETTLE_REPORTS") -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        raise unwritable(folder, error, variable) from None


def copy_later(commit: Commit, report: Report) -> None:
    commit.do("SADD", commit.keys.uncopied, report.model_dump_json())


def copy_left_over(store: Store, folder: Path) -> None:
    """Write all that can be, and raise `Blocked` if any could not."""
    failure = None
    for text in store.call("SMEMBERS", store.keys.uncopied):
        report = Report.model_validate_json(text)
        try:
            write_whole(folder / report.file, issues.report_content(store, report))
        except OSError as error:
            failure = unwritable(folder, error)
        else:
            store.call("SREM", store.keys.uncopied, text)
    if failure:
        raise failure
