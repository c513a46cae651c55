"""Ingest: validate a batch, merge it into Redis, and mark what it touched, in one commit."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from gridsettle.failures import ArchiveUnreadable
from gridsettle.pipeline.acceptance import accepted
from gridsettle.pipeline.ledger import apply_ledger
from gridsettle.pipeline.parsing import Runs, parse_activation, parse_site, parse_state, parse_summary
from gridsettle.pipeline.plain_readings import parse_reading_quickly
from gridsettle.pipeline.registers import take_states
from gridsettle.pipeline.stretches import stretches
from gridsettle.pipeline.urgency import Highs
from gridsettle.pipeline.voids import not_voided
from gridsettle.pipeline.widening import EarlierVerdicts
from gridsettle.settlement.catalog import Entry
from gridsettle.store import issues
from gridsettle.store.archive_files import open_archive
from gridsettle.store.commit import Commit
from gridsettle.store.connection import Store
from gridsettle.store.marks import AROUND, BALANCED_SITES, EVERY_MONTH, hurry, mark_of
from gridsettle.store.rejections import put_rejections
from gridsettle.store.series_writes import SeriesWrites
from gridsettle.store.voids import read_epoch, unarchived
from gridsettle.stream.batches import Batch, Record, anchor_of
from gridsettle_contracts.messages.ledger import MonthArchived
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.rejected import Rejected
from gridsettle_contracts.messages.sites import Operator
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.months import Month, split_run
from gridsettle_contracts.topics import Topic
from gridsettle_tariffs.electricity.inputs.series import SeriesKey, rank_of

_LIMITED = frozenset({Channel.IMPORT, Channel.EXPORT, Channel.DOWN})
"""The channels that can raise or withdraw an overrun."""
_FIRST_MEASUREMENT = rank_of(0)


class Intake(NamedTuple):
    """What a batch's messages are taken into."""

    commit: Commit
    writes: SeriesWrites
    highs: Highs
    batch: Batch


class InputTopic(NamedTuple):
    parse: Callable[[bytes, int], Any]
    """From a message's bytes and its Kafka timestamp."""
    take: Callable[[Intake, Iterable[tuple[Record, Any]]], None]
    """It takes all of a batch's accepted messages."""


def ingest(
    store: Store,
    batch: Batch,
    reports: Path | None = None,
    highs: Highs | None = None,
    earlier: EarlierVerdicts | None = None,
) -> list[Rejected]:
    """Raises `Stale` if the partition's stored offset is not where the batch was read from."""
    commit, writes = Commit(store), SeriesWrites()
    rejections: list[Rejected] = []
    commit.advance(batch.place, batch.first, batch.following)
    if batch.topic is Topic.LEDGER:
        apply_ledger(commit, batch, rejections, reports)
    elif batch.records:
        parse, take = INPUT_TOPICS[batch.topic]
        commit.within(epoch := read_epoch(store))  # a void changes it
        messages = not_voided(commit, epoch, batch.topic, accepted(batch, parse, rejections))
        if earlier and (kept_out := earlier.kept_out(commit, batch, rejections)):
            messages = (pair for pair in messages if pair[0].offset not in kept_out)
        take(Intake(commit, writes, highs or Highs(), batch), messages)
    if batch.records:
        commit.do("HSET", commit.keys.anchors, batch.place, anchor_of(batch.records[-1]))
    put_rejections(commit, rejections)
    writes.apply_with(commit)
    return rejections


def _values(intake: Intake, messages: Iterable[tuple[Record, Runs]], *, is_readings: bool) -> None:
    commit, writes, highs, _ = intake
    keys = commit.keys
    archives = issues.archives(commit.store)
    of_archived: defaultdict[str, set[SeriesKey]] = defaultdict(set)
    touched: defaultdict[str, dict[str, int]] = defaultdict(dict)
    urgent: dict[str, int] = {}
    for ean, channel, start_s, rank, packed, time_ms in stretches(messages):
        for month, slot, start, end in split_run(start_s, len(packed) // 4):
            name = month.text
            touched[name].setdefault(ean, time_ms)
            if name in archives:
                of_archived[name].add((ean, channel))
            key, run = keys.series(name, ean, channel), bytes(packed[4 * start : 4 * end])
            writes.add_packed(key, month.slots, slot, rank, run)
            if channel in _LIMITED and (highs.rises(key, run) or rank > _FIRST_MEASUREMENT or not is_readings):
                urgent.setdefault(mark_of(ean, name), time_ms)
    for name, series_keys in of_archived.items():
        _drop_archived(commit.store, writes, archives[name], series_keys)
    hurry(commit, urgent)
    for name, eans in touched.items():
        commit.do("SADD", keys.months, name)
        commit.do_for_all(("SADD", keys.metered(name) if is_readings else keys.activated(name)), list(eans))
        commit.mark({mark_of(ean, name): time_ms for ean, time_ms in eans.items()})


def _drop_archived(store: Store, writes: SeriesWrites, note: MonthArchived, series_keys: Iterable[SeriesKey]) -> None:
    """A rebuild must not fill Redis with what an archive holds. Its values say what, since offsets can change."""
    try:
        archive = open_archive(store.archive_folder, note)
    except ArchiveUnreadable:
        return
    voided, slots = unarchived(store, note.month), Month.parse(note.month).slots
    for series_key in series_keys:
        key = store.keys.series(note.month, *series_key)
        if key not in voided and (held := archive.series(series_key, slots)) is not None:
            writes.drop_if_within(key, held)


def _sites(intake: Intake, messages: Iterable[tuple[Record, Entry]]) -> None:
    commit, marks = intake.commit, dict[str, int]()
    for record, entry in messages:
        commit.log(commit.keys.sites, entry.canonical())
        name = entry.operator_id if isinstance(entry, Operator) else entry.ean
        marks.setdefault(mark_of(name, EVERY_MONTH), record.timestamp)
    commit.mark(marks)


def _summaries(intake: Intake, messages: Iterable[tuple[Record, Summary]]) -> None:
    commit = intake.commit
    for record, summary in messages:
        commit.log(commit.keys.summaries(summary.month), summary.canonical())
        commit.do("SADD", commit.keys.months, summary.month)
        named = filter(None, (summary.system, *(column.ean for column in summary.columns)))
        subjects = (BALANCED_SITES, *(AROUND + ean for ean in named))
        commit.mark({mark_of(subject, summary.month): record.timestamp for subject in subjects})


INPUT_TOPICS = {
    Topic.SITES: InputTopic(parse_site, _sites),
    Topic.READINGS: InputTopic(parse_reading_quickly, partial(_values, is_readings=True)),
    Topic.ACTIVATIONS: InputTopic(parse_activation, partial(_values, is_readings=False)),
    Topic.SUMMARIES: InputTopic(parse_summary, _summaries),
    Topic.REGISTERS: InputTopic(parse_state, lambda intake, messages: take_states(intake.commit, messages)),
}
"""Every topic that others write to. Ingest and `rejected resend` both go by it."""
