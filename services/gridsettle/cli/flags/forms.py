"""The flags that ask `settle` and `export` for pages, a workbook or a Czech CSV."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from gridsettle_contracts.errors import Refusal

if TYPE_CHECKING:
    from gridsettle.reports.html.folder import Pages
    from gridsettle.settlement.drafts import MonthPlan

_PANEL = "Forms for people"
Html = Annotated[bool, typer.Option("--html", help="Also a page for each site, and an index.", rich_help_panel=_PANEL)]
Xlsx = Annotated[
    bool, typer.Option("--xlsx", help="Also a workbook of statements, lines and overruns.", rich_help_panel=_PANEL)
]
Lang = Annotated[
    Literal["en", "cs"], typer.Option("--lang", help="The language of pages and the workbook.", rich_help_panel=_PANEL)
]
CsvDialect = Annotated[
    Literal["standard", "cs"],
    typer.Option("--csv-dialect", help="`cs` writes a charges.csv that Czech Excel opens.", rich_help_panel=_PANEL),
]


def refuse_with_part23(part23: bool, html: bool, xlsx: bool) -> None:
    if part23 and (html or xlsx):
        raise Refusal("--html and --xlsx show statements, and --part23 makes none. Leave one of them out.")


def pages_if(
    html: bool, lang: str, plan: "Callable[[], MonthPlan]", *, issuing: bool
) -> "AbstractContextManager[Pages | None]":
    if not html:
        return nullcontext()
    from gridsettle.reports.html.folder import spooled_pages

    return spooled_pages(lang, plan, issuing=issuing)
