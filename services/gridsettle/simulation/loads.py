"""One site's month: what its meter measured, and the balancing power that it delivered."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from gridsettle.simulation import shapes
from gridsettle.simulation.plans import InventedSite, Kind
from gridsettle.simulation.shapes import Shape
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import Month

Channels = dict[Channel, NDArray[np.int32]]
"""Whole watts or var for each quarter-hour of a month."""

ACTIVATIONS_A_MONTH = 12
SURGES_A_MONTH = 3
RETURNED_SHARE = 0.87
"""What a battery gives back of its draw. § 54a exempts it from 0.8 on."""
LDS_LOSS_SHARE = 0.015


def site_channels(plan: InventedSite, month: Month, rng: np.random.Generator) -> Channels:
    """The meter's four channels, and for a provider of balancing also DOWN and UP."""
    down_kw = _activations_kw(plan, month, rng)
    if plan.kind is Kind.BATTERY:
        up_kw = np.zeros(month.slots)
        net_kw = _battery_kw(plan, month, rng, down_kw)
    else:
        load_kw = _load_kw(plan, month, rng)
        # A site can shed only what it is drawing.
        up_kw = np.minimum(_activations_kw(plan, month, rng), np.maximum(load_kw, 0) / 2) * (down_kw == 0)
        net_kw = load_kw + down_kw - up_kw
    reactive_kvar = (net_kw * plan.tg_phi * rng.uniform(0.9, 1.1, month.slots) - plan.capacitive_kvar) * (net_kw > 0)
    channels = _metered(net_kw * 1000, reactive_kvar * 1000)
    if plan.balancing_kw:
        channels |= {Channel.DOWN: _whole(down_kw * 1000), Channel.UP: _whole(up_kw * 1000)}
    return channels


def lds_channels(inside: Iterable[Channels], month: Month) -> Channels:
    """An LDS's meter: what its sites draw and its lines lose, less what its sites supply."""
    net_w, reactive_var = np.zeros(month.slots), np.zeros(month.slots)
    for site in inside:
        net_w += site[Channel.IMPORT] * (1 + LDS_LOSS_SHARE) - site[Channel.EXPORT]
        reactive_var += site[Channel.REACTIVE_IMPORT] - site[Channel.REACTIVE_EXPORT]
    return _metered(net_w, reactive_var * (net_w > 0))


def _load_kw(plan: InventedSite, month: Month, rng: np.random.Generator) -> Shape:
    days = shapes.day_of_slot(month)
    busyness = rng.uniform(0.88, 1.04, month.days)[days]
    share = shapes.load_shape(plan.kind, month) * busyness * rng.normal(1, 0.025, month.slots)
    load_kw = np.clip(share, 0, 1) * plan.peak_kw
    if plan.solar_kw:
        load_kw -= shapes.sunshine(month) * rng.uniform(0.15, 1, month.days)[days] * plan.solar_kw
    if plan.surge_kw:
        for slot in rng.choice(np.flatnonzero(shapes.working_hours(month)), SURGES_A_MONTH):
            load_kw[slot : slot + 2] = rng.uniform(0.98, 1, 2) * plan.surge_kw
    return load_kw


def _battery_kw(plan: InventedSite, month: Month, rng: np.random.Generator, down_kw: Shape) -> Shape:
    """Charges at night and at noon, and gives it back in that day's morning and evening peaks."""
    days = shapes.day_of_slot(month)
    cheap = shapes.between(month, 2, 5) | shapes.between(month, 12, 14)
    dear = (shapes.between(month, 7, 9) | shapes.between(month, 17, 21)) & (down_kw == 0)
    charge_kw = cheap * rng.uniform(0.7, 1, month.days)[days] * plan.peak_kw + down_kw
    daily_discharge_kw = RETURNED_SHARE * np.bincount(days, charge_kw) / np.maximum(np.bincount(days, dear), 1)
    return np.where(dear, -daily_discharge_kw[days], charge_kw)


def _activations_kw(plan: InventedSite, month: Month, rng: np.random.Generator) -> Shape:
    delivered_kw = np.zeros(month.slots)
    if plan.balancing_kw:
        for slot in rng.integers(0, month.slots, ACTIVATIONS_A_MONTH):
            delivered_kw[slot : slot + rng.integers(1, 5)] = np.ceil(rng.uniform(0.6, 1) * plan.balancing_kw)
    return delivered_kw


def _metered(net_w: Shape, reactive_var: Shape) -> Channels:
    return {
        Channel.IMPORT: _whole(net_w),
        Channel.EXPORT: _whole(-net_w),
        Channel.REACTIVE_IMPORT: _whole(reactive_var),
        Channel.REACTIVE_EXPORT: _whole(-reactive_var),
    }


def _whole(power: Shape) -> NDArray[np.int32]:
    return np.rint(np.maximum(power, 0)).astype(np.int32)
