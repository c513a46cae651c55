"""Moving a closed month's series from Redis to a file.

The file and what Redis holds afterwards are merged whenever the month is read. Merging is free of order and repeats,
so a value may be in either or in both, and a correction needs nothing to be brought back.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from gridsettle.failures import Unavailable
from gridsettle.operations.close import ledger_message
from gridsettle.operations.service.session import Service
from gridsettle.store import issues
from gridsettle.store.archive_files import open_archive, write_archive
from gridsettle.store.commit import Commit, Guard, Stale, series_guard
from gridsettle.store.connection import Full, Store
from gridsettle.store.keys import RANKS
from gridsettle.store.reading import read_series
from gridsettle.store.report_copies import check_writable
from gridsettle.store.state import Offsets, read_state
from gridsettle.store.voids import read_epoch
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.ledger import MonthArchived
from gridsettle_contracts.messages.readings import METER_FIELDS, Channel
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.inputs.series import Series, SeriesKey

_SERIES_A_STEP = 200


class Archived(NamedTuple):
    path: Path
    series_removed: int


def archive(service: Service, month: Month) -> Archived:
    folder = service.settings.archive
    if folder is None:
        raise Refusal(Sentence("service:gridsettle_archive_not"))
    check_writable(folder, "GRIDSETTLE_ARCHIVE")
    return service.persevere(lambda: _archive(service, month, folder))


def _archive(service: Service, month: Month, folder: Path) -> Archived:
    store = service.store
    try:
        offsets = service.caught_up(needs_worker=True, evaluated=False)
    except Full:  # what is still to be ingested needs the room that this makes
        offsets = read_state(store).offsets
    if not store.call("EXISTS", store.keys.issued(month.text)):
        raise Refusal(Sentence("service:not_closed_run", month=month))
    former = issues.archives(store).get(month.text)
    held: list[Guard] = []
    no_void_since = Guard(store.keys.meta, "epoch", read_epoch(store))
    series = _series(store, month, offsets, former, held)
    note = write_archive(folder, month.text, offsets, series, former.sha256 if former else None)
    open_archive(folder, note)
    service.broker.send([ledger_message(note, month.text)])
    service.ledger_applied()
    noted = store.call("HGET", store.keys.archives, month.text)
    if noted != note.model_dump_json().encode():
        raise Unavailable(Sentence("service:another_archive_noted", month=month))
    still_noted = Guard(store.keys.archives, month.text, noted)
    steps = (held[start : start + _SERIES_A_STEP] for start in range(0, len(held), _SERIES_A_STEP))
    return Archived(folder / note.file, sum(_remove(store, step, [still_noted, no_void_since]) for step in steps))


def _series(
    store: Store, month: Month, offsets: Offsets, former: MonthArchived | None, held: list[Guard]
) -> Iterator[tuple[SeriesKey, Series]]:
    """All of the month's series. What Redis held of each is appended to `held`."""
    metered, activated = (
        sorted(store.texts("SMEMBERS", of(month.text))) for of in (store.keys.metered, store.keys.activated)
    )
    keys = [(ean, channel) for ean in metered for channel in METER_FIELDS]
    keys += [(ean, channel) for ean in activated for channel in (Channel.DOWN, Channel.UP)]
    for start in range(0, max(len(keys), 1), _SERIES_A_STEP):
        now, stored, _ = read_series(store, month, keys[start : start + _SERIES_A_STEP], ranks=True)
        if not now.has_passed(offsets) or stored.archived != former:
            raise Unavailable(Sentence("service:redis_changed_while", month=month))
        for key, values, ranks in zip(stored.keys, stored.values, stored.ranks, strict=True):
            name = store.keys.series(month.text, *key)
            if values and name not in stored.unarchived:
                held.append(series_guard(name, values, ranks))
        yield from stored.unpacked(store).items()


def _remove(store: Store, series: list[Guard], unchanged: list[Guard]) -> int:
    """Remove the series that are still as the file has them."""
    while series:
        commit = Commit(store)
        commit.when_full = True
        commit.guards = [*unchanged, *series]
        commit.do_for_all(("DEL",), [name for guard in series for name in (guard.key, guard.key + RANKS)])
        try:
            commit.apply()
        except Stale as stale:
            is_outdated = any(guard in stale.guards for guard in unchanged)
            series = [] if is_outdated else [guard for guard in series if guard not in stale.guards]
        else:
            break
    return len(series)
