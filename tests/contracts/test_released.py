"""The import paths of earlier releases."""

import re
from importlib import import_module
from pathlib import Path

import pytest

from gridsettle_contracts.released.names import MODULES, NAMES

ROOT = Path(__file__).parents[2]


def test_an_old_path_gives_the_same_module_under_its_new_name():
    for old, new in MODULES.items():
        assert import_module(old) is import_module(new)
        assert import_module(old).__spec__.name == new


def test_a_name_that_left_its_module_is_still_found_there():
    for module, names in NAMES.items():
        assert all(getattr(import_module(module), name) is not None for name in names)
        with pytest.raises(AttributeError):
            _ = import_module(module).never_released


def test_nothing_in_the_project_uses_an_old_path():
    old = re.compile(rf"(from|import) ({'|'.join(map(re.escape, MODULES))})\b")
    folders = ("contracts", "tariffs", "services", "tests", "devtools", "benchmarks")
    assert [
        path for name in folders for path in (ROOT / name).rglob("*.py") if old.search(path.read_text("utf-8"))
    ] == []
