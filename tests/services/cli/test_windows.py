"""As much of Windows as can be imitated: no POSIX modules, signals or links, another encoding, and files held open."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from gridsettle.cli.main import main
from tests.samples import WORKS, site, write_folder

SCRIPT = """
import os, signal, sys

sys.modules.update(dict.fromkeys("fcntl termios resource uvloop faust mode aiokafka redis aiohttp".split()))
del os.link, os.symlink, os.fork, signal.SIGKILL, signal.SIGHUP, signal.SIGALRM
def no_links(*_): raise OSError("this disk has no links")
os.link = no_links

import warnings
warnings.filterwarnings("error", category=EncodingWarning, module="gridsettle")
from gridsettle.cli.main import main

folder, site = sys.argv[1:]
here = ["--folder", folder, "--month", "2026-03"]
for sys.argv[1:] in (
    ["close", *here, "--reason", "uz\\u00e1v\\u011brka"],
    ["status", *here],
    ["history", *here, "--site", site],
    ["hold", site, *here],
    ["lock", *here],
    ["runs", *here],
    ["export", *here, "--out", folder + "-out", "--html", "--xlsx"],
    ["explain", folder, "--month", "2026-03", "--site", site, "--revision", "1"],
    ["settle", folder, "--month", "2026", "--out", folder + "-year"],
):
    try:
        main()
    except SystemExit as ended:
        assert not ended.code, sys.argv
"""


def test_the_folder_commands_need_nothing_that_windows_lacks(tmp_path):
    folder = write_folder(tmp_path / "Březen #1 100%", [site(name="Pekárna φ")], {WORKS: (300, 500)})
    (folder / "gridsettle.yaml").write_bytes("# Nastavení účtárny\r\nlang: cs\r\n".encode("utf-8-sig"))
    command = [sys.executable, "-X", "warn_default_encoding", "-c", SCRIPT, folder, WORKS]
    done = subprocess.run(command, env=os.environ | {"PYTHONIOENCODING": "cp1250"}, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    assert "Pekárna φ" in done.stdout.decode() and "uzávěrka" in done.stdout.decode()


@pytest.mark.parametrize(("held", "flags"), [("replace", ["--xlsx"]), ("unlink", [])])
def test_an_output_that_excel_holds_open_is_named(tmp_path, monkeypatch, capsys, held, flags):
    folder, out = write_folder(tmp_path / "in", [site()], {WORKS: (300, 500)}), tmp_path / "out"
    out.mkdir()
    (workbook := out / "statements.xlsx").touch()
    original = getattr(Path, held)

    def refusing(path, *others, **keywords):
        if workbook in (path, *others):
            raise PermissionError(errno.EACCES, "Access is denied", str(path), None, *map(str, others))
        return original(path, *others, **keywords)

    monkeypatch.setattr(Path, held, refusing)
    monkeypatch.setattr(
        sys, "argv", ["gridsettle", "export", "--folder", str(folder), "--month", "2026-03", "--out", str(out), *flags]
    )
    with pytest.raises(SystemExit, match="1"):
        main()
    assert f"{workbook}: Access is denied. If it is open in Excel, close it" in capsys.readouterr().err
