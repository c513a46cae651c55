"""One atomic read of all that some trees of sites are settled from."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from gridsettle.settlement.drafts import MonthPlan, Tree
from gridsettle.settlement.oversight import Oversight
from gridsettle.settlement.terms import Terms
from gridsettle.store.archive_files import open_archive
from gridsettle.store.connection import Command, Store
from gridsettle.store.decisions import oversight_from
from gridsettle.store.issues import terms_from
from gridsettle.store.keys import RANKS
from gridsettle.store.mirror import Mirror
from gridsettle.store.registers import registers_from, states_commands
from gridsettle.store.series_format import unpack
from gridsettle.store.state import State, state_commands, state_from
from gridsettle.store.voids import names_in
from gridsettle_contracts.messages.ledger import MonthArchived
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.inputs.registers import Registers
from gridsettle_tariffs.electricity.inputs.series import Series, SeriesKey

SITES_A_READ = 100


class StoredSeries(NamedTuple):
    """Series as Redis holds them. For an archived month that is only what came after the archive."""

    month: Month
    keys: Sequence[SeriesKey]
    values: Sequence[bytes | None]
    ranks: Sequence[bytes | None]
    archived: MonthArchived | None
    unarchived: frozenset[str] = frozenset()
    """The Redis keys of the series for which the archive does not count, because of a void."""

    def unpacked(self, store: Store) -> dict[SeriesKey, Series]:
        slots = self.month.slots
        found = {
            key: unpack(values, ranks, slots)
            for key, values, ranks in zip(self.keys, self.values, self.ranks, strict=True)
            if values
        }
        if self.archived:
            archive = open_archive(store.archive_folder, self.archived)
            for key in self.keys:
                is_voided = store.keys.series(self.month.text, *key) in self.unarchived
                if not is_voided and (older := archive.series(key, slots)) is not None:
                    if key in found:
                        older.merge_series(found[key])
                    found[key] = older
        return found


def read_series(
    store: Store, month: Month, keys: Sequence[SeriesKey], also: Sequence[Command] = (), *, ranks: bool = False
) -> tuple[State, StoredSeries, list[list[bytes | None]]]:
    """The state, the series and the replies to `also`, all of one instant."""
    names = [store.keys.series(month.text, *key) for key in keys]
    # An activation's rank says whether it is an estimate.
    ranked = [position for position, key in enumerate(keys) if ranks or key[1] is Channel.DOWN]
    names += [names[position] + RANKS for position in ranked]
    commands = [("HGET", store.keys.archives, month.text), ("MGET", *(names or [store.keys.meta])), *also]
    commands.append(("SMEMBERS", store.keys.unarchived(month.text)))
    meta, offsets, info, note, stored, *replies, voided = store.atomically([*state_commands(store), *commands])
    if note and not ranks:  # only a merge with the archive needs the ranks
        return read_series(store, month, keys, also, ranks=True)
    count, archived = len(keys), MonthArchived.model_validate_json(note) if note else None
    found = dict(zip(ranked, stored[count:], strict=False))
    series = StoredSeries(month, keys, stored[:count], [found.get(position) for position in range(count)], archived)
    return state_from((meta, offsets), info), series._replace(unarchived=names_in(voided)), replies


@dataclass(frozen=True)
class TreesRead:
    state: State
    is_current: bool
    """False if a site or a received report has changed since the plan was made."""
    series: StoredSeries
    terms: Terms | None
    last: dict[str, Statement]
    stamps: dict[str, bytes]
    snapshots: dict[str, bytes]
    oversight: Oversight = field(default_factory=Oversight)
    registers: Registers = field(default_factory=dict)


def read_trees(mirror: Mirror, plan: MonthPlan, trees: Sequence[Tree], *, snapshots: bool = False) -> TreesRead:
    keys, month = mirror.store.keys, plan.month.text
    eans = [ean for tree in trees for ean in tree]
    wanted = [key for tree in trees if tree[0] in plan.network.sites for key in plan.series_keys(tree)]
    hashes = [keys.issued(month), *((keys.stamps(month), keys.snapshots(month)) if snapshots else ())]
    also = [mirror.heads_command(plan.month), ("HMGET", keys.terms, month), *(("HMGET", h, *eans) for h in hashes)]
    also.append(("HVALS", keys.decisions(month)))
    meters = [meter for tree in trees if tree[0] in plan.network.sites for meter in plan.register_meters(tree)]
    state, series, replies = read_series(mirror.store, plan.month, wanted, also + states_commands(mirror.store, meters))
    (heads, terms, *by_site, decided), registers = replies[: len(also)], registers_from(meters, replies[len(also) :])
    issued, *evaluated = ({ean: text for ean, text in zip(eans, texts, strict=True) if text} for texts in by_site)
    last = {ean: Statement.model_validate_json(text) for ean, text in issued.items()}
    stamps, stored = evaluated or ({}, {})
    is_current, oversight = mirror.is_current(plan.month, heads), oversight_from(mirror.store, decided)
    return TreesRead(state, is_current, series, terms_from(terms[0]), last, stamps, stored, oversight, registers)


def in_reads(trees: Iterable[Tree]) -> Iterator[list[Tree]]:
    """Trees in groups small enough for one read each. A tree is never cut."""
    group: list[Tree] = []
    sites = 0
    for tree in trees:
        group.append(tree)
        sites += len(tree)
        if sites >= SITES_A_READ:
            yield group
            group, sites = [], 0
    if group:
        yield group
