"""Trees, the faults of the whole, and the placing of received reports."""

import pytest

from gridsettle_contracts.limits import MAX_NESTING
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.inputs.network import Network
from gridsettle_tariffs.electricity.results import Hold
from gridsettle_tariffs.electricity.rules import reactive
from tests.samples import site as entry
from tests.tariffs.electricity.kit import INNER, M1, PARK, A, B, C, World, ean, feed

REGION = "8591824777008"


def test_trees_follow_the_months_operators():
    def in_month(month):
        world = World(month).site(PARK, role="lds").site(INNER, role="lds", operator=PARK)
        world.site(A, feed(annual_capacity_kw=1000), operator={"2026-03": "pre", "2026-04": INNER})
        return world.site(B, last_day="2026-03-31")

    assert in_month("2026-02").network().trees() == [(B,), (PARK, INNER)]
    assert in_month("2026-03").network().trees() == [(A,), (B,), (PARK, INNER)]
    network = in_month("2026-04").network()
    assert network.trees() == [(PARK, INNER, A)]
    assert network.tree_of(A) is network.tree_of(PARK)
    assert [in_month(month).line("capacity_annual").amount for month in ("2026-03", "2026-04")] == [271093, 230551]


@pytest.mark.parametrize("start", [A, PARK, INNER])
def test_a_cycle_is_one_tree(start):
    world = (
        World()
        .site(PARK, role="lds", operator=INNER)
        .site(INNER, role="lds", operator=PARK)
        .site(A, feed(), operator=INNER)
    )
    assert world.network().tree_of(start) == (PARK, INNER, A)
    assert "cycle" in world.refusal(PARK)
    assert world.settle(start).refused.keys() == {PARK, INNER, A}


def test_an_operator_must_be_a_known_lds():
    world = World().site(A, feed(), operator=PARK)
    assert "not a site in service" in world.refusal()
    assert "not an LDS" in world.site(PARK, feed()).refusal()
    assert world.result(PARK).lines
    assert "cycle" in World().site(A, feed(), role="lds", operator=A).refusal()


def test_nesting_has_a_limit():
    world, chain = World(), [ean(100 + depth) for depth in range(2000)]
    for above, site in zip(["egd", *chain], chain, strict=False):
        world.site(site, feed(), role="lds", operator=above)
    settled = world.settle(chain[-1])
    assert (list(settled.results), list(settled.refused)) == (chain[: MAX_NESTING + 1], chain[MAX_NESTING + 1 :])


def test_the_way_up_from_a_site_ends_at_the_limit_of_nesting():
    """Each site's fingerprint and doubts take it, so a chain of LDSs must not make it long."""
    chain = [ean(100 + depth) for depth in range(40)]
    entries = zip(["egd", *chain], chain, strict=False)
    sites = [Site.model_validate(entry(site, operator=above, role="lds")) for above, site in entries]
    network = Network(sites, Month(2026, 3))
    assert network.with_those_above(chain[MAX_NESTING]) == chain[MAX_NESTING::-1]
    assert network.with_those_above(chain[-1]) == chain[::-1][: MAX_NESTING + 1]


def test_a_meter_is_in_one_site_on_a_day():
    world = World().site(PARK, feed(), role="lds").site(A, feed("VN", M1), operator=PARK, last_day="2026-04-15")
    world.site(C, feed(), operator=PARK).site(B, feed("VN", M1), first_day="2026-04-15").draw(M1, 100)
    assert (B in world.refusal(A), A in world.refusal(B)) == (True, True)
    assert world.notices(PARK)["site_inside_unsettled"] == Hold.OPEN
    assert "site_inside_unsettled" not in world.notices(C)
    world.site(B, feed("VN", M1), first_day="2026-04-16")
    assert [world.line("network_use", site).quantity for site in (A, B)] == [36, 36]


def test_a_fixed_price_is_not_billed_twice():
    world = World()
    for site in (A, B):
        world.site(site, feed("VVN"), role="rds", operator="ceps", regional_operator="pre")
    assert "paid once" in world.refusal()


def test_an_unexpected_error_refuses_one_site(monkeypatch):
    def failing_for_a(site, feed):
        return iter(()) if site.entry.ean != A else 1 / 0

    monkeypatch.setattr(reactive, "reactive_charges", failing_for_a)
    world = World().site(PARK, feed(), role="lds").site(A, feed(), operator=PARK).site(B, feed(), operator=PARK)
    assert "ZeroDivisionError" in world.refusal()
    assert world.settle(A).results.keys() == {PARK, B}


def test_a_report_finds_its_system():
    world = World().site(A, feed("VN", M1)).site(B, operator="pre").site(PARK, role="lds")
    world.operators = {"cez": REGION}
    world.receive(23, {}, system=REGION).receive(23, {M1: {}, C: {}}).receive(24, {}, system=PARK)
    world.receive(23, {A: {}, B: {}}).receive(23, {C: {}}).receive(24, {B: {}})
    received = world.received()
    placed = [received.for_system(*key) for key in ((23, "cez"), (23, "egd"), (24, PARK), (23, "pre"))]
    assert placed == [*world.summaries[:3], None]
    assert (len(received.unplaced), received.fingerprint(23, "pre")) == (3, "")


def test_a_site_in_another_systems_report_is_told():
    world = World().site(A, feed()).draw(A, 1).receive(23, {A: {"1 00:00": 1}}, system=REGION)
    world.operators = {"cez": REGION}
    assert world.notices() == {"part23_of_another_system": None}


def test_the_highest_version_counts_and_equal_ones_conflict():
    world = World().site(A, feed()).draw(A, 0, {"1 00:00": 100})
    first = world.receive(23, {A: {"1 00:00": 30}}).received().fingerprint(23, "egd")
    world.receive(23, {A: {"1 00:00": 30}}, version=2).receive(23, {A: {"1 00:00": 30}}, version=2, system=REGION)
    assert (world.received().fingerprint(23, "egd"), world.received().conflicts) == (first, [])
    world.receive(23, {A: {"1 00:00": 20}}, version=2)
    for _ in range(2):
        world.summaries.reverse()
        assert (world.line("capacity_overrun").quantity, world.notices()) == (80, {"summary_conflict": Hold.OPEN})
    assert world.receive(23, {A: {"1 00:00": 45}}, version=3).line("capacity_overrun").quantity == 55
    assert world.notices() == {}
