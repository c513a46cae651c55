"""For one history of changes, a folder and the service issue the same revisions."""

import itertools

from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

import gridsettle
from gridsettle_contracts.months import Month
from tests.samples import PARK, TENANT, WORKS, site, write_folder

EANS = (WORKS, PARK, TENANT)
CHANGES = st.one_of(
    st.tuples(st.just("peak"), st.sampled_from(EANS), st.sampled_from([300, 450, 900, 7000])),
    st.tuples(st.just("balancing"), st.sampled_from([WORKS, TENANT]), st.sampled_from([0, 60, 200])),
    st.tuples(st.just("entry"), st.sampled_from(EANS), st.sampled_from([{"capacity_kw": 350}, {"capacity_kw": 600}])),
    st.tuples(st.just("entry"), st.just(TENANT), st.sampled_from([{"operator": "cez"}, {"cancelled": True}, {}])),
    st.tuples(st.just("hold"), st.sampled_from(EANS), st.booleans()),
)
ACTS = st.tuples(st.lists(CHANGES, min_size=1, max_size=3), st.lists(st.sampled_from(EANS), max_size=1))


def entry(ean, keys):
    usual = {PARK: {"role": "lds"}, TENANT: {"operator": PARK}}.get(ean, {})
    return {"ean": ean, "cancelled": True} if keys.get("cancelled") else site(ean, **usual | keys)


def test_a_folder_and_the_service_issue_the_same_revisions(running, tmp_path):
    """One worker serves every history, each in a month of its own, since the sites are published anew each time."""
    months, versions = (Month(2026, number) for number in range(4, 13)), itertools.count()

    @settings(max_examples=5, phases=[Phase.generate], suppress_health_check=list(HealthCheck), database=None)
    @given(st.lists(ACTS, min_size=3, max_size=4))
    def check(acts):
        month = next(months)
        path = tmp_path / month.text
        state = {"peak": dict.fromkeys(EANS, 500), "balancing": {WORKS: 20, TENANT: 20}, "entry": {}, "hold": {}}
        write(path, month, state)
        with gridsettle.connect(**running.settings) as service, gridsettle.open_folder(path) as folder:
            service.publish(path, version=next(versions))
            for changes, accept in [([], []), *acts]:
                for kind, ean, value in changes:
                    if kind == "hold" and value != state["hold"].get(ean, False):
                        for home in (service, folder):
                            (home.hold if value else home.release)(ean, month)
                    state[kind][ean] = value
                write(path, month, state)
                service.publish(path, version=next(versions))
                ours, theirs = (home.close(month, accept=accept) for home in (folder, service))
                assert (ours.statements, ours.reports) == (theirs.statements, theirs.reports)
                assert ours.held.keys() == theirs.held.keys()
            assert [folder.history(ean, month) for ean in EANS] == [service.history(ean, month) for ean in EANS]
            assert folder.export(month, revision=1).statements == service.export(month, revision=1).statements
            assert [run.delta for run in folder.runs(month)] == [run.delta for run in service.runs(month)]

    check()


def write(path, month, state):
    write_folder(path, [entry(ean, state["entry"].get(ean, {})) for ean in EANS], {})
    peak = month.stamp_of(900)
    rows = (
        f"{ean},{month.stamp_of(slot)},{state['peak'][ean] if slot == 900 else 300}\n"
        for ean in EANS
        for slot in range(month.slots)
    )
    (path / "readings.csv").write_text("meter,start,import_kw\n" + "".join(rows))
    rows = (f"{ean},{peak},down,{kw}\n" for ean, kw in state["balancing"].items())
    (path / "activations.csv").write_text("ean,start,direction,delivered_kw\n" + "".join(rows))
