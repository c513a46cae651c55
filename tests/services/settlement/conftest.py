import itertools

import pytest
from typer.testing import CliRunner

from gridsettle.cli.main import build_app
from tests.samples import read_lines, write_folder


class Run:
    def __init__(self, out, result):
        self.out, self.status, self.said = out, result.exit_code, result.output
        self.files = sorted(str(path.relative_to(out)) for path in out.rglob("*") if path.is_file())
        self.statements = read_lines(out / "statements.jsonl") if "statements.jsonl" in self.files else []
        self.of = {statement["site"]: statement for statement in self.statements}


@pytest.fixture
def settle(tmp_path):
    """Write a folder for March 2026 and settle it, into a new output folder unless one is given."""
    numbers = itertools.count(1)

    def run(sites, loads, activations=None, *flags, after=None, out=None):
        folder = write_folder(tmp_path / "in", sites, loads, activations)
        out = out or tmp_path / f"out{next(numbers)}"
        arguments = ["settle", folder, "--month", "2026-03", "--out", out, *flags]
        arguments += ["--previous", after.out] if after else []
        return Run(out, CliRunner().invoke(build_app(), list(map(str, arguments)), catch_exceptions=False))

    return run
