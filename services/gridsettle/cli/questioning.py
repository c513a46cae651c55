"""Reading a folder for `explain`, `audit` and `advise`."""

from collections.abc import Collection
from pathlib import Path

from gridsettle.analysis.trial import FolderMonth
from gridsettle.cli.progress import progress_bar
from gridsettle.cli.terminal import tell
from gridsettle.readers.folder import read_folder
from gridsettle.readers.meters.layouts import Layout
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.terms import Flags
from gridsettle_contracts.months import Month


def read_inputs(
    folder: Path, months: Collection[Month] | None, layout: Layout | None, *not_input: Path | None
) -> Inputs:
    with progress_bar("Reading") as progress:
        inputs = read_folder(
            folder, months=months, exclude=list(filter(None, not_input)), layout=layout, progress=progress
        )
    tell(inputs.notes)
    return inputs


def read_month(folder: Path, month: Month, flags: Flags, layout: Layout | None, *not_input: Path) -> FolderMonth:
    terms = flags.terms(month)
    return FolderMonth(read_inputs(folder, [month], layout, flags.prices, *not_input), month, terms)
