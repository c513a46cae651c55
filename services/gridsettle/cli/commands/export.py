"""`gridsettle export`."""

from functools import cache

import typer

from gridsettle.cli import form_options, options
from gridsettle.cli.progress import progress_bar


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.SERVICE)(export)


def export(
    month: options.MonthOption,
    out: options.Out,
    sites: options.Sites = None,
    systems: options.Systems = None,
    issuer: options.Issuer = None,
    part23: options.Part23 = False,
    allow_gaps: options.AllowGaps = None,
    prices: options.Prices = None,
    law_as_of: options.LawAsOf = None,
    indicative: options.Indicative = False,
    whole_kw: options.WholeKw = None,
    html: form_options.Html = False,
    xlsx: form_options.Xlsx = False,
    lang: form_options.Lang = "en",
    csv_dialect: form_options.CsvDialect = "standard",
    timeout: options.Timeout = 300,
) -> None:
    """Write the files that `settle` writes: the last issue, or a provisional statement where something is pending."""
    from gridsettle.cli.printing import print_output
    from gridsettle.closing import export as exporting
    from gridsettle.closing.service import service
    from gridsettle.reports.output import Forms
    from gridsettle.reports.previous import mark_partial
    from gridsettle.settings import load_settings
    from gridsettle.settlement.terms import Flags
    from gridsettle.settlement.walk import Scope

    form_options.refuse_with_part23(part23, html, xlsx)
    flags = Flags(prices, law_as_of, indicative, whole_kw, allow_gaps)
    scope = Scope(issuer, frozenset(sites or ()), frozenset(systems or ()))
    with (
        service(load_settings(), timeout) as running,
        form_options.pages_if(html, lang, cache(lambda: running.mirror.plan(month)), issuing=False) as pages,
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
