import pytest
from typer.testing import CliRunner

from gridsettle.cli.main import build_app


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs a command in an empty folder. A `Refusal` is raised, as it is to `main`."""
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(build_app(), arguments, catch_exceptions=False)
