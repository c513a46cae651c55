"""`gridsettle history`."""

import typer

from gridsettle.cli.flags import shared


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.SERVICE)(history)


def history(
    site: shared.SiteOption, month: shared.MonthOption, as_json: shared.Json = False, timeout: shared.Timeout = 60
) -> None:
    """List a site-month's issued revisions, and what each correction changed."""
    from gridsettle.cli.terminal import czk, print_table, tell
    from gridsettle.cli.views.close import print_differences
    from gridsettle.operations.service.session import service
    from gridsettle.settings import load_settings
    from gridsettle.store import issues

    with service(load_settings(), timeout) as running:
        running.ledger_applied(forwarded=False)
        revisions = issues.history(running.store, month.text, site)
    if not revisions:
        tell([f"Nothing is issued for {site} in {month}."])
    elif as_json:
        print(*(statement.model_dump_json() for statement in revisions), sep="\n")
    else:
        rows = [
            (str(s.revision), s.status, s.operator, czk(s.total), czk(s.delta, "+"), ", ".join(s.causes))
            for s in revisions
        ]
        print_table(("Rev", "Status", "Operator", "Total Kč", "Delta Kč", "Cause"), rows, right=(0, 3, 4))
        for statement in revisions[1:]:
            print_differences(statement)
