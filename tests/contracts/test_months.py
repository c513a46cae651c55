"""The quarter-hour calendar."""

from datetime import UTC, datetime

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from gridsettle_contracts.months import PRAGUE, Month, locate, split_run

MARCH, OCTOBER = Month(2026, 3), Month(2026, 10)

months = st.builds(Month, st.integers(1971, 2198), st.integers(1, 12))


def epoch_s(text):
    return int(datetime.fromisoformat(text).timestamp())


@pytest.mark.parametrize(
    ("month", "slots"),
    [
        ("2026-01", 31 * 96),
        ("2026-02", 28 * 96),
        ("2028-02", 29 * 96),
        ("2026-03", 2972),  # 31 × 96, less the hour that the clocks skip
        ("2026-04", 30 * 96),
        ("2026-10", 2980),  # 31 × 96, and the hour that they repeat
        ("2013-10", 2980),
    ],
)
def test_a_month_has_the_quarter_hours_of_pragues_clocks(month, slots):
    assert Month.parse(month).slots == slots


def test_the_skipped_hour_has_no_slot():
    before = 28 * 96 + 7
    assert [MARCH.stamp_of(before), MARCH.stamp_of(before + 1)] == ["2026-03-29T01:45+01:00", "2026-03-29T03:00+02:00"]


def test_the_repeated_hour_has_its_slots_twice():
    first = 24 * 96 + 8
    assert OCTOBER.stamp_of(first) == "2026-10-25T02:00+02:00"
    assert OCTOBER.stamp_of(first + 4) == "2026-10-25T02:00+01:00"
    assert OCTOBER.slot_of(datetime(2026, 10, 25, 2, tzinfo=PRAGUE)) == first
    assert OCTOBER.slot_of(datetime(2026, 10, 25, 2, tzinfo=PRAGUE, fold=1)) == first + 4


@pytest.mark.parametrize(
    ("instant", "place"),
    [
        ("2026-02-28T22:45Z", (Month(2026, 2), 28 * 96 - 1)),
        ("2026-02-28T23:00Z", (MARCH, 0)),
        ("2026-03-31T21:59:59Z", (MARCH, 2971)),
        ("2026-03-31T22:00Z", (Month(2026, 4), 0)),
        ("2026-12-31T23:00Z", (Month(2027, 1), 0)),
    ],
)
def test_a_month_turns_at_midnight_in_prague(instant, place):
    assert locate(epoch_s(instant)) == place


def test_another_months_instant_falls_outside_the_slots():
    assert MARCH.slot_of(datetime(2026, 2, 28, 22, 59, tzinfo=UTC)) == -1
    assert MARCH.slot_of(datetime(2026, 3, 31, 22, tzinfo=UTC)) == 2972


@pytest.mark.parametrize("text", ["2026-3", "2026-13", "2026-00", "03/2026", "2026-03-01", "2026-03\n", "1969-12", ""])
def test_a_month_written_otherwise_is_refused_with_an_example(text):
    with pytest.raises(ValueError, match="write it as 2026-03"):
        Month.parse(text)


@given(months)
def test_months_follow_one_another_with_no_gap(month):
    following = month.plus(1)

    assert month.end == following.start
    assert following.plus(-1) == month == Month.parse(str(month))
    assert month < following
    assert month.text < following.text


@given(st.integers(1971, 2198))
def test_the_clock_changes_of_a_year_cancel_out(year):
    days = (datetime(year + 1, 1, 1, tzinfo=UTC) - datetime(year, 1, 1, tzinfo=UTC)).days
    assert sum(Month(year, number).slots for number in range(1, 13)) == days * 96


@given(st.sampled_from([MARCH, OCTOBER]) | months, st.integers(0, 2979))
def test_a_slots_stamp_leads_back_to_the_slot(month, slot):
    slot %= month.slots
    stamp = month.stamp_of(slot)

    assert stamp.startswith(month.text)
    assert locate(epoch_s(stamp)) == (month, slot)


@given(months, st.integers(0, 2979), st.integers(0, 3000))
@example(Month(2026, 1), 2975, 3000)  # the last of January, all of February, and on into March
def test_a_run_is_cut_so_that_each_value_keeps_its_time(month, slot, length):
    start_s = int(month.start_of(slot).timestamp())
    pieces = list(split_run(start_s, length))

    assert [position for _, _, begin, end in pieces for position in range(begin, end)] == list(range(length))
    assert len({piece[0] for piece in pieces}) == len(pieces)
    for piece_month, first, begin, end in pieces:
        assert piece_month.start_of(first).timestamp() == start_s + 900 * begin
        assert 0 <= first < first + end - begin <= piece_month.slots
