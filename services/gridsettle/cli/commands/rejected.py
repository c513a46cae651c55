"""`gridsettle rejected`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.limits import MAX_MESSAGE_BYTES
from gridsettle_contracts.months import Month

Ids = Annotated[list[str] | None, typer.Argument(metavar="ID...", help="As `rejected list` shows them.")]
All = Annotated[bool, typer.Option("--all", help="Every unresolved rejection.")]


def register(app: typer.Typer) -> None:
    group = typer.Typer(help="Messages that were not accepted.", no_args_is_help=True)
    group.command("list")(list_rejected)
    for command in (show, resend, dismiss):
        group.command()(command)
    app.add_typer(group, name="rejected", rich_help_panel=shared.SERVICE)


def list_rejected(
    month: Annotated[
        Month | None, typer.Option(parser=shared.parse_month, metavar="YYYY-MM", help="Those that may bear on it.")
    ] = None,
    as_json: shared.Json = False,
    timeout: shared.Timeout = 10,
) -> None:
    """List the rejections that have been neither sent again nor dismissed."""
    from gridsettle.cli.terminal import print_table, tell
    from gridsettle.operations.service.session import service
    from gridsettle.settings import load_settings
    from gridsettle.store import rejections

    with service(load_settings(), timeout) as running:
        tell(running.lag())
        found = rejections.unresolved(running.store, month.text if month else None)
    if as_json:
        sys.stdout.writelines(f"{rejected.model_dump_json(exclude={'message'})}\n" for rejected in found)
    elif found:
        print_table(("Id", "EAN", "Month", "Cause"), ((r.id, r.ean or "-", r.month or "-", r.cause) for r in found))
    else:
        print("No rejection is unresolved.")


def show(rejection: Annotated[str, typer.Argument(metavar="ID")], timeout: shared.Timeout = 60) -> None:
    """Print a rejected message whole, to be saved and mended."""
    from gridsettle.cli.terminal import printable
    from gridsettle.operations.service import rejected as resending
    from gridsettle.operations.service.session import service
    from gridsettle.settings import load_settings

    with service(load_settings(), timeout) as running:
        value = resending.original(running, resending.find(running, [rejection])[0])
    if sys.stdout.isatty():
        print(printable(value.decode(errors="backslashreplace")))
    else:
        sys.stdout.buffer.write(value)


def resend(
    ids: Ids = None,
    every: All = False,
    file: Annotated[
        Path | None, typer.Option(exists=True, dir_okay=False, help="The mended message, to send in place of one.")
    ] = None,
    timeout: shared.Timeout = 60,
) -> None:
    """Send rejected messages again, and mark them resolved."""
    from gridsettle.operations.service import rejected as resending
    from gridsettle.operations.service.session import service
    from gridsettle.settings import load_settings

    if file and (every or len(ids or ()) != 1):
        raise Refusal("--file replaces one message. Give one id.")
    if file and file.stat().st_size > MAX_MESSAGE_BYTES:
        raise Refusal(f"{file} is larger than a message may be ({MAX_MESSAGE_BYTES} bytes)")
    mended = file.read_bytes().removeprefix(b"\xef\xbb\xbf") if file else None
    with service(load_settings(), timeout) as running:
        chosen = resending.find(running, _named(ids, every))
        resending.resend(running, chosen, mended)
    print(f"Sent {len(chosen)} message(s) again.")


def dismiss(ids: Ids = None, every: All = False, timeout: shared.Timeout = 60) -> None:
    """Mark rejections as resolved without sending them, as when their source has sent them anew."""
    from gridsettle.operations.service import rejected as resending
    from gridsettle.operations.service.session import service
    from gridsettle.settings import load_settings

    with service(load_settings(), timeout) as running:
        chosen = resending.find(running, _named(ids, every))
        resending.dismiss(running, chosen)
    print(f"Dismissed {len(chosen)} rejection(s).")


def _named(ids: list[str] | None, every: bool) -> list[str] | None:
    if every == bool(ids):
        raise Refusal("Give either ids or --all.")
    return ids or None
