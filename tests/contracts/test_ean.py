"""EANs: the GS1 check digit, and what is said about a wrong one."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic import TypeAdapter, ValidationError

from gridsettle_contracts.ean import Ean, check_digit, verify_ean, verify_system_ean

# From the right, 7 5 0 0 0 0 0 0 0 0 4 2 8 1 9 5 8 weigh 3 1 3 ...:
# 3 × (7 + 4 + 8 + 9 + 8) + (5 + 2 + 1 + 5) = 121, and 9 more makes a multiple of ten.
SITE = "859182400000000579"
# 3 × (1 + 2 + 1 + 5) + (4 + 8 + 9 + 8) = 56, and 4 more.
SYSTEM = "8591824000014"

bodies = st.text("0123456789", min_size=17, max_size=17)


def test_the_check_digit_is_weighted_from_the_right_at_either_length():
    assert verify_ean(SITE) == SITE
    assert verify_system_ean(SITE) == SITE
    assert verify_system_ean(SYSTEM) == SYSTEM


def test_a_sum_that_is_a_multiple_of_ten_gives_zero():
    assert check_digit("13") == "0"  # 3 × 3 + 1


@given(bodies, st.integers(0, 17), st.integers(1, 9))
def test_any_one_mistyped_digit_is_caught(body, position, step):
    ean = body + check_digit(body)
    mistyped = f"{ean[:position]}{(int(ean[position]) + step) % 10}{ean[position + 1 :]}"

    assert verify_ean(ean) == ean
    with pytest.raises(ValueError, match="wrong check digit"):
        verify_ean(mistyped)


@pytest.mark.parametrize(
    "text",
    ["", SYSTEM, SITE[:-1], SITE + "0", f" {SITE}", f"{SITE}\n", f"-{SITE[1:]}", SITE.replace("9", "９")],
)
def test_anything_but_eighteen_plain_digits_is_refused(text):
    with pytest.raises(ValueError, match="not an EAN of 18 digits"):
        verify_ean(text)


def test_a_system_is_told_both_lengths():
    with pytest.raises(ValueError, match="13 or 18 digits"):
        verify_system_ean(SYSTEM + "0")


@pytest.mark.parametrize("text", ["8.59182E+17", "8,59182E+17", "8.591824000000006e+17", "8,59E17"])
def test_excels_scientific_notation_is_named(text):
    with pytest.raises(ValueError, match="Excel damaged"):
        verify_ean(text)


def test_a_long_text_is_not_repeated_in_full():
    with pytest.raises(ValueError, match="not an EAN") as refusal:
        verify_ean("1" * 10_000)
    assert len(str(refusal.value)) < 100


def test_a_message_must_give_it_as_text():
    assert TypeAdapter(Ean).validate_json(f'"{SITE}"') == SITE
    with pytest.raises(ValidationError, match="valid string"):
        TypeAdapter(Ean).validate_json(SITE)
