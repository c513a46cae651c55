"""The generated network is what it says it is."""

from collections import Counter

import numpy as np
import pytest

from gridsettle.simulation.generator import MAX_SITES, generate
from gridsettle.simulation.plans import Kind
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.limits import MAX_POWER_W
from gridsettle_contracts.messages.readings import METER_FIELDS, Channel
from gridsettle_contracts.messages.sites import REGIONAL_OPERATORS
from gridsettle_contracts.months import Month

MARCH = Month(2026, 3)


@pytest.fixture(scope="module")
def network():
    return generate(400, seed=3, lds_count=3, lds_size=12, lds_depth=2)


def of_kind(network, kind):
    plans = [plan for plan in network.plans.values() if plan.kind is kind]
    assert plans
    return plans


@pytest.mark.parametrize("size", [1, 2, 15, 16, 17, 101])
def test_a_network_has_exactly_the_valid_sites_asked_for(size):
    assert len({site.ean for site in generate(size).sites()}) == size


def test_the_seed_alone_decides_the_values():
    def draw_w(seed, month=MARCH):
        network = generate(20, seed)
        return [network.channels(ean, month)[Channel.IMPORT][:50].tolist() for ean in network.plans]

    assert draw_w(1) == draw_w(1)
    assert draw_w(1) != draw_w(2)
    assert draw_w(1) != draw_w(1, Month(2026, 4))


def test_every_regional_operator_has_sites_and_an_ean(network):
    assert [operator.operator_id for operator in network.operators()] == list(REGIONAL_OPERATORS)


@pytest.mark.parametrize(("month", "slots"), [(MARCH, 2972), (Month(2026, 10), 2980)])
def test_a_meter_has_four_whole_channels_and_one_direction_at_a_time(network, month, slots):
    used = set()
    for ean, plan in network.plans.items():
        channels = network.channels(ean, month)
        assert {len(channels[channel]) for channel in METER_FIELDS} == {slots}
        assert min(values.min() for values in channels.values()) >= 0
        assert not np.minimum(channels[Channel.IMPORT], channels[Channel.EXPORT]).any()
        assert not channels[Channel.REACTIVE_EXPORT][channels[Channel.EXPORT] > 0].any()
        assert plan.surge_kw or channels[Channel.IMPORT].max() <= plan.reserved_input_kw * 1000
        used |= {channel for channel, values in channels.items() if values.any()}
    assert used == set(Channel)


def test_offices_rest_at_night_at_weekends_and_on_holidays(network):
    plan = next(plan for plan in of_kind(network, Kind.OFFICES) if not (plan.solar_kw or plan.balancing_kw))
    days_w = network.channels(plan.ean, Month(2026, 5))[Channel.IMPORT].reshape(31, 96)
    # 1 May is a holiday, the 3rd a Sunday and the 5th a Tuesday.
    assert days_w[4, 52] > 2 * max(days_w[4, 8], days_w[2, 52], days_w[0, 52])


def test_a_few_sites_overrun_and_others_would_but_for_their_balancing(network):
    outcomes = Counter()
    for ean, plan in network.plans.items():
        if plan.kind not in (Kind.LDS, Kind.BATTERY):
            channels, limit_w = network.channels(ean, MARCH), plan.annual_capacity_kw * 1000
            gross_w = channels[Channel.IMPORT]
            net_w = gross_w - channels.get(Channel.DOWN, 0)
            outcomes["over" if net_w.max() > limit_w else "relieved" if gross_w.max() > limit_w else "within"] += 1

    assert 0.02 < outcomes["over"] / 400 < 0.08
    assert 0.01 < outcomes["relieved"] / 400 < 0.08


def test_batteries_give_back_enough_to_be_exempt():
    network = generate(60, lds_count=6, balancing=0.5)
    for plan in of_kind(network, Kind.BATTERY):
        channels = network.channels(plan.ean, MARCH)
        assert 0.8 < channels[Channel.EXPORT].sum() / channels[Channel.IMPORT].sum() < 1


def test_an_lds_meters_its_sites_and_its_losses(network):
    systems = of_kind(network, Kind.LDS)
    assert Counter(lds.operator in network.plans for lds in systems) == {False: 3, True: 3}
    assert sum(plan.operator in network.plans for plan in network.plans.values()) == 3 * 12
    for lds in systems:
        inside = [network.channels(ean, MARCH) for ean, plan in network.plans.items() if plan.operator == lds.ean]
        drawn_w, supplied_w = (sum(site[channel] for site in inside) for channel in (Channel.IMPORT, Channel.EXPORT))
        own = network.channels(lds.ean, MARCH)
        losses_w = own[Channel.IMPORT] - own[Channel.EXPORT] - (drawn_w - supplied_w)
        assert np.abs(losses_w - 0.015 * drawn_w).max() <= 1


def test_the_largest_lds_stays_within_what_a_meter_can_report():
    network = generate(MAX_SITES, lds_count=1, lds_size=MAX_SITES - 1)
    [lds] = of_kind(network, Kind.LDS)
    assert lds.reserved_input_kw * 1000 < MAX_POWER_W


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"size": 0}, "from 1 to 25000"),
        ({"size": 25_001}, "from 1 to 25000"),
        ({"size": 10, "seed": -1}, "negative"),
        ({"size": 10, "lds_count": 2}, "do not fit"),
        ({"size": 10, "lds_size": 0}, "needs 2 sites"),
        ({"size": 100, "lds_size": 60, "lds_depth": 16}, "systems deep"),
    ],
)
def test_an_impossible_network_is_refused(arguments, cause):
    with pytest.raises(Refusal, match=cause):
        generate(**arguments)
