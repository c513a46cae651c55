import json
from datetime import UTC, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gridsettle.pipeline.acceptance import Unacceptable, parse_or_refuse
from gridsettle.pipeline.ingest import INPUT_TOPICS
from gridsettle_contracts.topics import Topic
from tests.samples import WORKS, activation, reading, site

SENT_MS = int(datetime(2026, 4, 1, tzinfo=UTC).timestamp()) * 1000


def parse(topic, message):
    return parse_or_refuse(
        INPUT_TOPICS[topic].parse, json.dumps(message).encode() if isinstance(message, dict) else message, SENT_MS
    )


@pytest.mark.parametrize(
    ("message", "kind", "cause"),
    [
        (None, "not_json", "no value"),
        (b"\xff\xfe", "not_json", "Invalid JSON"),
        (b"[" * 100_000, "not_json", "Invalid JSON"),
        (b" " * 900_001, "too_large", "900000"),
        (reading(1, meter=WORKS[:-1] + "1"), "invalid", "check digit"),
        (reading(1, start="2026-03-10T10:00"), "invalid", "timezone"),
        (reading(1, start="2026-03-10T10:05+01:00"), "invalid", "start of a quarter-hour"),
        (reading(1, start="2001-03-01T00:00+01:00"), "out_of_time", "25 years"),
        (reading(1, start="2028-04-02T00:00+02:00"), "out_of_time", "2 years"),
        (reading(1, version=2**32), "invalid", "version"),
        (reading(-1), "invalid", "import_w.0"),
        (reading(2_000_001), "invalid", "2000000000"),
        (reading(0.0005), "invalid", "integer"),
        (reading(1, import_w=[True]), "invalid", "integer"),
        (reading(1, import_w=[1] * 3001), "invalid", "3000"),
        (reading(1, import_w=None), "invalid", "none of import_w"),
        (reading(1, import_kw=[1]), "invalid", "import_kw"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_reading_is_refused_with_its_cause(message, kind, cause):
    with pytest.raises(Unacceptable, match=cause) as refusal:
        parse(Topic.READINGS, message)
    assert refusal.value.kind == kind


def test_what_lies_just_within_the_limits_is_accepted():
    oldest = reading(2_000_000, version=2**32 - 1, start="2001-04-02T00:00+02:00")
    assert parse(Topic.READINGS, oldest)[-1][0][1] == [2_000_000_000]
    assert len(parse(Topic.READINGS, reading(1, import_w=[1] * 3000))[-1][0][1]) == 3000


VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=5),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["2026-03", "ean", "x"]), inner),
    max_leaves=4,
)
GOOD = {
    Topic.READINGS: reading(1),
    Topic.ACTIVATIONS: activation(1),
    Topic.SITES: site(first_day="2026-01-01", declared={}, cancelled=False),
    Topic.REGISTERS: {"meter": WORKS, "day": "2026-03-31", "high_kwh": 1, "multiplier": 2, "digits": 5},
    Topic.SUMMARIES: {"part": 23, "system": WORKS, "month": "2026-03", "columns": [], "chunks": 1},
}


@pytest.mark.parametrize("topic", GOOD)
@given(data=st.data())
def test_a_damaged_message_is_accepted_or_refused_with_a_cause(topic, data):
    damaged = GOOD[topic] | {data.draw(st.sampled_from(list(GOOD[topic]))): data.draw(VALUES)}
    try:
        outcome = parse(topic, damaged)
    except Unacceptable as refusal:
        outcome = str(refusal)
    assert outcome
