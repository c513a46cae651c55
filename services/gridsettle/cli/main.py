"""The `gridsettle` command: finds the subcommands, and turns errors into exit statuses."""

import atexit
import gc
import importlib
import os
import pkgutil
import sys
from typing import Annotated

import typer
from typer.core import TyperGroup

from gridsettle import __version__
from gridsettle.cli import commands
from gridsettle.cli.flags.lang import give_lang_to_all
from gridsettle.cli.terminal import said, use_utf8
from gridsettle.failures import Failure
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.sentences.sentence import Sentence, chained

_ORDER = (
    *("demo", "settle", "init", "check", "convert", "explain", "audit", "advise"),
    *("status", "close", "invoice", "export", "history", "runs", "hold", "release", "lock", "unlock", "take-in"),
    *("worker", "publish", "rejected", "archive", "backup", "restore", "verify", "simulate", "prices"),
)


class _InOrderOfUse(TyperGroup):
    """`--help` lists the commands, and so their panels, as a user comes to need them. Any others follow."""

    def list_commands(self, ctx: object) -> list[str]:
        return sorted(self.commands, key=lambda name: _ORDER.index(name) if name in _ORDER else len(_ORDER))


def _print_version(is_asked: bool) -> None:
    if is_asked:
        print(__version__)
        raise typer.Exit


_VERSION = typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")


def _before_any_command(_version: Annotated[bool, _VERSION] = False) -> None:
    pass


def build_app(command: str = "") -> typer.Typer:
    """If `command` has a module of its name, only that one is loaded."""
    app = typer.Typer(
        name="gridsettle",
        cls=_InOrderOfUse,
        help="Exact settlement of the Czech grid's regulated prices, from files or from Kafka.",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
    )
    app.callback()(_before_any_command)
    modules = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    for name in [name for name in modules if name.replace("_", "-") == command] or modules:
        importlib.import_module(f"{commands.__name__}.{name}").register(app)
    give_lang_to_all(app)
    return app


def main() -> None:
    # The work makes millions of short-lived objects and next to no cycles, so frequent collections are wasted.
    gc.set_threshold(500_000, 20, 20)
    atexit.register(gc.freeze)  # or Python would search all of them for cycles as it ends
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # numpy's would spin on every core, and have nothing to do
    use_utf8()
    try:
        build_app(*sys.argv[1:2])()
    except Refusal as refusal:
        print(said(refusal), file=sys.stderr)
        sys.exit(2)
    except (Failure, OSError) as failure:
        print(said(_worded(failure)), file=sys.stderr)
        sys.exit(1)


def _worded(failure: Failure | OSError) -> str:
    if not isinstance(failure, OSError) or not failure.filename:
        return str(failure)
    # A file is replaced by renaming a new one, and it is the second name that the user knows.
    file = str(failure.filename2 or failure.filename)
    may_be_open = isinstance(failure, PermissionError) and (failure.filename2 or file.endswith((".csv", ".xlsx")))
    hint = Sentence("cli:open_in_excel") if may_be_open else ""
    return chained(file, ": ", failure.strerror, ".", hint)
