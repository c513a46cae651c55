import os

from gridsettle.operations.exchange.inbox import Inbox


def test_a_file_is_ready_only_once_it_has_stopped_changing(tmp_path):
    inbox, file = Inbox(tmp_path, quiet_s=0), tmp_path / "readings.csv"
    for name in ("layouts.yaml", ".hidden.csv", "~$open.xlsx", "next.csv.part", "readings.csv"):
        (tmp_path / name).write_text("meter,")
    (tmp_path / "link.csv").symlink_to(tmp_path / "layouts.yaml")
    os.utime(file, (0, 0))  # an upload may bring its own time
    assert inbox.ready() == []
    file.write_text("meter,start")
    assert inbox.ready() == []
    assert inbox.ready() == [file]


def test_the_file_that_a_dead_worker_had_in_hand_comes_first(tmp_path):
    (tmp_path / ".taking").mkdir()
    (tmp_path / ".taking" / "readings.csv").write_text("meter,start")
    assert Inbox(tmp_path, quiet_s=60).ready() == [tmp_path / ".taking" / "readings.csv"]
