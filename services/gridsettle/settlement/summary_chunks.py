"""A large Part 23 or 24 cut into messages, and joined again."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Sequence

from pydantic import ValidationError

from gridsettle_contracts.errors import causes_of
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.sentences.sentence import Sentence, joined

_COLUMNS_A_CHUNK = 20  # at 12 bytes a value, with balancing_w, this stays under MAX_MESSAGE_BYTES


def cut(summary: Summary) -> list[Summary]:
    starts = range(0, len(summary.columns), _COLUMNS_A_CHUNK)
    if len(starts) <= 1 or summary.chunks > 1:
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


def join(chunks: Iterable[Summary]) -> tuple[list[Summary], dict[str, list[Summary]]]:
    """The whole summaries, and under a sentence the chunks of each that is not whole and is not superseded."""
    transfers: defaultdict[tuple[int, str, int, int, str], defaultdict[int, list[Summary]]]
    transfers = defaultdict(lambda: defaultdict(list))
    for chunk in chunks:
        transfers[chunk.part, chunk.system or "", chunk.version, chunk.chunks, chunk.transfer][chunk.chunk].append(
            chunk
        )
    wholes: list[Summary] = []
    faults: list[tuple[str, list[Summary]]] = []
    for (_, _, _, count, _), numbered in sorted(transfers.items()):
        arrived = [chunk for rivals in numbered.values() for chunk in rivals]
        if count == 1:
            wholes += numbered[1]
        elif len(numbered) < count:
            faults.append((Sentence("summary.chunks_missing", arrived=len(numbered), chunks=count), arrived))
        else:
            rivals = [sorted(numbered[number], key=Summary.canonical) for number in sorted(numbered)]
            try:
                # Where a chunk came with two contents, both joins go on, and meet as a conflict.
                wholes += [_joined([rival[end] for rival in rivals]) for end in (0, -1)]
            except ValidationError as error:
                faults.append((joined("; ", causes_of(error)), arrived))
    unfinished: defaultdict[str, list[Summary]] = defaultdict(list)
    for cause, arrived in faults:
        part, system, version = arrived[0].part, arrived[0].system, arrived[0].version
        same = (whole for whole in wholes if (whole.part, whole.system) == (part, system))
        if not any((whole.version, whole.cancelled) > (version, False) for whole in same):
            whose = system or Sentence("summary.unnamed")
            unfinished[Sentence("summary_uncounted", part=part, system=whose, version=version, cause=cause)] += arrived
    return wholes, dict(unfinished)


def _joined(chunks: Sequence[Summary]) -> Summary:
    first = chunks[0]
    return Summary(
        part=first.part,
        system=first.system,
        month=first.month,
        version=first.version,
        columns=tuple(column for chunk in chunks for column in chunk.columns),
        balancing_w=next((chunk.balancing_w for chunk in chunks if chunk.balancing_w), None),
        cancelled=any(chunk.cancelled for chunk in chunks),
    )
