"""`gridsettle settle`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gridsettle.cli.flags import forms as form_flags
from gridsettle.cli.flags import shared
from gridsettle.cli.flags.layouts import with_layout_options
from gridsettle.cli.progress import ON_TERMINAL

if TYPE_CHECKING:
    from gridsettle.readers.meters.layouts import Layout


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.START)(settle)


@with_layout_options
def settle(
    folder: shared.Folder,
    month: shared.MonthsOption,
    out: shared.Out,
    previous: Annotated[
        Path | None,
        typer.Option(exists=True, file_okay=False, metavar="DIR", help="The month's last output. Issue corrections."),
    ] = None,
    issuer: shared.Issuer = None,
    part23: shared.Part23 = False,
    allow_gaps: shared.AllowGaps = None,
    waive: shared.Waive = None,
    prices: shared.Prices = None,
    law_as_of: shared.LawAsOf = None,
    indicative: shared.Indicative = False,
    whole_kw: shared.WholeKw = None,
    html: form_flags.Html = False,
    xlsx: form_flags.Xlsx = False,
    lang: form_flags.Lang = None,
    csv_dialect: form_flags.CsvDialect = None,
    layout: "Layout | None" = None,
    accept: shared.Accept = None,
) -> None:
    """Settle a month from a folder of files, with no Kafka or Redis."""
    from gridsettle.cli.views.statements import print_result
    from gridsettle.operations.folder import settle as settling

    result = settling.settle(
        folder,
        month,
        out=out,
        previous=previous,
        as_=issuer,
        part23=part23,
        allow_gaps=allow_gaps,
        waive=waive,
        prices=prices,
        law_as_of=law_as_of,
        indicative=indicative,
        whole_kw=whole_kw,
        html=html,
        xlsx=xlsx,
        lang=lang,
        csv_dialect=csv_dialect,
        accept=accept,
        layout=layout,
        watcher=ON_TERMINAL,
    )
    print_result(result, out)
    raise typer.Exit(0 if result.is_final else 3)
