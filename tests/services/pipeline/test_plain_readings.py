"""The quick way and the model accept and reject the same readings, with the same values and causes."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gridsettle.pipeline import plain_readings
from gridsettle.pipeline.acceptance import Unacceptable, parse_or_refuse
from gridsettle.pipeline.parsing import parse_reading
from gridsettle.pipeline.plain_readings import parse_reading_quickly
from gridsettle_contracts.messages.readings import METER_FIELDS, Channel, Reading
from tests.samples import METER, WORKS

SENT_MS = 1_775_000_000_000


def quoted(*texts):
    return [json.dumps(text) for text in texts]


ODD = ["null", "true", "1", "1.0", "-0", "1e3", "01", "+1", "NaN", '"1"', '""', '"\\ud800"', "[]", "{}", "9" * 30]
# For each field, as JSON: what is right, and what is wrong or at an edge.
FIELDS = {
    "meter": (
        quoted(WORKS, METER),
        [WORKS, f'"\\u0038{WORKS[1:]}"', *quoted(WORKS[:-1] + "1", f" {WORKS}", "８" * 18)],
    ),
    "start": (
        quoted("2026-03-10T10:00+01:00", "2026-03-31T21:45:00Z", "2026-03-10 14:30:00.000+05:30"),
        [
            "1773133200",
            *quoted("1773133200", "2026-03-10", "2026-03-10T10:00", "2026-03-10T10:05Z", "2026-03-10t10:00z"),
            *quoted("2026-03-10T10:00:00.0000001Z", f"2026-03-10T10:00:00.{'0' * 30}Z", "2026-02-30T10:00Z"),
            *quoted("2001-03-01T00:00Z", "2028-03-31T11:15Z", "2028-03-30T00:00Z", "0001-01-01T00:00+01:00"),
        ],
    ),
    "version": (["0", "7", str(2**32 - 1)], ["-1", str(2**32), str(2**64)]),
    "status": (quoted("measured", "estimated"), quoted("Measured", "cancelled")),
    "cancelled": (["true", "false"], ["0", '"true"']),
    **dict.fromkeys(
        METER_FIELDS.values(),
        (
            ["[0]", "[5, null,2000000000]", "[null]", "null", json.dumps([1] * 3000)],
            ["[-1]", "[2000000001]", "[1,]", "[[1]]", json.dumps([1] * 3001), *(f"[1,{odd}]" for odd in ODD)],
        ),
    ),
}
MEMBERS = [(name, text) for name, (right, wrong) in FIELDS.items() for text in (*right, *wrong, *ODD)]
MEMBERS += [("meta", "{}"), ("import_kw", "[1]"), ("Meter", json.dumps(WORKS)), ("versio\\u006e", "3")]
GOOD = {"meter": json.dumps(WORKS), "start": '"2026-03-10T10:00+01:00"', "import_w": "[1]"}


def message(members):
    return ("{" + ",".join(f'"{name}":{text}' for name, text in members) + "}").encode()


def assert_alike(value):
    def outcome(parse):
        try:
            return json.dumps(parse_or_refuse(parse, value, SENT_MS))  # as a void names it, so 1 is not true
        except Unacceptable as refusal:
            return refusal.kind, str(refusal)

    assert outcome(parse_reading_quickly) == outcome(parse_reading)


def test_each_odd_value_in_place_of_a_good_one_and_as_a_repeated_key():
    for name, text in MEMBERS:
        assert_alike(message((GOOD | {name: text}).items()))
        assert_alike(message([*GOOD.items(), (name, text)]))
        assert_alike(message([(name, text), *GOOD.items()]))


RIGHT = {name: st.sampled_from(right) for name, (right, _) in FIELDS.items()}
READINGS = st.fixed_dictionaries({name: RIGHT.pop(name) for name in ("meter", "start")}, optional=RIGHT)


@settings(max_examples=500)
@given(READINGS, st.lists(st.sampled_from(MEMBERS), max_size=1), st.data())
def test_any_reading_with_a_further_member_or_damaged_bytes(reading, further, data):
    value = message(data.draw(st.permutations([*reading.items(), *further])))
    assert_alike(value)
    at, cut = data.draw(st.integers(0, len(value))), data.draw(st.integers(0, 2))
    put = data.draw(st.binary(max_size=2) | st.sampled_from([b" ", b"\n", b"\f", b",", b"0", b".", b"\xef\xbb\xbf"]))
    assert_alike(value[:at] + put + value[at + cut :])


def test_a_plain_reading_with_every_field_of_the_model_goes_the_quick_way(monkeypatch):
    monkeypatch.setattr(plain_readings, "parse_reading", lambda *_: pytest.fail("the model was asked"))
    value = message((name, FIELDS[name][0][1]) for name in Reading.model_fields)
    values = [5, None, 2_000_000_000]
    # 21:45 UTC on 31 March 2026; version 7 of an estimate ranks 7 × 4.
    expected = METER, 1_774_993_500, 28, False, [(Channel(channel), values) for channel in METER_FIELDS]
    assert parse_reading_quickly(value, SENT_MS) == expected
