"""Sites and received reports give the same result in any order."""

from hypothesis import given
from hypothesis import strategies as st

from gridsettle.settlement.catalog import Catalog
from gridsettle.settlement.summary_chunks import cut, join
from gridsettle.simulation.plans import invented_ean
from gridsettle_contracts.limits import MAX_MESSAGE_BYTES, MAX_POWER_W
from gridsettle_contracts.messages.sites import CancelledSite, Site
from gridsettle_contracts.messages.summaries import Summary, SummaryColumn
from tests.samples import MARCH, PARK, WORKS, site


def entry(version, capacity_kw):
    if capacity_kw is None:
        return CancelledSite(ean=WORKS, version=version, cancelled=True)
    return Site.model_validate(site(capacity_kw=capacity_kw, version=version))


@given(st.lists(st.tuples(st.integers(0, 2), st.sampled_from([None, 100, 200, 300])), min_size=1, max_size=6))
def test_the_highest_version_wins_then_a_cancellation_then_the_lowest(sent):
    catalog = Catalog(entry(*each) for each in sent)
    rivals = {capacity_kw for version, capacity_kw in sent if version == max(version for version, _ in sent)}
    kept = catalog.network(MARCH).sites.get(WORKS)
    assert (kept and kept.feeds[0].annual_capacity_kw) == (None if None in rivals else min(rivals))
    assert (WORKS in catalog.disputed) == (None not in rivals and len(rivals) > 1)


def test_the_same_number_written_two_ways_is_no_conflict():
    assert not Catalog([entry(0, 400), entry(0, "400.00")]).disputed


def large(power_w=10 * MAX_POWER_W, version=1):
    columns = tuple(SummaryColumn(ean=invented_ean(n), power_w=[power_w] * MARCH.slots) for n in range(10, 55))
    return Summary(
        part=24, system=PARK, month="2026-03", version=version, columns=columns, balancing_w=[power_w] * MARCH.slots
    )


def test_a_large_report_travels_in_chunks_and_counts_once_whole():
    chunks = cut(large())
    assert len(chunks) == 3
    assert all(len(chunk.model_dump_json()) < MAX_MESSAGE_BYTES for chunk in chunks)
    wholes, faults = join(chunks[::-1])
    assert (all(whole == large() for whole in wholes), bool(wholes), faults) == (True, True, {})
    wholes, [fault] = join(chunks[1:])
    assert not wholes
    assert "only 2 of its 3 chunks" in fault
    assert join([*chunks[1:], *cut(large(version=2))])[1] == {}


def test_chunks_of_two_reports_of_one_version_do_not_mix():
    wholes, _ = join([*cut(large(1)), *cut(large(2))])
    assert {frozenset(column.power_w[0] for column in whole.columns) for whole in wholes} == {
        frozenset({1}),
        frozenset({2}),
    }
