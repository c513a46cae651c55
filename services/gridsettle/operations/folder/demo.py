"""The demo: the sample network written as files, closed in their folder, exported and invoiced."""

from dataclasses import dataclass, field, replace
from pathlib import Path

import yaml

from gridsettle.operations import invoice as invoicing
from gridsettle.operations.close import Order, close
from gridsettle.operations.decide import Signature
from gridsettle.operations.export import export
from gridsettle.operations.folder.demo_folder import INPUT, INVOICES, OUTPUT, replacing_demo
from gridsettle.operations.folder.home import FolderHome
from gridsettle.operations.folder.settle import settle_folder
from gridsettle.operations.saved_flags import SAVED_FLAGS
from gridsettle.operations.watching import NOBODY
from gridsettle.reports.html.folder import spooled_pages
from gridsettle.reports.output import Forms, Papers
from gridsettle.settlement.terms import Flags
from gridsettle.settlement.walk import FolderSource, Scope
from gridsettle.simulation.folder import write_folder
from gridsettle.simulation.sample import ISSUER, MONTH, PARK, sample_network
from gridsettle_contracts.deadlines import Duty, deadline
from gridsettle_contracts.messages.invoices import Invoice
from gridsettle_contracts.messages.overruns import Overrun
from gridsettle_contracts.messages.readings import METER_FIELDS
from gridsettle_contracts.months import stamp

_SIGNATURE = Signature("demo", "The invented network's month end", stamp(deadline(Duty.METER_DATA, MONTH)))


@dataclass(frozen=True)
class Demo:
    papers: Papers
    removed: list[Overrun]
    """The overruns that there would be without the activations, and that there are not with them."""
    invoices: list[Invoice] = field(default_factory=list)


def run_demo(folder: Path) -> Demo:
    """Writes `input`, `output` and `invoices` in `folder`."""
    terms = Flags().terms(MONTH)
    with replacing_demo(folder, MONTH) as draft:
        write_folder(sample_network(), [MONTH], draft / INPUT)
        saved = yaml.safe_dump({"issuer": ISSUER}, sort_keys=False, allow_unicode=True)
        (draft / INPUT / SAVED_FLAGS).write_bytes(saved.encode())
        home = FolderHome(draft / INPUT, NOBODY)
        with home.transaction(), spooled_pages("en", lambda: source.plan, issuing=False) as pages:
            close(home, Order(MONTH, signature=_SIGNATURE))
            source = home.source(MONTH)
            output = export(home, MONTH, Flags(), Scope(), observe=pages.observe)
            output.write(draft / OUTPUT, Forms(pages))
            day = deadline(Duty.STATEMENTS, MONTH).date()
            invoiced = invoicing.invoice(home, invoicing.Order(MONTH, day, Scope(PARK.ean), draft / INVOICES))
    inputs = source.inputs
    readings = {key: series for key, series in inputs.series[MONTH].items() if key[1] in METER_FIELDS}
    unbalanced = settle_folder(FolderSource(replace(inputs, series={MONTH: readings}), MONTH), terms, Scope())
    remaining = {overrun.id for overrun in output.own.overruns}
    removed = [overrun for overrun in unbalanced.own.overruns if overrun.id not in remaining]
    return Demo(output.own, removed, invoiced.new)
