"""The `gridsettle` command: finds the subcommands, and turns errors into exit statuses."""

import importlib
import pkgutil
import sys

import typer

from gridsettle.cli import commands
from gridsettle.failures import Failure
from gridsettle_contracts.errors import Refusal


def build_app() -> typer.Typer:
    app = typer.Typer(
        name="gridsettle",
        help="Exact settlement of the Czech grid's regulated prices, from files or from Kafka.",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
    )
    app.callback()(lambda: None)
    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}").register(app)
    return app


def main() -> None:
    try:
        build_app()()
    except Refusal as refusal:
        print(refusal, file=sys.stderr)
        sys.exit(2)
    except (Failure, OSError) as failure:
        print(failure, file=sys.stderr)
        sys.exit(1)
