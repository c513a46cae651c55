"""`gridsettle take-in`."""

from pathlib import Path
from typing import Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.terminal import say
from gridsettle.cli.workspaces import the_folder
from gridsettle_contracts.sentences.sentence import Sentence


def register(app: typer.Typer) -> None:
    app.command("take-in", rich_help_panel=shared.LEDGER)(take_in)


def take_in(
    outputs: Annotated[
        list[Path],
        typer.Argument(exists=True, file_okay=False, help="The month's last output folder, and any earlier ones."),
    ],
    month: shared.MonthOption,
    folder: Annotated[Path, shared.FOLDER_OPTION],
    issuer: shared.Issuer = None,
    allow_gaps: shared.AllowGaps = None,
    waive: shared.Waive = None,
    prices: shared.Prices = None,
    law_as_of: shared.LawAsOf = None,
    whole_kw: shared.WholeKw = None,
    reason: shared.Reason = "",
    actor: shared.Actor = None,
) -> None:
    """Put what `settle` has issued into a folder's ledger, so that `close` bills none of it again."""
    with the_folder(folder) as workspace:
        taken = workspace.take_in(
            list(outputs),
            month,
            as_=issuer,
            allow_gaps=allow_gaps,
            waive=waive,
            prices=prices,
            law_as_of=law_as_of,
            whole_kw=whole_kw,
            reason=reason,
            actor=actor,
        )
    say(Sentence("cli:took_statement_report", month=month, statements=taken.statements, reports=taken.reports))
    if taken.pending:
        say(Sentence("cli:site_now_come", count=len(taken.pending)))
