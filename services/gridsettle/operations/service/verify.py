"""Comparing Redis, the archives and the outputs with the topics, while the workers go on. It changes nothing."""

import json
import struct
import time
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np

from gridsettle.failures import ArchiveUnreadable
from gridsettle.operations.service.expected import ISSUED_ON, Expected, id_and_digest
from gridsettle.operations.service.moment import LEDGER, Moment
from gridsettle.operations.service.session import Service
from gridsettle.operations.watching import Watcher
from gridsettle.store import issues
from gridsettle.store.archive_files import check_archive
from gridsettle.store.mirror import entries_in
from gridsettle.store.reading import StoredSeries, read_series
from gridsettle.store.scratch import scratch
from gridsettle.store.server import own_keys
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.topics import Topic
from gridsettle_tariffs.electricity.inputs.series import Series, SeriesKey, is_estimate, version_of

T = TypeVar("T")

MAX_NAMED = 100
"""Of each kind of difference."""
_A_READ = 400


@dataclass
class Verified:
    differences: list[str] = field(default_factory=list)
    """If there are any, the command exits with 1."""
    remedies: list[str] = field(default_factory=list)
    series: int = 0
    archives: int = 0
    issued: int = 0
    """Statements and reports."""


def verify(service: Service, watcher: Watcher) -> Verified:
    def attempt() -> Verified:
        floor = service.caught_up()
        moment = Moment(service, floor)
        with scratch() as ledger, scratch() as input_, scratch() as issued:
            expected = Expected(service.store, moment, ledger, input_, issued)
            with watcher.step("Reading the topics") as progress:
                expected.advance(moment.state.offsets, progress)
            with watcher.step("Comparing"):
                return _Comparison(service, moment, expected).run(floor.get(LEDGER, 0))

    return service.persevere(attempt)


class _Comparison:
    """Each read of Redis gives its offsets too, and is held against the topics up to exactly those."""

    def __init__(self, service: Service, moment: Moment, expected: Expected) -> None:
        self._service, self._moment, self._expected = service, moment, expected
        self._store, self._keys = service.store, service.store.keys
        self._verified = Verified()

    def run(self, sent_up_to: int) -> Verified:
        verified, counts, damaged = self._verified, Counter[str](), set[str]()
        names = set(own_keys(self._store))
        for remedy, found in (
            ("verify.mend_archive", self._archives(damaged)),
            ("verify.rebuild", self._ledger(names)),
            ("verify.rebuild", self._entries(names)),
            ("verify.rebuild", self._series(names, damaged)),
            ("verify.send_again", (each for topic in ISSUED_ON for each in self._output(topic, sent_up_to))),
        ):
            for difference in found:
                counts[kind := getattr(difference, "kind", "")] += 1
                verified.differences += [difference] if counts[kind] <= MAX_NAMED else []
                if kind != "verify.not_issued" and Sentence(remedy) not in verified.remedies:
                    verified.remedies.append(Sentence(remedy))
        if more := counts.total() - len(verified.differences):
            verified.differences.append(Sentence("verify.more", count=more))
        self._moment.read([])
        return verified

    def _archives(self, damaged: set[str]) -> Iterator[str]:
        for month, note in sorted(issues.archives(self._store).items()):
            self._verified.archives += 1
            try:
                check_archive(self._store.archive_folder, note)
            except ArchiveUnreadable as fault:
                damaged.add(month)
                yield str(fault)

    def _ledger(self, names: set[str]) -> Iterator[str]:
        keys, expected = self._keys, self._expected.ledger
        of_money = (keys.issued(""), keys.superseded(""), keys.decisions(""), keys.reports(""), keys.terms)
        for key in sorted({*expected.names(), *(name for name in names if name.startswith(of_money))}):
            for fields in _pages(sorted({*expected.fields(key), *self._store.texts("HKEYS", key)})):
                now, [held] = self._moment.read([("HMGET", key, *fields)])
                self._expected.advance(now.offsets)
                for name, value in zip(fields, held, strict=True):
                    if not _is_same(value, expected.get(key, name)):
                        yield Sentence("verify.field", key=key, field=name)

    def _entries(self, names: set[str]) -> Iterator[str]:
        """Sites, received reports and register states. Any other set only says where to look, and may say more."""
        keys, expected = self._keys, self._expected.input
        logs = (keys.sites, keys.summaries(""))
        whole = (*logs, keys.states(""))
        for key in sorted({*expected.names(), *(name for name in names if name.startswith(whole))}):
            is_log = key.startswith(logs)
            now, [reply] = self._moment.read([("LRANGE", key, 0, -1) if is_log else ("SMEMBERS", key)])
            self._expected.advance(now.offsets)
            held = {text.decode(errors="replace") for text in (entries_in(reply) if is_log else reply)}
            wanted = set(expected.fields(key))
            for entry in sorted(wanted - held):
                yield Sentence("verify.entry_missing", key=key, entry=_beginning(entry))
            for entry in sorted(held - wanted) if key.startswith(whole) else ():
                yield Sentence("verify.entry_added", key=key, entry=_beginning(entry))

    def _series(self, names: set[str], damaged: set[str]) -> Iterator[str]:
        by_month: defaultdict[str, list[SeriesKey]] = defaultdict(list)
        every = sorted({*names, *self._expected.input.series_names()})
        for name, ean, channel in filter(None, map(self._keys.series_named, every)):
            by_month[name].append((ean, channel))
        for month in map(Month.parse, sorted(by_month.keys() - damaged)):
            for keys in _pages(by_month[month.text]):
                now, stored, _ = read_series(self._store, month, keys, ranks=True)
                self._moment.check(now)
                self._expected.advance(now.offsets)
                self._verified.series += len(keys)
                yield from filter(None, (self._one_series(stored, position) for position in range(len(keys))))

    def _one_series(self, stored: StoredSeries, at: int) -> str | None:
        month, (ean, channel), own = stored.month, stored.keys[at], slice(at, at + 1)
        name = self._keys.series(month.text, ean, channel)
        alone = stored._replace(keys=stored.keys[own], values=stored.values[own], ranks=stored.ranks[own])
        try:
            held = alone.unpacked(self._store).get((ean, channel)) or Series.empty(month.slots)
        except (ValueError, IndexError, struct.error):
            return Sentence("verify.unreadable", key=name)
        wanted = self._expected.input.series(name, month.slots)
        differing = (held.values_w != wanted.values_w) | (held.slot_ranks() != wanted.slot_ranks())
        if not (slots := sorted({*np.flatnonzero(differing).tolist(), *held.conflicts ^ wanted.conflicts})):
            return None
        if (first := slots[0]) >= month.slots:
            return Sentence("verify.unreadable", key=name)
        return Sentence(
            "verify.value.archived" if stored.archived else "verify.value",
            ean=ean,
            channel=channel.value,
            month=month.text,
            count=len(slots),
            start=month.stamp_of(first),
            held=_worded(held, first),
            wanted=_worded(wanted, first),
        )

    def _output(self, topic: Topic, sent_up_to: int) -> Iterator[str]:
        broker, issued, name = self._service.broker, self._expected.issued, topic.named(self._service.settings.prefix)
        ends = broker.end_offsets([topic])
        self._expected.advance(self._moment.read([])[0].offsets)  # whatever is on the topic was in the ledger first
        retention_ms, retention_bytes = broker.retention(topic)
        kept_from_ms, seen = time.time() * 1000 - retention_ms if retention_ms >= 0 else 0, f"seen:{topic}"
        for place, end in sorted(ends.items()):
            first = broker.first_offset(place)
            for position, record in enumerate(broker.records(place, first, end)):
                if first and not position and retention_bytes >= 0:
                    kept_from_ms = max(kept_from_ms, record.timestamp)
                try:
                    id_, digest = id_and_digest(record.value or b"")
                except (ValueError, TypeError, KeyError, RecursionError):  # somebody else's message
                    continue
                if id_ and not (issued.get(topic, id_) or b"").startswith(digest.encode()):
                    yield Sentence("verify.not_issued", topic=name, id=id_[:100], place=f"{place}/{record.offset}")
                elif id_:
                    issued.put(seen, id_, b"")
        for id_ in issued.fields(topic):
            _, offset, issued_ms = (issued.get(topic, id_) or b"").split()
            self._verified.issued += 1
            if int(offset) < sent_up_to and int(issued_ms) > kept_from_ms and issued.get(seen, id_) is None:
                yield Sentence("verify.not_sent", topic=name, id=id_)


def _pages(items: Sequence[T]) -> Iterator[Sequence[T]]:
    return (items[start : start + _A_READ] for start in range(0, len(items), _A_READ))


def _is_same(held: bytes | None, wanted: bytes | None) -> bool:
    """An earlier release may have written the same JSON in another way."""
    with suppress(ValueError, TypeError, RecursionError):
        return held == wanted or bool(json.loads(held) == json.loads(wanted))  # type: ignore[arg-type]
    return False


def _beginning(entry: str) -> str:
    """What tells a person whose it is."""
    with suppress(ValueError, AttributeError, RecursionError):
        content = json.loads(entry)
        named = ("ean", "meter", "day", "part", "system", "version")
        return ", ".join(f"{name} {content[name]}" for name in named if content.get(name) is not None)[:200]
    return entry[:100]


def _worded(series: Series, slot: int) -> Sentence:
    value_w, rank = int(series.values_w[slot]), int(series.slot_ranks()[slot])
    if rank < 0:
        return Sentence("verify.slot.unset")
    status = "cancelled" if value_w < 0 else "estimated" if is_estimate(rank) else "measured"
    kind = "conflict" if slot in series.conflicts else status
    return Sentence(f"verify.slot.{kind}", power_w=value_w, version=version_of(rank))
