"""A generated network, written as files, is read back as it was and can be settled."""

import pytest

from gridsettle.operations.folder.settle import settle_folder
from gridsettle.readers.folder import read_folder
from gridsettle.settlement.terms import Flags
from gridsettle.settlement.walk import FolderSource, Scope
from gridsettle.simulation.folder import write_folder
from gridsettle.simulation.generator import generate
from gridsettle.simulation.plans import Kind
from gridsettle_contracts.months import Month

MONTHS = [Month(2026, 3), Month(2026, 10)]
NETWORK = generate(20, seed=2, lds_count=1, lds_size=7, lds_depth=2, overrunning=0.2, balancing=0.3)


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("network")
    write_folder(NETWORK, MONTHS, folder)
    return read_folder(folder)


def test_the_contracts_are_read_back(inputs):
    assert inputs.sites == list(NETWORK.sites())
    assert inputs.operators == NETWORK.operators()


@pytest.mark.parametrize("month", MONTHS, ids=str)
def test_every_watt_is_read_back(inputs, month):
    def content(series):
        return {key: (held.values_w.tobytes(), held.slot_ranks().tobytes()) for key, held in series.items()}

    assert content(inputs.series[month]) == content(NETWORK.series(month))


def test_it_settles_as_final_with_overruns_where_they_were_planned(inputs):
    papers = settle_folder(FolderSource(inputs, MONTHS[0]), Flags().terms(MONTHS[0]), Scope()).own
    kinds = {ean: plan.kind for ean, plan in NETWORK.plans.items()}
    surging = {ean for ean, plan in NETWORK.plans.items() if plan.surge_kw}
    booked = {s.site for s in papers.statements if any(line.code.startswith("capacity") for line in s.lines)}

    assert [statement.status for statement in papers.statements] == ["final"] * 20
    assert surging
    assert {overrun.site for overrun in papers.overruns if kinds[overrun.site] is not Kind.LDS} == surging
    assert booked == {ean for ean, kind in kinds.items() if kind is not Kind.BATTERY}
