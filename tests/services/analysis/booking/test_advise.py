"""`gridsettle advise`, and the booking deadlines."""

from datetime import date, datetime

import pytest

from gridsettle.analysis.booking.deadlines import Counterparty, last_day_to_book, next_open_month
from gridsettle_contracts.months import Month
from tests.services.reports.folders import LDS, MARCH, OTHER, PEAK, SITE, load, run, site, write


def advise(folder, *flags):
    return run("advise", folder, "--site", SITE, *flags)


def test_the_common_base_is_booked_annually_and_the_peak_monthly(tmp_path):
    done = advise(write(tmp_path, [site()], load(month="2026-02"), load(at={PEAK: 600})))

    assert done.status == 0 and "This is hindsight" in done.prose and "fewer months are a poor guide" in done.prose
    assert "2026-02 400.0 500 + 0 198,995.02 400 + 0 173,738.52 2026-01-30" in done.prose
    assert "2026-03 600.0 500 + 0 248,963.06 400 + 200 237,797.71 2026-02-27" in done.prose
    # 2 × 100 × 252.565 + 100 × 422.7345 - 200 × 281.823
    assert "Cheapest bookings, with 400 kW annual 411,536.23 -36,421.85" in done.prose
    # (268.8 + 297.25) MWh × (5,157.52 + 164.24) + 2 × 12.87, rounded by line
    assert "Single-part price 3,012,407.99" in done.prose


def test_the_same_load_in_2027_is_marked_indicative(tmp_path):
    prose = advise(write(tmp_path, [site()], load())).prose
    # Besides 297.2 × (106.66 + 164.24) + 12.87 = 80,524.35: in T2, 22,743 + 0.4 × 227,429; in T1, 0.4 × 209,146.
    assert "INDICATIVE" in prose
    assert "Reserved input as it is 194,238.95" in prose
    assert "Cheapest reserved input, 400 kW 164,182.75" in prose


def test_a_rare_load_is_cheaper_at_the_single_part_price(tmp_path):
    prose = advise(
        write(tmp_path, [site(feed={"tariff": "single_part", "annual_capacity_kw": None})], load(kw=0, at={PEAK: 400}))
    ).prose
    # 0.1 MWh × (5,157.52 + 164.24) + 12.87, against 0.4 × 252,565 + 0.1 × (106.22 + 164.24) + 12.87.
    assert "single-part 545.04 400 + 0 101,065.91" in prose


def test_an_lds_is_not_sent_into_its_tolerance_to_save_a_haler(tmp_path):
    folder = write(tmp_path, [site(role="lds")], load(month="2026-02"), load(at={PEAK: 600}))
    assert "400 + 200" in advise(folder).prose


def test_exempt_storage_needs_no_booking(tmp_path):
    assert " 0 + 0 " in advise(write(tmp_path, [site(role="storage")], load(export_kw=400))).prose


def test_months_that_say_too_little_are_left_out_and_named(tmp_path):
    write(
        tmp_path,
        [site()],
        load(month="2023-05"),
        load(at={PEAK: None}),
        load(month="2026-04")[:9],
        load(month="2027-01"),
    )
    done = advise(tmp_path)

    assert done.status == 3 and "1 month(s) from 2026-03 to 2026-03" in done.prose
    assert "Left out 2023-05: only the last 12 months count" in done.errors
    assert "Left out 2026-04: 2871 of its 2880 quarter-hours are missing" in done.errors
    assert "Left out 2027-01: reserved capacity has ended" in done.errors
    assert "no price book for 2023-05" in advise(tmp_path, "--to", "2024-03").errors


def test_a_tenant_books_with_its_lds(tmp_path):
    sites = [site(LDS, role="lds"), site(operator=LDS), site(OTHER, operator=LDS)]
    assert "by 12:00 on the last working day" in advise(write(tmp_path, sites, load(LDS), load(), load(OTHER))).prose


def test_under_the_tso_prices_that_are_not_known_are_not_guessed(tmp_path):
    prose = advise(write(tmp_path, [site(feed={"voltage": "VVN"}, operator="ceps")], load())).prose
    assert "Single-part price not priced" in prose and "cannot be priced under the 2027 structure" in prose


@pytest.mark.parametrize(
    ("entry", "flags", "cause"),
    [
        (site(role="producer_1"), (), "nothing to book"),
        (site(OTHER), (), "No site has the EAN"),
        (site(), ("--from", "2026-04"), "no readings"),
        (site(), ("--from", "2026-04", "--to", MARCH), "is before"),
    ],
)
def test_what_has_no_answer_is_refused(tmp_path, entry, flags, cause):
    done = advise(write(tmp_path, [entry], load()), *flags)
    assert done.status == 2 and cause in done.errors


def test_deadlines_count_czech_working_days():
    # Good Friday 2024 was 29 March, before the weekend that ended the month.
    assert last_day_to_book(Month(2024, 4), Counterparty.REGIONAL) == date(2024, 3, 28)
    assert last_day_to_book(Month(2024, 4), Counterparty.SUPPLIER) == date(2024, 3, 27)
    afternoon = datetime.fromisoformat("2026-03-31T12:01+02:00")
    assert [next_open_month(afternoon, each).text for each in Counterparty] == ["2026-04", "2026-05", "2026-05"]


def test_all_sites_in_one_table(tmp_path):
    feeds = [{"voltage": "NN", "nn_tariff": "C02d", "breaker": {"amperes": 25, "phases": 3}}]
    tenant = {"ean": OTHER, "operator": "cez", "feeds": feeds, "declared": {MARCH: {"import_kwh": 1000}}}
    unpriced = site(LDS, {"voltage": "VVN", "annual_capacity_kw": None}, operator="ceps")
    write(tmp_path, [site(name="Works"), tenant, unpriced], load(), load(LDS))
    done = run("advise", tmp_path, "--all")

    assert done.status == 0 and done.prose.startswith("INDICATIVE")
    # As billed, 0.5 × 252,565 + 297.2 × (106.22 + 164.24) + 12.87. The rest is worked out for one site above.
    assert f"{SITE} Works 1 206,676.08 194,238.95 -12,437.13 1,000 400 164,182.75" in done.prose
    # 361 + 2,263.19 + 164.24 + 12.87, and NN has no reserved input.
    assert f"{OTHER} 1 2,801.30 2,801.30 +0.00 - - -" in done.prose and "those of 2026 stand in" in done.prose
    # 0.4 × 126,060 + 297.2 × (59.41 + 164.24) + 12.87
    assert f"{LDS} 1 116,905.65 - - - - -" in done.prose
    assert f"{LDS}: in 2027, the price book 2027 indicative has no price network_use" in done.errors
    assert run("advise", tmp_path).status == run("advise", tmp_path, "--all", "--site", SITE).status == 2
