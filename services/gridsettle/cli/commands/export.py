"""`gridsettle export`."""

from functools import cache

import typer

from gridsettle.cli.flags import forms as form_flags
from gridsettle.cli.flags import shared
from gridsettle.cli.progress import progress_bar


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.SERVICE)(export)


def export(
    month: shared.MonthOption,
    out: shared.Out,
    sites: shared.Sites = None,
    systems: shared.Systems = None,
    issuer: shared.Issuer = None,
    part23: shared.Part23 = False,
    allow_gaps: shared.AllowGaps = None,
    prices: shared.Prices = None,
    law_as_of: shared.LawAsOf = None,
    indicative: shared.Indicative = False,
    whole_kw: shared.WholeKw = None,
    html: form_flags.Html = False,
    xlsx: form_flags.Xlsx = False,
    lang: form_flags.Lang = "en",
    csv_dialect: form_flags.CsvDialect = "standard",
    timeout: shared.Timeout = 300,
) -> None:
    """Write the files that `settle` writes: the last issue, or a provisional statement where something is pending."""
    from gridsettle.cli.views.statements import print_output
    from gridsettle.operations import export as exporting
    from gridsettle.operations.service.session import service
    from gridsettle.reports.output import Forms
    from gridsettle.reports.previous import mark_partial
    from gridsettle.settings import load_settings
    from gridsettle.settlement.terms import Flags
    from gridsettle.settlement.walk import Scope

    form_flags.refuse_with_part23(part23, html, xlsx)
    flags = Flags(prices, law_as_of, indicative, whole_kw, allow_gaps)
    scope = Scope(issuer, frozenset(sites or ()), frozenset(systems or ()))
    with (
        service(load_settings(), timeout) as running,
        form_flags.pages_if(html, lang, cache(lambda: running.mirror.plan(month)), issuing=False) as pages,
    ):
        with progress_bar("Settling") as progress:
            observe = pages.observe if pages else None
            output = exporting.export(
                running, month, flags, scope, part23_only=part23, progress=progress, observe=observe
            )
        forms = Forms(pages, xlsx, lang, csv_dialect)
        output.write(out, forms)
    mark_partial(out, part23 or not scope.is_whole)
    print_output(output, out, forms)
    raise typer.Exit(3 if output.not_final or output.faults else 0)
