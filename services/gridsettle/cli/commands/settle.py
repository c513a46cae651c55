"""`gridsettle settle`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gridsettle.cli.flags import forms as form_flags
from gridsettle.cli.flags import shared
from gridsettle.cli.flags.layouts import with_layout_options
from gridsettle.cli.progress import progress_bar
from gridsettle_contracts.errors import Refusal

if TYPE_CHECKING:
    from gridsettle.readers.meters.layouts import Layout


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.START)(settle)


@with_layout_options
def settle(
    folder: shared.Folder,
    month: shared.MonthOption,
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
    lang: form_flags.Lang = "en",
    csv_dialect: form_flags.CsvDialect = "standard",
    layout: "Layout | None" = None,
) -> None:
    """Settle a month from a folder of files, with no Kafka or Redis."""
    from gridsettle.cli.terminal import tell
    from gridsettle.cli.views.statements import print_output
    from gridsettle.operations.folder.settle import settle_folder
    from gridsettle.readers.folder import read_folder
    from gridsettle.readers.listing import mark_if_inside
    from gridsettle.reports.output import Forms
    from gridsettle.reports.previous import (
        carry_over,
        mark_partial,
        previous_reports,
        previous_statements,
        refuse_unasked_repricing,
    )
    from gridsettle.settlement.terms import Flags
    from gridsettle.settlement.walk import FolderSource, Scope

    if folder.resolve() in (out.resolve(), out.resolve() / "check"):
        raise Refusal(f"--out {out} would put the results among the inputs. Name another folder.")
    form_flags.refuse_with_part23(part23, html, xlsx)
    terms = None if part23 else Flags(prices, law_as_of, indicative, whole_kw, allow_gaps, waive).terms(month)
    earlier = (previous_statements(previous, month), previous_reports(previous, month)) if previous else ({}, {})
    with progress_bar("Reading") as progress:
        exclude = [path for path in (out, previous, prices) if path]
        inputs = read_folder(
            folder, months=[month], exclude=exclude, balancing_only=part23, layout=layout, progress=progress
        )
    tell(inputs.notes)
    source = FolderSource(inputs, month, *earlier)
    with form_flags.pages_if(html, lang, lambda: source.plan, issuing=True) as pages:
        with progress_bar("Settling") as progress:
            observe = pages.observe if pages else None
            output = settle_folder(source, terms, Scope(issuer), progress=progress, observe=observe)
        if (prices, law_as_of, whole_kw) == (None, None, None):
            refuse_unasked_repricing(source, output.own.statements)
        forms = Forms(pages, xlsx, lang, csv_dialect)
        if part23:
            mark_if_inside(out, folder)
        output.write(out, forms)
    if part23:
        carry_over(source, out)
    else:
        mark_partial(out, False)
    print_output(output, out, forms)
    raise typer.Exit(3 if output.not_final else 0)
