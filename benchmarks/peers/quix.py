"""Quix Streams, with its own RocksDB state and changelog. Both jobs send an event when an overrun changes.

`same_job` validates with gridsettle's model and merges by rank, so a correction can lower the maximum. It keeps a
series in pieces of a day, since Quix writes a state value whole. `plain_maximum` keeps `max(old, new)`.
"""

import sys
from array import array
from collections.abc import Callable
from typing import Any

import orjson
from quixstreams import Application, State

from benchmarks.peers.race import Job
from gridsettle_contracts.messages.readings import Reading
from gridsettle_contracts.months import split_run

PIECE = 96
_NO_PIECE = array("q", [-1] * 2 * PIECE).tobytes()
"""A value for each slot, and then a rank for each."""
_NO_PEAKS = array("q", [-1] * 32).tobytes()

Change = tuple[str, int, int]
"""A meter, and its maximum before and after."""


def same_job(value: bytes, state: State) -> Change | None:
    reading = Reading.model_validate_json(value)
    rank, change = 2 * reading.version + (reading.status == "measured"), None
    for month, slot, start, end in split_run(int(reading.start.timestamp()), len(reading.import_w)):
        peaks_w = array("q", state.get_bytes(month.text, _NO_PEAKS))
        before_w, moved = max(peaks_w), False
        while start < end:
            number, offset = divmod(slot, PIECE)
            count = min(end - start, PIECE - offset)
            peak_w = _merge(state, f"{month.text}/{number}", offset, reading.import_w[start : start + count], rank)
            moved |= peak_w != peaks_w[number]
            peaks_w[number] = peak_w
            slot, start = slot + count, start + count
        if moved:
            state.set_bytes(month.text, peaks_w.tobytes())
            change = reading.meter, before_w, max(peaks_w)
    return change


def _merge(state: State, key: str, offset: int, values_w: list[int | None], rank: int) -> int:
    """Returns the piece's maximum."""
    piece, end = array("q", state.get_bytes(key, _NO_PIECE)), offset + len(values_w)
    if None not in values_w and max(piece[PIECE + offset : PIECE + end]) < rank:
        piece[offset:end] = array("q", values_w)
        piece[PIECE + offset : PIECE + end] = array("q", [rank]) * len(values_w)
    else:
        for at, value_w in enumerate(values_w, offset):
            # At equal rank the lower value is kept.
            if value_w is not None and (rank, -value_w) > (piece[PIECE + at], -piece[at]):
                piece[at], piece[PIECE + at] = value_w, rank
    state.set_bytes(key, piece.tobytes())
    return max(piece[:PIECE])


def plain_maximum(value: bytes, state: State) -> Change | None:
    reading = orjson.loads(value)
    month, peak_w = reading["start"][:7], max(reading["import_w"])
    if peak_w <= (before_w := state.get(month, -1)):
        return None
    state.set(month, peak_w)
    return reading["meter"], before_w, peak_w


def main(job: Job, apply: Callable[[bytes, State], Change | None]) -> None:
    app = Application(
        job.kafka,
        consumer_group=job.topic,
        auto_offset_reset="earliest",
        loglevel="WARNING",
        # librdkafka's defaults would idle for up to a second whenever its queue is full or the topic was empty.
        consumer_extra_config={"fetch.queue.backoff.ms": 10, "fetch.wait.max.ms": 100},
    )
    peaks_w: dict[str, int] = {}

    def overruns(value: bytes, state: State) -> list[dict[str, Any]]:
        events = []
        if change := apply(value, state):
            meter, before_w, peak_w = change
            peaks_w[meter] = peak_w
            if peak_w != before_w and max(peak_w, before_w) > job.limits_w[meter]:
                events.append({"meter": meter, "peak_w": peak_w, "limit_w": job.limits_w[meter]})
        if job.count():
            job.say(peaks_w)
        return events

    readings = app.dataframe(app.topic(job.topic, value_deserializer="bytes"))
    readings.apply(overruns, stateful=True, expand=True).to_topic(app.topic(job.output_topic))
    app.run()


if __name__ == "__main__":
    main(Job.given(), {"same_job": same_job, "plain_maximum": plain_maximum}[sys.argv[2]])
