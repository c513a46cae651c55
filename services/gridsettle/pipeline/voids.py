"""A void makes the state as if a message had never been sent.

It names a content and how many copies had been sent, and ingest passes over that many. Equal copies stand for one
another, so this holds in any order and at any offsets. To apply it, what the message can have touched is deleted, and
its topic is read again.
"""

import hashlib
import json
import secrets
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple

from gridsettle.pipeline.acceptance import Unacceptable
from gridsettle.pipeline.books import Books
from gridsettle.pipeline.registers import forget_states
from gridsettle.store import state
from gridsettle.store.commit import Commit, Guard
from gridsettle.store.keys import RANKS
from gridsettle.store.marks import EVERY_SITE, FORMER, mark_of
from gridsettle.store.voids import voids_in
from gridsettle.stream.batches import Record
from gridsettle_contracts.messages.ledger_input import MessageVoided
from gridsettle_contracts.messages.readings import METER_FIELDS, Channel
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.months import split_run
from gridsettle_contracts.topics import Topic


class Voidable(NamedTuple):
    """What a void must know of a topic's parsed messages."""

    subject: Callable[[Any], str]
    months: Callable[[Any], Iterable[str]]
    forget: Callable[[Commit, MessageVoided], Iterable[str]]
    """It deletes all that the message can have touched, and gives the marks of what only that message named."""


def sha256_of(message: Any) -> str:
    text = json.dumps(message) if isinstance(message, tuple) else message.canonical()
    return hashlib.sha256(text.encode()).hexdigest()


def not_voided(
    commit: Commit, epoch: str, topic: Topic, messages: Iterable[tuple[Record, Any]]
) -> Iterable[tuple[Record, Any]]:
    voids = voids_in(commit.store, epoch, topic)
    return _passing_over(commit, topic, voids, messages) if voids else messages


def _passing_over(
    commit: Commit, topic: Topic, voids: dict[str, MessageVoided], messages: Iterable[tuple[Record, Any]]
) -> Iterator[tuple[Record, Any]]:
    key, subject_of = commit.keys.voided_copies(topic), VOIDABLE[topic].subject
    subjects, passed = {void.subject for void in voids.values()}, dict[str, int]()
    for record, message in messages:
        if subject_of(message) in subjects and (sha256 := sha256_of(message)) in voids:
            if sha256 not in passed:  # another partition may hold copies too
                before = commit.store.call("HGET", key, sha256) or b""
                commit.guards.append(Guard(key, sha256, before))
                passed[sha256] = int(before or 0)
            if passed[sha256] < voids[sha256].copies:
                passed[sha256] += 1
                commit.do("HSET", key, sha256, passed[sha256])
                continue
        yield record, message


def apply_void(books: Books, record: MessageVoided, at: Record) -> None:
    topic = next((topic for topic in VOIDABLE if topic.value == record.topic), None)
    if topic is None:
        raise Unacceptable("invalid", f"a message of {record.topic} cannot be voided")
    commit, key = books.commit, books.keys.voids(topic)
    held = books.get(key, record.sha256)
    if held and MessageVoided.model_validate_json(held).copies >= record.copies:
        return
    books.put(key, record.sha256, record.model_dump_json().encode())
    commit.do("DEL", books.keys.voided_copies(topic), books.keys.copies_met(topic))
    commit.mark(dict.fromkeys(VOIDABLE[topic].forget(commit, record), at.timestamp))
    commit.rewind(topic, secrets.token_hex(8))


def _months_of_runs(runs: Any) -> list[str]:
    _, start_s, _, _, channels = runs
    return [month.text for month, *_ in split_run(start_s, max(len(values) for _, values in channels))]


def _forget_values(commit: Commit, void: MessageVoided, *, is_readings: bool) -> Iterator[str]:
    keys, channels = commit.keys, METER_FIELDS if is_readings else (Channel.DOWN, Channel.UP)
    for month in void.months:
        names = [keys.series(month, void.subject, channel) for channel in channels]
        commit.do("DEL", *names, *(name + RANKS for name in names))
        commit.do("SADD", keys.unarchived(month), *names)
        commit.do("SREM", keys.metered(month) if is_readings else keys.activated(month), void.subject)
        yield mark_of(void.subject, month)


def _forget_sites(commit: Commit, void: MessageVoided) -> Iterator[str]:
    commit.empty_log(commit.keys.sites)
    return (mark_of(FORMER + void.subject, month) for month in state.months(commit.store))


def _forget_summaries(commit: Commit, void: MessageVoided) -> Iterator[str]:
    for month in void.months:
        commit.empty_log(commit.keys.summaries(month))
        yield mark_of(EVERY_SITE, month)


def _month_of_summary(summary: Summary) -> list[str]:
    return [summary.month]


VOIDABLE = {
    Topic.SITES: Voidable(lambda entry: getattr(entry, "operator_id", entry.ean), lambda _: (), _forget_sites),
    Topic.READINGS: Voidable(lambda runs: runs[0], _months_of_runs, partial(_forget_values, is_readings=True)),
    Topic.ACTIVATIONS: Voidable(lambda runs: runs[0], _months_of_runs, partial(_forget_values, is_readings=False)),
    Topic.SUMMARIES: Voidable(lambda summary: summary.system or "", _month_of_summary, _forget_summaries),
    Topic.REGISTERS: Voidable(lambda held: held.meter, lambda held: [f"{held.day:%Y-%m}"], forget_states),
}
