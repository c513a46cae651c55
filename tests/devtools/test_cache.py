"""Fetching once, whatever interrupts it or runs beside it."""

import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from devtools.cache import cached


@pytest.fixture(autouse=True)
def empty_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))


def test_an_interrupted_install_starts_again_from_nothing(tmp_path):
    def interrupted(folder):
        (folder / "half").touch()
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        cached("program", interrupted)
    folder = cached("program", lambda folder: (folder / "whole").touch())

    assert folder == tmp_path / "gridsettle" / "program"
    assert (folder / "whole").exists()
    assert not (folder / "half").exists()


def test_installs_at_the_same_time_fetch_once_and_all_wait_for_it():
    fetches = []

    def fetch(folder):
        fetches.append(folder)
        time.sleep(0.1)
        (folder / "whole").touch()

    with ThreadPoolExecutor(3) as pool:
        found = list(pool.map(lambda _: (cached("program", fetch) / "whole").exists(), range(3)))

    assert found == [True, True, True]
    assert len(fetches) == 1
