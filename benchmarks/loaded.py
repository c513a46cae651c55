"""A generated network's month with four channels, in Kafka and then in Redis, less its last quarter-hours."""

import json
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import islice
from typing import NamedTuple

from benchmarks.checks import Draw, require, require_same
from benchmarks.readings import reading
from benchmarks.service import Service
from benchmarks.sizes import MONTH
from benchmarks.topics import Message, Offsets, follow
from gridsettle.simulation.generator import generate
from gridsettle.simulation.network import activation, activation_runs
from gridsettle.simulation.plans import Kind
from gridsettle_contracts.messages.readings import METER_FIELDS, Channel
from gridsettle_contracts.topics import Topic

SURGING_ONE_IN = 20

Surge = tuple[str, Decimal]
"""A site, and the new peak in kW that its overrun event must show."""


@dataclass
class QuarterHour:
    """One message of each site, and the surges among them by their position."""

    messages: list[Message] = field(default_factory=list)
    surges: dict[int, Surge] = field(default_factory=dict)


class Rebuild(NamedTuple):
    ingested_s: float
    sent_s: float


def surge_in(event: bytes) -> Surge | None:
    overrun = json.loads(event)
    is_surge = overrun["kind"] == "capacity" and overrun["state"] in ("raised", "changed")
    return (overrun["site"], Decimal(overrun["peak_kw"])) if is_surge else None


class LoadedMonth:
    def __init__(self, ours: Service, sites: int, held_back: int = 0) -> None:
        self.ours, self.network = ours, generate(sites)
        self.last_quarter_hours = [QuarterHour() for _ in range(held_back)]
        self.draws: dict[str, Draw] = {}
        """Of the whole month, with its last quarter-hours."""
        self._peaks_w: dict[str, int] = {}
        self._activations: list[Message] = []
        ours.publish_sites(self.network)
        ours.publish(Topic.READINGS, self._readings())
        ours.publish(Topic.ACTIVATIONS, self._activations)

    @property
    def values(self) -> int:
        return len(self.network.plans) * len(METER_FIELDS) * MONTH.slots

    def rebuild(self, workers: int = 1) -> Rebuild:
        """Starts workers on the empty Redis. The clock starts at the first commit, after the group is joined."""
        ours, everything = self.ours, self.ours.behind()
        ours.start(workers)
        began = ours.until(lambda: ours.behind() < everything)
        ingested = ours.until(lambda: not ours.behind())
        sent = ours.until(ours.is_idle)
        require_same("the rebuild", ours.peaks_w(self.network), self._peaks_w)
        return Rebuild(ingested - began, sent - began)

    def await_overruns(self, offsets: Offsets, surges: set[Surge]) -> None:
        require(surges, "no site surges in this quarter-hour")
        with closing(follow(self.ours.rig.kafka, offsets)) as events:
            while surges:
                surges.discard(surge_in(next(events)))

    def issued_since(self, offsets: Offsets) -> Iterator[bytes]:
        count = sum(self.ours.end_offsets(Topic.CHARGES).values()) - sum(offsets.values())
        with closing(follow(self.ours.rig.kafka, offsets)) as statements:
            yield from (text for text in islice(statements, count) if json.loads(text)["status"] == "final")

    def _readings(self) -> Iterator[Message]:
        """One message a site. Only one site's values are held at a time."""
        cut = MONTH.slots - len(self.last_quarter_hours)
        for number, (ean, plan) in enumerate(self.network.plans.items()):
            channels = self.network.channels(ean, MONTH)
            import_w = channels[Channel.IMPORT]
            is_plain = plan.kind not in (Kind.BATTERY, Kind.LDS) and not plan.balancing_kw
            for turn, quarter_hour in enumerate(self.last_quarter_hours):
                slot = cut + turn
                if is_plain and (number + turn) % SURGING_ONE_IN == 0:
                    # Above any generated surge, and above this site's earlier ones.
                    surge_kw = 2 * plan.annual_capacity_kw + turn
                    import_w[slot] = 1_000 * surge_kw
                    quarter_hour.surges[number] = ean, Decimal(surge_kw)
                quarter_hour.messages.append(
                    reading(ean, slot, {c: channels[c][slot : slot + 1] for c in METER_FIELDS})
                )
            for direction, slots in activation_runs(channels, range(MONTH.slots)):
                text = activation(ean, MONTH, channels, direction, slots).model_dump_json(exclude_defaults=True)
                self._activations.append(Message(ean.encode(), text.encode()))
            self.draws[ean], self._peaks_w[ean] = Draw.of(import_w), int(import_w[:cut].max())
            yield reading(ean, 0, {channel: channels[channel][:cut] for channel in METER_FIELDS})
