"""A close of a folder is one transaction: whatever happens to it, the last issue stays whole."""

import os
import shutil
import sqlite3
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path

import pytest

import gridsettle
from gridsettle.store.database import DATABASE
from tests.samples import PARK, WORKS, bill, site, write_folder

MONTH = "2026-03"
SITES = [site(), site(PARK)]


def close(folder, **keywords):
    with gridsettle.open_folder(folder, **keywords) as workspace:
        return workspace.close(MONTH)


def issued(folder):
    with gridsettle.open_folder(folder) as workspace:
        return [[s.total for s in workspace.history(ean, MONTH)] for ean in (WORKS, PARK)], len(workspace.runs())


BEFORE = [[bill(300, 500)], [bill()]], 1
AFTER = [[bill(300, 500), bill(310, 600)], [bill(), bill(320, 320)]], 2


def with_a_correction_pending(folder):
    close(write_folder(folder, SITES, {WORKS: (300, 500), PARK: (300, 300)}))
    return write_folder(folder, SITES, {WORKS: (310, 600), PARK: (320, 320)})


@pytest.fixture
def folder(tmp_path):
    return with_a_correction_pending(tmp_path / "in")


@contextmanager
def on_connecting(step):
    connect = sqlite3.connect

    def connecting(*arguments, **keywords):
        step(connection := connect(*arguments, **keywords))
        return connection

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sqlite3, "connect", connecting)
        yield


def test_a_kill_at_each_step_leaves_the_last_issue(folder, tmp_path):
    """A kill leaves the files as they are at that moment, so they are copied before each statement of SQL."""
    images = []

    def copy(_statement):
        images.append(image := tmp_path / f"killed-{len(images)}")
        image.mkdir()
        for path in folder.glob(f"{DATABASE}*"):
            shutil.copy(path, image)

    def watch(connection):
        connection.executescript("PRAGMA cache_size = 1; PRAGMA cache_spill = 1")  # as in a close too large for memory
        connection.set_trace_callback(copy)

    with on_connecting(watch):
        close(folder)
    assert issued(folder) == AFTER
    assert len({(image / DATABASE).read_bytes() for image in images}) > 1
    assert [issued(image) for image in images] == [BEFORE] * len(images)


def test_a_close_that_was_killed_is_run_again(folder):
    dying = "from gridsettle.operations.close import _Closing as C; C.end = lambda _: os._exit(9)"
    script = f"import os, sys, gridsettle; {dying}\nwith gridsettle.open_folder(sys.argv[1]) as w: w.close('{MONTH}')"
    assert subprocess.run([sys.executable, "-c", script, folder]).returncode == 9
    assert (folder / f"{DATABASE}-journal").exists()
    assert len(close(folder).statements) == 2 and issued(folder) == AFTER


def test_of_two_closes_at_once_one_issues(tmp_path):
    folder = write_folder(tmp_path, SITES, {WORKS: (300, 500), PARK: (300, 300)})
    with ThreadPoolExecutor(2) as pool:
        assert sorted(len(closed.statements) for closed in pool.map(close, [folder] * 2)) == [0, 2]
    assert issued(folder) == BEFORE


def test_a_close_does_not_wait_for_ever(folder):
    with closing(sqlite3.connect(folder / DATABASE)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(gridsettle.Failure, match="in use by another"):
            close(folder, timeout=0)


def test_a_full_disk(folder):
    # SQLite answers as it does on a full disk, since the file may not grow.
    no_room = on_connecting(lambda connection: connection.execute("PRAGMA max_page_count = 1"))
    with no_room, pytest.raises(gridsettle.Failure, match=r"disk is full.*Free some space"):
        close(folder)
    assert issued(folder) == BEFORE
    close(folder)
    assert issued(folder) == AFTER


@contextmanager
def without_privileges():
    """Permissions do not bind the superuser."""
    user = os.geteuid()
    os.seteuid(user or 65534)
    try:
        yield
    finally:
        os.seteuid(user)


@pytest.mark.parametrize("has_ledger", [True, False])
def test_a_read_only_folder_is_read_and_not_closed(has_ledger):
    with tempfile.TemporaryDirectory() as name:
        folder = with_a_correction_pending(Path(name))
        if not has_ledger:
            (folder / DATABASE).unlink()
        folder.chmod(0o555)
        with without_privileges():
            with pytest.raises(gridsettle.Failure, match="Ask for the right to change the folder"):
                close(folder)
            assert issued(folder) == (BEFORE if has_ledger else ([[], []], 0))


DAMAGE = {
    "emptied": lambda content: b"",
    "cut short": lambda content: content[: len(content) // 2],
    "another file": lambda content: b"meter,start\n" * 100,
    "an amount changed": lambda content: content.replace(b'"total":"1', b'"total":"9'),
    "an issue hidden from its index": lambda content: content.replace(b"statements2026-03", b"statements2026-04", 1),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_ledger_issues_nothing_and_is_left_as_it_is(folder, damage):
    damaged = DAMAGE[damage]((folder / DATABASE).read_bytes())
    (folder / DATABASE).write_bytes(damaged)
    with pytest.raises(gridsettle.Failure, match=r"is damaged.*Put back your last copy"):
        close(folder)
    assert (folder / DATABASE).read_bytes() == damaged


def test_a_newer_format_is_refused(folder):
    with closing(sqlite3.connect(folder / DATABASE)) as other:
        other.execute("PRAGMA user_version = 99")
    with pytest.raises(gridsettle.Failure, match=r"format 99.*Upgrade"):
        issued(folder)
