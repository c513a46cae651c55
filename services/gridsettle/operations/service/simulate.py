"""An invented network's messages, sent to Kafka as their time comes."""

import math
import time
from collections.abc import Callable, Iterable, Iterator
from datetime import UTC, datetime
from itertools import dropwhile
from typing import NamedTuple

from gridsettle.operations.watching import Watcher
from gridsettle.pipeline.acceptance import Unacceptable, check_distance
from gridsettle.settings import load_settings
from gridsettle.settlement.catalog import Entry, parse_entry
from gridsettle.simulation.generator import generate
from gridsettle.simulation.network import Network
from gridsettle.simulation.timeline import Message, Mishaps, Tick, timeline
from gridsettle.stream.blocking import BlockingBroker, connected
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.readings import Reading
from gridsettle_contracts.months import PRAGUE, QUARTER_HOUR, QUARTER_HOUR_S, stamp
from gridsettle_contracts.topics import Outgoing, Topic

_SHORTEST_WAIT_S = 0.2
_MESSAGES_A_BURST = 5_000


def simulate(
    sites: int,
    seed: int,
    start: datetime,
    resume: datetime | None,
    end: datetime | None,
    speed: float | None,
    mishaps: Mishaps,
    watcher: Watcher,
) -> tuple[int, datetime]:
    """Send until `end`, or until it is interrupted. Returns the number of messages, and the time to resume from."""
    _check(start, resume, end, speed)
    settings, network = load_settings(), generate(sites, seed)
    reached = first = resume or start
    ticks = dropwhile(lambda tick: tick.due <= first, timeline(network, start, None, mishaps))
    count = 0
    with connected(settings) as broker:
        broker.ensure_topics()
        introduce(broker, network)
        watcher.tell([f"Simulating {sites} invented site(s) under the prefix {settings.prefix}, from {stamp(first)}."])
        try:
            for burst in paced(ticks, speed or math.inf, end):
                count += broker.send(burst.messages)
                if burst.reached.astimezone(PRAGUE).date() != reached.astimezone(PRAGUE).date():
                    watcher.tell([f"{stamp(burst.reached)}: {count} message(s) so far."])
                reached = burst.reached
        except KeyboardInterrupt:
            end = max(first, reached - QUARTER_HOUR)
    return count, end or reached


def _check(start: datetime, resume: datetime | None, end: datetime | None, speed: float | None) -> None:
    now = datetime.now(UTC)
    if speed is not None and not speed >= 1:
        raise Refusal("--speed is 1 for real time, or more.")
    if max(start, resume or start) > now:
        raise Refusal("Neither --start nor --resume can be in the future.")
    if resume and resume < start:
        raise Refusal(f"--resume is before --start, which is {stamp(start)}.")
    if end and end <= (resume or start):
        raise Refusal(f"--end is not after {stamp(resume or start)}, where the simulation begins.")
    try:
        check_distance(int(start.timestamp()), 1, int(now.timestamp() * 1000))
    except Unacceptable as fault:
        raise Refusal(f"A worker would reject the first reading: {fault}.") from None


def introduce(broker: BlockingBroker, network: Network) -> None:
    """Send the entries that Kafka lacks. Kafka keeps its input for ever, so it must hold no other network's."""
    entries: list[Entry] = [*network.operators(), *network.sites()]
    own = {entry.canonical(): entry for entry in entries}
    held = set()
    for place, end in broker.end_offsets([Topic.SITES]).items():
        for _, value in broker.read(place, 0, end):
            try:
                held.add(parse_entry(value).canonical())
            except ValueError:
                continue  # a worker rejects it, so it is nobody's site
    if not held <= own.keys():
        cause = "This installation has other sites, real ones or those of another --sites or --seed"
        raise Refusal(Problem(cause, remedy="Give the simulation and its workers a GRIDSETTLE_PREFIX of their own."))
    broker.send(
        Outgoing(Topic.SITES, entry.ean, entry.model_dump_json(exclude_defaults=True).encode())
        for text, entry in own.items()
        if text not in held
    )


class Burst(NamedTuple):
    """Messages to send now."""

    messages: list[Outgoing]
    reached: datetime
    """The simulated time."""


def paced(
    ticks: Iterable[Tick],
    speed: float,
    end: datetime | None = None,
    clock: Callable[[], float] = time.time,
    sleep: Callable[[float], None] = time.sleep,
) -> Iterator[Burst]:
    """The past goes by `speed` times faster than it did, and the present in real time: no meter reads the future.

    A tick's messages are spread over the quarter-hour that follows it, as meters do not all report at once.
    Those of the tick at `end`, which is the last, go together.
    """
    waiting: list[Outgoing] = []
    began_s = first_s = reached = None
    for tick in ticks:
        reached, is_last = tick.due, end is not None and tick.due >= end
        spread_s = 0 if is_last else QUARTER_HOUR_S
        if began_s is None or first_s is None:
            began_s, first_s = clock(), tick.due.timestamp()
        for position, message in enumerate(tick.messages):
            simulated_s = tick.due.timestamp() + spread_s * position / len(tick.messages)
            due_s = max(simulated_s, began_s + (simulated_s - first_s) / speed)
            if waiting and (due_s > clock() or len(waiting) >= _MESSAGES_A_BURST):
                yield Burst(waiting, reached)
                waiting = []
            if (wait_s := due_s - clock()) > 0:
                sleep(max(wait_s, _SHORTEST_WAIT_S))
            waiting.append(_outgoing(message))
        if is_last:
            break
    if waiting and reached:
        yield Burst(waiting, reached)


def _outgoing(message: Message) -> Outgoing:
    topic, key = (Topic.READINGS, message.meter) if isinstance(message, Reading) else (Topic.ACTIVATIONS, message.ean)
    return Outgoing(topic, key, message.model_dump_json(exclude_defaults=True).encode())
