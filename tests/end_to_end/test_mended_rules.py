"""The next close corrects what release 0.1 issued wrongly, from a ledger with that release's book and statements."""

import json
import zipfile
from pathlib import Path

from tests.samples import read_lines
from tests.services.settlement import first_release as old
from tests.services.settlement.test_mended_rules import MENDED, STORED_BOOK, mends_in


def test_a_close_corrects_each_fault_once_and_nothing_else(running, tmp_path):
    with zipfile.ZipFile(Path(old.__file__).with_suffix(".zip")) as archive:
        issued = [json.loads(line) for line in archive.read("statements.jsonl").splitlines()]
    records = [{"kind": "terms", "month": "2026-03", "revision": 1, "book": STORED_BOOK}]
    records += [{"kind": "statements", "statements": [statement]} for statement in issued]
    running.run("publish", old.write_month(tmp_path / "in"))
    running.send("ledger", *({"format": 1, **record} for record in records))

    running.run("close", "--month", "2026-03")
    assert "nothing to issue" in running.run("close", "--month", "2026-03").stdout
    running.run("export", "--month", "2026-03", "--out", tmp_path / "out")
    changed = [each for each in read_lines(tmp_path / "out" / "statements.jsonl") if each not in issued]
    assert {each["site"] for each in changed} == MENDED.keys()
    for each in changed:
        assert (each["revision"], each["causes"], each["price_book"]) == (2, [], "13/2025, amended by 15/2025")
        assert f"({MENDED[each['site']][0]})" in mends_in(each)[0]
