"""Options that several commands share. This module is loaded at every start, so it stays light."""

from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

from gridsettle.cli.terminal import said
from gridsettle_contracts.ean import verify_ean
from gridsettle_contracts.month_ranges import parse_months
from gridsettle_contracts.months import Month

T = TypeVar("T")


def _parser(parse: Callable[[str], T]) -> Callable[[str], T]:
    def parsed(text: str) -> T:
        try:
            return parse(text)
        except ValueError as error:
            raise typer.BadParameter(said(error)) from None

    return parsed


def _system(text: str) -> str:
    from gridsettle_contracts.messages.sites import verify_system

    return verify_system(text.strip().lower())


parse_month, parse_ean, parse_system = _parser(Month.parse), _parser(verify_ean), _parser(_system)

Folder = Annotated[Path, typer.Argument(exists=True, file_okay=False, help="The input folder.", show_default=False)]
MonthOption = Annotated[Month, typer.Option("--month", parser=parse_month, metavar="YYYY-MM", help="The month.")]
MONTHS_OPTION = typer.Option(
    "--month", parser=_parser(parse_months), metavar="YYYY-MM", help="The month. Or a year, or 2026-01..2026-06."
)
MonthsOption = Annotated[Any, MONTHS_OPTION]
"""A `Month` or a `MonthRange`. Typer takes no union."""
FOLDER_OPTION = typer.Option(
    "--folder", exists=True, file_okay=False, metavar="DIR", help="This folder's files and ledger, and no servers."
)
FolderOption = Annotated[Path | None, FOLDER_OPTION]
Revision = Annotated[int | None, typer.Option("--revision", min=1, metavar="N", help="As this revision was issued.")]
Out = Annotated[Path, typer.Option("--out", file_okay=False, metavar="DIR", help="The output folder.")]
SiteOption = Annotated[str, typer.Option("--site", parser=parse_ean, metavar="EAN", help="The site.")]
Sites = Annotated[
    list[str] | None, typer.Option("--site", parser=parse_ean, metavar="EAN", help="Only this site. May be repeated.")
]
Systems = Annotated[
    list[str] | None,
    typer.Option(
        "--system", parser=parse_system, metavar="SYSTEM", help="Only this system's sites and reports. May be repeated."
    ),
]
Issuer = Annotated[
    str | None,
    typer.Option(
        "--as",
        envvar="GRIDSETTLE_SYSTEM",
        parser=parse_system,
        metavar="SYSTEM",
        help="The operator that you are: an id or an LDS's EAN. Only what it issues is issued.",
    ),
]
Prices = Annotated[
    Path | None, typer.Option("--prices", exists=True, dir_okay=False, metavar="FILE", help="A price book of your own.")
]
PriceBooks = Annotated[
    list[Path] | None,
    typer.Option(
        "--prices", exists=True, dir_okay=False, metavar="FILE", help="A price book of your own. May be repeated."
    ),
]
LawAsOf = Annotated[
    date | None,
    typer.Option(
        "--law-as-of", parser=_parser(date.fromisoformat), metavar="DATE", help="Ignore amendments issued later."
    ),
]
Indicative = Annotated[
    bool, typer.Option("--indicative", help="Allow a price book that is not binding. Statements stay provisional.")
]
WholeKw = Annotated[
    bool | None,
    typer.Option("--whole-kw/--no-whole-kw", envvar="GRIDSETTLE_WHOLE_KW", help="Bill peaks in whole kW."),
]
AllowGaps = Annotated[
    bool | None, typer.Option("--allow-gaps/--no-allow-gaps", help="Make statements final despite missing values.")
]
Waive = Annotated[
    bool | None, typer.Option("--waive/--no-waive", help="Do not wait for a Part 23 or 24 that a site expects.")
]
Part23 = Annotated[bool, typer.Option("--part23", help="Part 23 alone. It needs neither readings nor prices.")]
Timeout = Annotated[
    float,
    typer.Option("--timeout", min=0, metavar="SECONDS", help="How long to wait for the workers, or a folder's ledger."),
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Accept = Annotated[
    list[str] | None,
    typer.Option(
        "--accept",
        parser=parse_ean,
        metavar="EAN",
        help="Issue this site although it is held for review. May be repeated.",
    ),
]
Reason = Annotated[str, typer.Option("--reason", metavar="TEXT", help="Why. It goes on record.", show_default=False)]
Actor = Annotated[str | None, typer.Option("--actor", metavar="NAME", help="Who, if not the login name.")]

LEDGER = "Issue a month, in a folder or with the service"
START, FILES, QUESTIONS = "Start here", "Prepare the input", "Ask about a statement"
SERVICE, PRICES = "With Kafka and Redis", "Price books and other regulated prices"
"""The panels of `--help`."""
