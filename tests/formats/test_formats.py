"""What each release stored opens whole: its Redis, or its ledger and archive with an empty Redis."""

import base64
import gzip
import json
import shutil
import zipfile
from decimal import Decimal
from hashlib import sha256
from pathlib import Path

import pytest

import gridsettle
from devtools.installation import Installation
from gridsettle.store.archive_files import ARCHIVE_FORMAT, Archive, ArchiveUnreadable
from gridsettle.store.state import STORE_FORMAT
from gridsettle_contracts.messages.ledger import LEDGER_FORMAT
from gridsettle_contracts.messages.statements import Statement
from tests.formats.record import FEBRUARY_PEAK, PREFIX
from tests.formats.test_backups import check
from tests.samples import OVERRUN_PER_KW, PARK, WORKS, bill, czk, lines_of, read_lines, reading

RECORDED = sorted(path for path in Path(__file__).parent.iterdir() if path.name.isdigit())


def load(path):
    return json.loads(gzip.decompress(path.read_bytes()))


def start_from(recorded, with_redis, service):
    shutil.copytree(recorded / "archive", service.folder / "archive")
    service.run("close", "--month", "2026-03", "--part23", "--dry-run")  # which makes the topics
    for topic, messages in load(recorded / "topics.json.gz").items():
        service.send(topic, *messages)
    for encoded in load(recorded / "redis.json.gz") if with_redis else ():
        words = [base64.b64decode(word) for word in encoded]
        service.redis.execute_command(
            *(word.replace(f"{PREFIX}:".encode(), f"{service.prefix}:".encode()) for word in words)
        )
    service.worker().ready()


@pytest.mark.parametrize("with_redis", [True, False], ids=["redis", "rebuilt"])
@pytest.mark.parametrize("recorded", RECORDED, ids=lambda path: path.name)
def test_a_recorded_installation_goes_on(recorded, with_redis, kafka, redis_url, prefix, tmp_path):
    with Installation(kafka, redis_url, prefix, tmp_path, partitions=1) as service:
        start_from(recorded, with_redis, service)
        history = service.run("history", "--site", WORKS, "--month", "2026-03", "--json").stdout.splitlines()
        assert [Decimal(json.loads(line)["total"]) for line in history] == [bill(), bill(300, 500, balancing_kw=20)]
        with service.connect() as workspace:
            # The sample has no output topics, and its messages are sent anew, with other timestamps.
            expected = "is missing from", f"The field whole of {prefix}:stay-rejected"
            assert [each for each in workspace.verify().differences if not any(x in each for x in expected)] == []
            workspace.backup(tmp_path / "backup")
        with gridsettle.open_folder(tmp_path / "backup") as backup:
            assert [each.model_dump_json() for each in backup.history(WORKS, "2026-03")] == [
                Statement.model_validate_json(line).model_dump_json() for line in history
            ]
            assert backup.export("2026-02").statements[0].revision == 1
        service.send("readings", reading(900, version=4), reading(900, version=4, start=FEBRUARY_PEAK))
        closed = service.run("close", "--due", status=3)
        assert closed.stdout.count("nothing to issue") == 2
        assert f"Not final: {PARK}: Conflict" in closed.stderr
        assert "Unresolved rejection" in closed.stderr

        service.send("readings", reading(450, version=6, start=FEBRUARY_PEAK))
        service.run("close", "--month", "2026-02")
        service.run("export", "--month", "2026-02", "--out", tmp_path / "out")
        [statement] = read_lines(tmp_path / "out" / "statements.jsonl")
        assert (statement["revision"], statement["causes"]) == (2, ["reading"])
        assert Decimal(lines_of(statement)["capacity_overrun"]["delta"]) == czk(50 * OVERRUN_PER_KW) - czk(
            100 * OVERRUN_PER_KW
        )


@pytest.mark.parametrize("with_redis", [True, False], ids=["redis", "rebuilt"])
@pytest.mark.parametrize("recorded", RECORDED[1:], ids=lambda path: path.name)
def test_recorded_decisions_and_invoices_still_hold(recorded, with_redis, kafka, redis_url, prefix, tmp_path):
    with Installation(kafka, redis_url, prefix, tmp_path, partitions=1) as service:
        start_from(recorded / "decided", with_redis, service)
        with service.connect() as workspace:
            check(workspace)  # among which the value that the voided one would beat
            assert not workspace.close("2026-03").statements
            with pytest.raises(gridsettle.Refusal, match="locked"):
                workspace.close("2026-02")


def test_the_newest_format_is_recorded():
    assert int(RECORDED[-1].name) == max(STORE_FORMAT, LEDGER_FORMAT, ARCHIVE_FORMAT)


def test_an_archive_of_a_newer_format_is_refused(tmp_path):
    path = tmp_path / "archive.zip"
    with zipfile.ZipFile(path, "w") as file:
        file.writestr("manifest.json", json.dumps({"format": ARCHIVE_FORMAT + 1}))
    with pytest.raises(ArchiveUnreadable, match="Upgrade"):
        Archive(path, sha256(path.read_bytes()).hexdigest())
