import itertools

import pytest
from typer.testing import CliRunner

from gridsettle.cli.main import build_app
from gridsettle_contracts.errors import Refusal
from tests.samples import read_lines, write_folder


@pytest.fixture
def run():
    """Runs a command in process, and gives its exit status, standard output and standard error."""
    app = build_app()

    def run(*arguments):
        result = CliRunner().invoke(app, list(map(str, arguments)))
        if isinstance(result.exception, Refusal):
            return 2, result.stdout, str(result.exception)
        if result.exception and not isinstance(result.exception, SystemExit):
            raise result.exception
        return result.exit_code, result.stdout, result.stderr

    return run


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
