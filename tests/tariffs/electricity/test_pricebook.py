"""Finding a month's book, a user's own book, and the relations between the shipped prices."""

from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.prices.book import (
    PriceBook,
    book_for,
    export_book,
    read_books,
    shipped_books,
    shipped_years,
)
from gridsettle_tariffs.electricity.prices.checks import broken_relations, missing_prices
from gridsettle_tariffs.electricity.prices.provisions import Item
from tests.tariffs.electricity.kit import A, World, czk, feed

SHIPPED = [book for year in shipped_years() for book in shipped_books(year)]
APRIL = Month(2026, 4)


@pytest.fixture
def edited(tmp_path):
    def write(*edits, month=APRIL, encoding="utf-8"):
        text = export_book(book_for(month, indicative=True))
        for old, new in edits:
            assert old in text
            text = text.replace(old, new)
        path = tmp_path / "book.yaml"
        path.write_text(text, encoding)
        return path

    return write


@pytest.mark.parametrize("book", SHIPPED, ids=lambda book: book.first_month)
def test_a_shipped_book_round_trips_and_obeys_the_relations(book, tmp_path):
    assert PriceBook.model_validate_json(book.model_dump_json()) == book
    (tmp_path / "book.yaml").write_text(export_book(book), "utf-8")
    assert read_books(tmp_path / "book.yaml") == (book,)
    assert broken_relations(book) == []
    unpublished = {
        "2013": ["power_factor_energy is missing for sv VN."],
        "2027": ["network_use is missing for ceps VVN.", "input_overrun is missing for uced VN, sv VN."],
    }
    assert missing_prices(book) == unpublished.get(book.first_month[:4], [])


@pytest.mark.parametrize("year", [2025, 2026])
def test_the_single_part_price_is_annual_capacity_over_600_hours_plus_network_use(year):
    prices = shipped_books(year)[0].distribution.prices
    annual, use, single = (prices[item].values for item in (Item.CAPACITY_ANNUAL, Item.NETWORK_USE, Item.SINGLE_PART))
    assert single == {row: czk(f"{annual[row]} * 12 / 600 + {use[row]}") for row in annual}
    assert len(single) == 8


def test_the_indicative_input_overrun_is_four_times_t1():
    prices = shipped_books(2027)[0].distribution.prices
    assert prices[Item.INPUT_OVERRUN].values == {
        row: round(4 * t1 / 1000) for row, t1 in prices[Item.INPUT_T1].values.items() if row not in ("uced VN", "sv VN")
    }


def test_a_book_as_the_first_release_stored_it_still_bills():
    stored = PriceBook.model_validate_json(Path(__file__).with_name("stored-book.json").read_bytes())
    assert World(book=stored).site(A, feed()).draw(A, 80).line("capacity_overrun").amount == czk("80 * 1.5 * 254.260")


def test_changes_count_from_their_month_and_their_day_of_issue():
    def price(item, month, law_as_of=None):
        return book_for(Month.parse(month), law_as_of=law_as_of).general.prices[item].values["all"]

    assert price(Item.RENEWABLES_INPUT, "2026-04", date(2025, 12, 28)) == Decimal("45998.22")
    assert price(Item.RENEWABLES_INPUT, "2026-04", date(2025, 12, 29)) == 0
    assert [price(Item.REGULATOR_FEE, month) for month in ("2025-08", "2025-09")] == [Decimal("2.39"), 4]
    assert book_for(APRIL).citation == "13/2025, amended by 15/2025"


@pytest.mark.parametrize(
    ("month", "keys", "words"),
    [
        ("2019-06", {}, "no price book for 2019-06.*prices export.*--prices"),
        ("2027-02", {}, "not binding.*--indicative.*--prices"),
        ("2026-04", {"law_as_of": date(2025, 11, 26)}, "issued on 2025-11-27"),
    ],
)
def test_a_month_without_a_binding_book_is_refused(month, keys, words):
    with pytest.raises(Refusal, match=words):
        book_for(Month.parse(month), **keys)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1250"])
def test_a_users_binding_book_for_2027(edited, encoding):
    month = Month(2027, 4)
    path = edited(("binding: false", "binding: true"), ("'21697'", "22000.50"), month=month, encoding=encoding)
    world = World(month.text, book=book_for(month, prices=path)).site(A, feed()).draw(A, 100)
    assert (world.line("reserved_input").amount, world.notices()) == (czk("2 * 22000.50"), {})
    with pytest.raises(Refusal, match="covers 2027-01 to 2027-12, not 2026-04"):
        book_for(APRIL, prices=path)
    with pytest.raises(Refusal, match="set `binding: true`"):
        book_for(month, prices=edited(month=month))


@pytest.mark.parametrize(
    ("old", "new"),
    [("'98.61'", "98,61"), ("'98.61'", "-1"), ("egd VN: '98.61'", "eon VN: 1"), ("lds_tolerance:", "lds_tolerence:")],
)
def test_a_slip_is_refused_with_its_row(edited, old, new):
    path = edited((old, new))
    row = next(
        n
        for n, line in enumerate(path.read_text("utf-8").splitlines(), 1)
        if line.strip().startswith(new) or line.endswith(f": {new}")
    )
    with pytest.raises(Refusal) as refused:
        book_for(APRIL, prices=path)
    assert [(problem.file, problem.row) for problem in refused.value.problems] == [(str(path), row)]


@pytest.mark.parametrize("content", [b"", b"- 1", b"\x00\xff\x81", b"id: [", b"changes: 5", b"#" * 200_001])
def test_a_file_that_is_no_book_is_refused(tmp_path, content):
    (tmp_path / "book.yaml").write_bytes(content)
    with pytest.raises(Refusal, match=r"book\.yaml"):
        read_books(tmp_path / "book.yaml")


def test_a_deleted_price_refuses_the_site(edited):
    book = book_for(APRIL, prices=edited(("        all: '164.24'", "        {}")))
    assert "no price system_services" in World(book=book).site(A, feed()).refusal()
    assert missing_prices(book)[0].startswith("system_services is missing")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("'230551'", "'230515'", "egd VN: single_part"),
        ("'254260'", "'25426'", "egd VN: capacity_monthly"),
        ("'1108'", "'1801'", "VN: output_overrun"),
        ("'821.2'", "'812.2'", "five times"),
        ("'0.2807'", "'0.02807'", "power_factor_bands"),
        ("last_month: 2026-05", "last_month: 2027-12", "ended with 2026"),
    ],
)
def test_a_slip_breaks_a_relation(edited, old, new, words):
    (broken,) = broken_relations(*read_books(edited((old, new))))
    assert words in broken
