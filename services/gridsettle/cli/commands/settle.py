"""`gridsettle settle`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gridsettle.cli import form_options, options
from gridsettle.cli.layout_options import with_layout_options
from gridsettle.cli.progress import progress_bar
from gridsettle_contracts.errors import Refusal

if TYPE_CHECKING:
    from gridsettle.readers.layouts import Layout


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.START)(settle)


@with_layout_options
def settle(
    folder: options.Folder,
    month: options.MonthOption,
    out: options.Out,
    previous: Annotated[
        Path | None,
        typer.Option(exists=True, file_okay=False, metavar="DIR", help="The month's last output. Issue corrections."),
    ] = None,
    issuer: options.Issuer = None,
    part23: options.Part23 = False,
    allow_gaps: options.AllowGaps = None,
    waive: options.Waive = None,
    prices: options.Prices = None,
    law_as_of: options.LawAsOf = None,
    indicative: options.Indicative = False,
    whole_kw: options.WholeKw = None,
    html: form_options.Html = False,
    xlsx: form_options.Xlsx = False,
    lang: form_options.Lang = "en",
    csv_dialect: form_options.CsvDialect = "standard",
    layout: "Layout | None" = None,
) -> None:
    """Settle a month from a folder of files, with no Kafka or Redis."""
    from gridsettle.cli.printing import print_output
    from gridsettle.cli.terminal import tell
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
    from gridsettle.settlement.folder_run import settle_folder
    from gridsettle.settlement.terms import Flags
    from gridsettle.settlement.walk import FolderSource, Scope

    if folder.resolve() in (out.resolve(), out.resolve() / "check"):
        raise Refusal(f"--out {out} would put the results among the inputs. Name another folder.")
    form_options.refuse_with_part23(part23, html, xlsx)
    terms = None if part23 else Flags(prices, law_as_of, indicative, whole_kw, allow_gaps, waive).terms(month)
    earlier = (previous_statements(previous, month), previous_reports(previous, month)) if previous else ({}, {})
    with progress_bar("Reading") as progress:
        exclude = [path for path in (out, previous, prices) if path]
        inputs = read_folder(
            folder, months=[month], exclude=exclude, balancing_only=part23, layout=layout, progress=progress
        )
    tell(inputs.notes)
    source = FolderSource(inputs, month, *earlier)
    with form_options.pages_if(html, lang, lambda: source.plan, issuing=True) as pages:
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
