"""An invented network. It holds its sites' plans, and makes each site's values when they are asked for."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from gridsettle.simulation.loads import Channels, lds_channels, site_channels
from gridsettle.simulation.plans import InventedSite, Kind
from gridsettle.simulation.tenants import InventedTenant
from gridsettle_contracts.ean import check_digit
from gridsettle_contracts.messages.readings import METER_FIELDS, Activation, Channel, Reading
from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_contracts.messages.sites import REGIONAL_OPERATORS, Operator, Site
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.inputs.series import UNSET, Series, SeriesKey


class Network:
    def __init__(self, plans: Iterable[InventedSite], seed: int = 0) -> None:
        self.seed = seed
        self.plans = {plan.ean: plan for plan in plans}
        self._inside: dict[str, list[str]] = defaultdict(list)
        for plan in self.plans.values():
            self._inside[plan.operator].append(plan.ean)

    def sites(self) -> Iterator[Site]:
        return (plan.site() for plan in self.plans.values())

    def metered(self) -> list[str]:
        """The sites with quarter-hours. A tenant at NN has register states instead."""
        return [ean for ean, plan in self.plans.items() if not isinstance(plan, InventedTenant)]

    def states(self, months: Sequence[Month]) -> Iterator[RegisterState]:
        for ean, plan in self.plans.items():
            if isinstance(plan, InventedTenant):
                yield from plan.states([(month, self.channels(ean, month)) for month in sorted(months)])

    def operators(self) -> list[Operator]:
        """An invented EAN for each regional operator that has a site here."""
        bodies = {name: f"85918249900{number}" for number, name in enumerate(REGIONAL_OPERATORS, 1)}
        return [
            Operator.model_validate({"operator_id": name, "ean": body + check_digit(body)})
            for name, body in bodies.items()
            if name in self._inside
        ]

    def channels(self, ean: str, month: Month) -> Channels:
        """A site's true values. A provider of balancing also has DOWN and UP, which are zero while it is idle."""
        plan = self.plans[ean]
        if plan.kind is Kind.LDS:
            return lds_channels((self.channels(inner, month) for inner in self._inside[ean]), month)
        return site_channels(plan, month, np.random.default_rng([self.seed, int(ean), month.year, month.number]))

    def series(self, month: Month, eans: Iterable[str] | None = None) -> dict[SeriesKey, Series]:
        """The month of these sites, or of all, as merging their messages gives it. A site takes about 50 kB."""
        merged = {}
        for ean in self.metered() if eans is None else eans:
            for channel, values_w in self.channels(ean, month).items():
                if channel in METER_FIELDS:
                    merged[ean, channel] = Series(values_w)
                elif values_w.any():
                    merged[ean, channel] = Series(np.where(values_w > 0, values_w, np.int32(UNSET)))
        return merged

    def messages(self, month: Month, run: int = 96) -> Iterator[Reading | Activation]:
        """The whole month with nothing late or wrong, site after site, in readings of `run` quarter-hours."""
        for ean in self.metered():
            channels = self.channels(ean, month)
            for first in range(0, month.slots, run):
                yield reading(ean, month, channels, range(first, min(first + run, month.slots)))
            for direction, slots in activation_runs(channels, range(month.slots)):
                yield activation(ean, month, channels, direction, slots)


def reading(ean: str, month: Month, channels: Channels, slots: range) -> Reading:
    values = {name: channels[channel][slots.start : slots.stop].tolist() for channel, name in METER_FIELDS.items()}
    return Reading(meter=ean, start=month.start_of(slots.start), **values)


def activation(ean: str, month: Month, channels: Channels, direction: Channel, slots: range) -> Activation:
    return Activation(
        ean=ean,
        start=month.start_of(slots.start),
        direction="down" if direction is Channel.DOWN else "up",
        delivered_w=channels[direction][slots.start : slots.stop].tolist(),
    )


def activation_runs(channels: Channels, within: range) -> Iterator[tuple[Channel, range]]:
    """Each unbroken run of delivered balancing power: its direction and its slots."""
    for direction in (Channel.DOWN, Channel.UP):
        if direction in channels:
            active = channels[direction][within.start : within.stop] > 0
            edges = (np.flatnonzero(np.diff(active, prepend=False, append=False)) + within.start).tolist()
            for first, end in zip(edges[::2], edges[1::2], strict=True):
                yield direction, range(first, end)
