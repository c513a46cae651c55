from pathlib import Path

import pytest
from typer.testing import CliRunner

from gridsettle.cli.main import build_app


@pytest.fixture(scope="session")
def app():
    return build_app()


@pytest.fixture
def run(app, tmp_path, monkeypatch):
    """Runs a command line in an empty folder. A `Refusal` is raised, as it is to `main`."""
    monkeypatch.chdir(tmp_path)
    return lambda line: CliRunner().invoke(app, line.split(), catch_exceptions=False)


@pytest.fixture
def saved(run):
    """Saves an example as in.yaml."""

    def save(arguments):
        path = Path("in.yaml")
        path.write_bytes(run(f"derive --example {arguments}").stdout_bytes)
        return path

    return save
