"""`gridsettle init`."""

from typing import TYPE_CHECKING, Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle.cli.flags.layouts import with_layout_options
from gridsettle.cli.progress import progress_bar
from gridsettle.cli.terminal import say
from gridsettle_contracts.sentences.sentence import Sentence

if TYPE_CHECKING:
    from gridsettle.readers.meters.layouts import Layout


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.FILES)(init)


@with_layout_options
def init(
    folder: shared.Folder,
    xlsx: Annotated[bool, typer.Option("--xlsx", help="Write sites.xlsx, one row a feed, in place of YAML.")] = False,
    layout: "Layout | None" = None,
) -> None:
    """Write a starting sites.yaml from the meter files in a folder."""
    from gridsettle.cli.terminal import tell, words
    from gridsettle.operations.folder.init import write_starter
    from gridsettle.typed_input.models import TO_FILL_IN

    with progress_bar(Sentence("operations:reading")) as progress:
        starter = write_starter(folder, layout, progress, as_workbook=xlsx, lang=words().tag)
    tell(starter.notes)
    say(Sentence("cli:wrote_site_replace", path=starter.path, sites=starter.sites, to_fill_in=TO_FILL_IN))
