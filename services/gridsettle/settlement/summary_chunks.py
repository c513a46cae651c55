"""A large Part 23 or 24 cut into messages, and joined again."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Sequence

from pydantic import ValidationError

from gridsettle_contracts.errors import causes_of
from gridsettle_contracts.messages.summaries import Summary

_COLUMNS_A_CHUNK = 20  # at 12 bytes a value, with balancing_w, this stays under MAX_MESSAGE_BYTES


def cut(summary: Summary) -> list[Summary]:
    starts = range(0, len(summary.columns), _COLUMNS_A_CHUNK)
    if len(starts) <= 1:
        return [summary]
    transfer = hashlib.sha256(summary.canonical().encode()).hexdigest()
    return [
        summary.model_copy(
            update={
                "columns": summary.columns[start : start + _COLUMNS_A_CHUNK],
                "balancing_w": summary.balancing_w if number == 1 else None,
                "chunk": number,
                "chunks": len(starts),
                "transfer": transfer,
            }
        )
        for number, start in enumerate(starts, 1)
    ]


def join(chunks: Iterable[Summary]) -> tuple[list[Summary], list[str]]:
    """The whole summaries, and a sentence for each that is not whole and has no higher version."""
    transfers: defaultdict[tuple[int, str, int, int, str], defaultdict[int, list[Summary]]]
    transfers = defaultdict(lambda: defaultdict(list))
    for chunk in chunks:
        transfers[chunk.part, chunk.system or "", chunk.version, chunk.chunks, chunk.transfer][chunk.chunk].append(
            chunk
        )
    wholes: list[Summary] = []
    faults: list[tuple[int, str, int, str]] = []
    for (part, system, version, count, _), numbered in sorted(transfers.items()):
        if count == 1:
            wholes += numbered[1]
        elif len(numbered) < count:
            faults.append((part, system, version, f"only {len(numbered)} of its {count} chunks have arrived"))
        else:
            rivals = [sorted(numbered[number], key=Summary.canonical) for number in sorted(numbered)]
            try:
                # Where a chunk came with two contents, both joins go on, and meet as a conflict.
                wholes += [_joined([rival[end] for rival in rivals]) for end in (0, -1)]
            except ValidationError as error:
                faults.append((part, system, version, "; ".join(causes_of(error))))
    return wholes, [
        f"Part {part} of {system or 'an unnamed system'}, version {version}, does not count: {cause}."
        for part, system, version, cause in faults
        if not any((w.part, w.system or "") == (part, system) and w.version > version for w in wholes)
    ]


def _joined(chunks: Sequence[Summary]) -> Summary:
    first = chunks[0]
    return Summary(
        part=first.part,
        system=first.system,
        month=first.month,
        version=first.version,
        columns=tuple(column for chunk in chunks for column in chunk.columns),
        balancing_w=next((chunk.balancing_w for chunk in chunks if chunk.balancing_w), None),
    )
