"""What `gridsettle.cli.questioning` offered."""

from collections.abc import Collection
from pathlib import Path

from gridsettle.analysis.trial import FolderMonth
from gridsettle.cli.progress import ON_TERMINAL
from gridsettle.operations.folder import inputs, questions
from gridsettle.readers.meters.layouts import Layout
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.terms import Flags
from gridsettle_contracts.months import Month


def read_inputs(
    folder: Path, months: Collection[Month] | None, layout: Layout | None, *not_input: Path | None
) -> Inputs:
    return inputs.read_inputs(folder, months, layout, ON_TERMINAL, *not_input)


def read_month(folder: Path, month: Month, flags: Flags, layout: Layout | None, *not_input: Path) -> FolderMonth:
    return questions.read_month(folder, month, flags, layout, ON_TERMINAL, *not_input)
