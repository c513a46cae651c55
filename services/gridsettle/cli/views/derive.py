"""What `derive` prints."""

import sys

import typer

from gridsettle.cli.terminal import print_table, tell
from gridsettle.operations.derive import Derived
from gridsettle.prices.derive import showing
from gridsettle_tariffs.derivation.catalogue import METHODS

_COLUMNS = ("Value", "Unit", "Clause", "Meaning")


def print_methods() -> None:
    rows = [(m.name, m.title, m.text.name, f"{m.text.years[0]}-{m.text.years[-1]}") for m in METHODS.values()]
    print_table(("Method", "Subject", "Text", "Years"), rows)


def print_derived(derived: Derived, depth: int | None, *, as_json: bool) -> None:
    request, derivation, changes, notes, written = derived
    if as_json:
        typer.echo(showing.as_json(request, derivation, changes, notes).encode(), nl=False)
        tell(written)
        return
    print(*showing.heading(request), sep="\n", end="\n\n")
    if depth != 0:
        print_table(("Symbol", *_COLUMNS), showing.tree_rows(derivation, depth), right=[1])
        print()
    print_table(("Result", *_COLUMNS), showing.result_rows(derivation), right=[1])
    if changes:
        print()
        header = ("With --set", "Before", "After", "Change", "", "Unit", "Clause")
        print_table(header, showing.change_rows(changes), right=(1, 2, 3, 4))
    sys.stdout.flush()
    tell([*(f"Note: {note}" for note in notes), *written])
