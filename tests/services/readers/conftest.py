import pytest
import typer
from typer.testing import CliRunner

from gridsettle.cli.commands import check, convert, init
from gridsettle_contracts.errors import Refusal


@pytest.fixture
def run():
    """Runs a command in process, and gives its exit status, standard output and standard error."""
    app = typer.Typer()
    for command in (check, convert, init):
        command.register(app)

    def run(*arguments):
        result = CliRunner().invoke(app, list(map(str, arguments)))
        if isinstance(result.exception, Refusal):
            return 2, result.stdout, str(result.exception)
        if result.exception and not isinstance(result.exception, SystemExit):
            raise result.exception
        return result.exit_code, result.stdout, result.stderr

    return run
