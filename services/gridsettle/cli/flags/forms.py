"""The flags that ask `settle` and `export` for pages, a workbook or a Czech CSV."""

from typing import Annotated, Literal

import typer

from gridsettle.cli.flags.lang import lang_option

_PANEL = "Forms for people"
Html = Annotated[bool, typer.Option("--html", help="Also a page for each site, and an index.", rich_help_panel=_PANEL)]
Xlsx = Annotated[
    bool, typer.Option("--xlsx", help="Also a workbook of statements, lines and overruns.", rich_help_panel=_PANEL)
]
Lang = Annotated[
    Literal["en", "cs"] | None,
    lang_option("The language of pages, the workbook and what is printed; `en` unless saved.", _PANEL),
]
CsvDialect = Annotated[
    Literal["standard", "cs"] | None,
    typer.Option("--csv-dialect", help="`cs` writes a charges.csv that Czech Excel opens.", rich_help_panel=_PANEL),
]
