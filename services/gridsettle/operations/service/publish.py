"""A folder's inputs as messages."""

import time
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from gridsettle.operations.service.rivals import rival_of
from gridsettle.operations.watching import Watcher
from gridsettle.pipeline.acceptance import Unacceptable, check_distance
from gridsettle.pipeline.ingest import INPUT_TOPICS
from gridsettle.pipeline.voids import sha256_of
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.summary_chunks import cut
from gridsettle.stream.blocking import BlockingBroker
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.limits import MAX_MESSAGE_BYTES, MAX_VERSION
from gridsettle_contracts.messages.readings import METER_FIELDS, Activation, Channel, Reading
from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_contracts.messages.sites import CancelledSite, Operator, Site
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.topics import Outgoing, Topic
from gridsettle_contracts.values import Model
from gridsettle_tariffs.electricity.inputs.series import CANCELLED, Series, is_estimate, version_of

if TYPE_CHECKING:
    from gridsettle.readers.meters.layouts import Layout

Versioned = TypeVar("Versioned", bound=Site | CancelledSite | Operator | Summary | RegisterState)


class Published(NamedTuple):
    messages: int
    sites: int
    months: list[Month]
    """Those with values or register states."""


def publish(broker: BlockingBroker, folder: Path, version: int, layout: "Layout | None", watcher: Watcher) -> Published:
    """It needs no Redis, and returns once Kafka has it all."""
    from gridsettle.operations.folder.inputs import read_inputs  # slow to load, and no other command here reads files

    inputs = read_inputs(folder, None, layout, watcher, sites_required=False)
    check_publishable(inputs, version, time.time())
    broker.ensure_topics()
    return Published(broker.send(messages_of(inputs, version)), len(inputs.sites), inputs.months())


def check_publishable(inputs: Inputs, version: int, now_s: float) -> None:
    """Refuse, before anything is sent, what a worker would reject."""
    ranks = (rank for month in inputs.series.values() for held in month.values() for _, _, rank in held.runs())
    states = [state for register in inputs.registers.values() for state in register.states]
    entries = (entry.version for group in (inputs.sites, inputs.operators, inputs.summaries, states) for entry in group)
    read_in = {Month(state.day.year, state.day.month) for state in states}
    if version + max((*map(version_of, set(ranks)), *entries), default=0) > MAX_VERSION:
        raise Refusal(Sentence("service:version_folder_own", version=version, limit=MAX_VERSION))
    for month in sorted({*inputs.series, *read_in, *(Month.parse(summary.month) for summary in inputs.summaries)}):
        try:
            check_distance(int(month.start.timestamp()), month.slots, int(now_s * 1000))
        except Unacceptable as fault:
            raise Refusal(Sentence("service:folder_values_which", month=month, fault=str(fault))) from None
    for site in inputs.sites:
        if len(site.model_dump_json()) > MAX_MESSAGE_BYTES // 2:
            raise Refusal(Sentence("service:entry_site_too", ean=site.ean))


def messages_of(inputs: Inputs, version: int) -> Iterator[Outgoing]:
    """`version` is added to each entry's and value's own, so that a higher one overrides the whole folder."""
    for meter, register in inputs.registers.items():  # First, so that nothing is sent if their topic is not there.
        for state in dict.fromkeys(register.states):
            yield _outgoing(Topic.REGISTERS, meter, _raised(state, version))
    for operator in inputs.operators:
        yield _outgoing(Topic.SITES, operator.ean, _raised(operator, version))
    for site in inputs.sites:
        yield _outgoing(Topic.SITES, site.ean, _raised(site, version))
    for summary in inputs.summaries:
        for chunk in cut(_raised(summary, version)):
            yield _outgoing(Topic.SUMMARIES, summary.system or summary.columns[0].ean, chunk)
    for month, series in inputs.series.items():
        # Activations first, so that an overrun that they remove is not raised on the way.
        for (ean, channel), held in sorted(series.items(), key=lambda item: item[0][1] in METER_FIELDS):
            yield from _values(month, ean, channel, held, version)


def _raised(entry: Versioned, version: int) -> Versioned:
    return entry.model_copy(update={"version": entry.version + version})  # type: ignore[return-value]


def _outgoing(topic: Topic, key: str, message: Model) -> Outgoing:
    return Outgoing(topic, key, message.model_dump_json(exclude_defaults=True).encode())


def _values(month: Month, ean: str, channel: Channel, series: Series, version: int) -> Iterator[Outgoing]:
    for slot, count, rank in series.runs():
        values = series.values_w[slot : slot + count]
        cancelled = bool(values[0] == CANCELLED)
        head = {
            "start": month.stamp_of(slot),
            "version": version_of(rank) + version,
            "status": "estimated" if is_estimate(rank) else "measured",
            "cancelled": cancelled,
        }
        powers = [0] * count if cancelled else values.tolist()
        if channel in METER_FIELDS:
            reading = Reading.model_validate({"meter": ean, **head, METER_FIELDS[channel]: powers})
            message = _outgoing(Topic.READINGS, ean, reading)
        else:
            activation = Activation.model_validate(
                {"ean": ean, **head, "direction": channel.value, "delivered_w": powers}
            )
            message = _outgoing(Topic.ACTIVATIONS, ean, activation)
        yield message
        if disputed := [at - slot for at in series.conflicts if slot <= at < slot + count]:  # only in a backup
            parsed = INPUT_TOPICS[message.topic].parse(message.value, 1000 * int(month.start.timestamp()))
            yield rival_of(message, sha256_of(parsed), disputed)
