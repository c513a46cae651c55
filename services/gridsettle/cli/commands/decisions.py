"""`gridsettle hold`, `release`, `lock` and `unlock`."""

from typing import Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.views.decisions import print_decision
from gridsettle.cli.workspaces import workspace_of

Site = Annotated[str, typer.Argument(parser=shared.parse_ean, metavar="EAN", help="The site.", show_default=False)]


def register(app: typer.Typer) -> None:
    for command in (hold, release, lock, unlock):
        app.command(rich_help_panel=shared.LEDGER)(command)


def hold(
    site: Site,
    month: shared.MonthOption,
    reason: shared.Reason = "",
    actor: shared.Actor = None,
    timeout: shared.Timeout = 60,
    folder: shared.FolderOption = None,
) -> None:
    """Keep a disputed site out of a month's closes."""
    with workspace_of(folder, timeout) as workspace:
        print_decision(workspace.hold(site, month, reason=reason, actor=actor))


def release(
    site: Site,
    month: shared.MonthOption,
    reason: shared.Reason = "",
    actor: shared.Actor = None,
    timeout: shared.Timeout = 60,
    folder: shared.FolderOption = None,
) -> None:
    """End a site's hold."""
    with workspace_of(folder, timeout) as workspace:
        print_decision(workspace.release(site, month, reason=reason, actor=actor))


def lock(
    month: shared.MonthOption,
    reason: shared.Reason = "",
    actor: shared.Actor = None,
    timeout: shared.Timeout = 60,
    folder: shared.FolderOption = None,
) -> None:
    """Keep every close away from a month."""
    with workspace_of(folder, timeout) as workspace:
        print_decision(workspace.lock(month, reason=reason, actor=actor))


def unlock(
    month: shared.MonthOption,
    reason: shared.Reason = "",
    actor: shared.Actor = None,
    timeout: shared.Timeout = 60,
    folder: shared.FolderOption = None,
) -> None:
    """End a month's lock."""
    with workspace_of(folder, timeout) as workspace:
        print_decision(workspace.unlock(month, reason=reason, actor=actor))
