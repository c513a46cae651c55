"""`gridsettle export`."""

import typer

from gridsettle.cli.flags import forms as form_flags
from gridsettle.cli.flags import shared
from gridsettle.cli.workspaces import workspace_of


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.LEDGER)(export)


def export(
    month: shared.MonthsOption,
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
    lang: form_flags.Lang = None,
    csv_dialect: form_flags.CsvDialect = None,
    timeout: shared.Timeout = 300,
    folder: shared.FolderOption = None,
    revision: shared.Revision = None,
) -> None:
    """Write the files that `settle` writes: the last issue, or a provisional statement where something is pending."""
    from gridsettle.cli.views.statements import print_result

    with workspace_of(folder, timeout) as workspace:
        result = workspace.export(
            month,
            out=out,
            site=sites,
            system=systems,
            as_=issuer,
            part23=part23,
            allow_gaps=allow_gaps,
            prices=prices,
            law_as_of=law_as_of,
            indicative=indicative,
            whole_kw=whole_kw,
            html=html,
            xlsx=xlsx,
            lang=lang,
            csv_dialect=csv_dialect,
            revision=revision,
        )
    print_result(result, out)
    raise typer.Exit(0 if result.is_final else 3)
