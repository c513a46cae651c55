"""The demo: the sample network written as files, and settled from them as `settle` would."""

from dataclasses import dataclass, replace
from pathlib import Path

from gridsettle.operations.folder.demo_folder import INPUT, OUTPUT, replacing_demo
from gridsettle.operations.folder.settle import settle_folder
from gridsettle.readers.folder import read_folder
from gridsettle.reports.html.folder import spooled_pages
from gridsettle.reports.output import Forms, Papers
from gridsettle.settlement.terms import Flags
from gridsettle.settlement.walk import FolderSource, Scope
from gridsettle.simulation.folder import write_folder
from gridsettle.simulation.sample import MONTH, sample_network
from gridsettle_contracts.messages.overruns import Overrun
from gridsettle_contracts.messages.readings import METER_FIELDS


@dataclass(frozen=True)
class Demo:
    papers: Papers
    removed: list[Overrun]
    """The overruns that there would be without the activations, and that there are not with them."""


def run_demo(folder: Path) -> Demo:
    """Writes `input` and `output` in `folder`."""
    terms = Flags().terms(MONTH)
    with replacing_demo(folder, MONTH) as draft:
        write_folder(sample_network(), [MONTH], draft / INPUT)
        inputs = read_folder(draft / INPUT)
        source = FolderSource(inputs, MONTH)
        with spooled_pages("en", lambda: source.plan, issuing=True) as pages:
            output = settle_folder(source, terms, Scope(), observe=pages.observe)
            output.write(draft / OUTPUT, Forms(pages))
    readings = {key: series for key, series in inputs.series[MONTH].items() if key[1] in METER_FIELDS}
    unbalanced = settle_folder(FolderSource(replace(inputs, series={MONTH: readings}), MONTH), terms, Scope())
    remaining = {overrun.id for overrun in output.own.overruns}
    return Demo(output.own, [overrun for overrun in unbalanced.own.overruns if overrun.id not in remaining])
