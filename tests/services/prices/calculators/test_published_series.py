"""Prices and rates as OTE and the national bank publish them."""

from datetime import date
from decimal import Decimal

import pytest

from gridsettle.prices.calculators.series import EURO_PRICES, EXCHANGE_RATES
from gridsettle_contracts.errors import Refusal
from tests.services.readers.samples import at, write_workbook

OLD_YEAR = "Datum|1 BGN|1 EUR|1 GBP\n31.12.2025|12,400|24,245|27,790\n"
NEW_HEADER, NEW_ROW = "Datum|1 EUR|1 GBP\n", "02.01.2026|24,170|27,720\n"
RATES = {date(2025, 12, 31): Decimal("24.245"), date(2026, 1, 2): Decimal("24.170")}
ENGLISH = ["Period", "Time interval", "60 min price reference\n(EUR/MWh)", "15 min price\n(EUR/MWh)"]
CZECH = ["Perioda", "Časový interval", "60 min cena reference\n(EUR/MWh)", "15 min cena\n(EUR/MWh)"]


def rates(folder, text):
    (folder / "rates.txt").write_text(text)
    return EXCHANGE_RATES.by_day("rates.txt", folder)


def test_each_years_rates_are_read_by_their_own_header(tmp_path, caplog):
    assert rates(tmp_path, OLD_YEAR + NEW_HEADER + NEW_ROW) == RATES
    assert "'1_eur' was read; not read: '1_bgn', '1_gbp'" in caplog.text
    (tmp_path / "2025.txt").write_text(OLD_YEAR)
    (tmp_path / "2026.txt").write_text(NEW_HEADER + NEW_ROW)
    assert EXCHANGE_RATES.by_day(["2025.txt", "2026.txt"], tmp_path) == RATES


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (OLD_YEAR + NEW_ROW, "fewer"),
        (OLD_YEAR + NEW_ROW.replace("\n", "|\n"), "fewer"),
        ("day;fee;rate;other\n1.1.2026;1;24,1;\n2.1.2026;24,2;27,7\n", "fewer"),
        (NEW_HEADER + NEW_ROW + "31.12.2025|12,400|24,245|27,790\n", "more"),
    ],
)
def test_a_row_that_does_not_fit_its_header_is_refused(tmp_path, text, said):
    with pytest.raises(Refusal, match=f"row 3: has {said} cells than the header"):
        rates(tmp_path, text)


def test_a_remark_may_be_left_off(tmp_path):
    assert rates(tmp_path, "day;rate;note\n31.12.2025;24,245;last\n2.1.2026;24,17\n") == RATES


def daily(folder, name, title, header=ENGLISH, interval="00:15-00:30"):
    write_workbook(folder / name, results=[[], [title], *[[]] * 19, header, [], [2, interval, 90, -1.25]])
    return name


def test_otes_workbooks_in_either_language_by_a_pattern(tmp_path):
    daily(tmp_path, "DM_15MIN_05_01_2026_EN.xlsx", "Results - 05.01.2026, made on 04.01.2026")
    daily(tmp_path, "Denní trh.xlsx", "Výsledky - 6. 1. 2026", CZECH)
    starts = (at("2026-01-05T00:15+01:00"), at("2026-01-06T00:15+01:00"))
    assert EURO_PRICES.by_quarter_hour("D*.xlsx", tmp_path) == dict.fromkeys(starts, Decimal("-1.25"))


@pytest.mark.parametrize(
    ("name", "title", "interval", "said"),
    [
        ("DM_15MIN_05_01_2026_EN.xlsx", "06.01.2026", "00:15-00:30", "several days"),
        ("prices.xlsx", "Results", "00:15-00:30", "no day"),
        ("prices.xlsx", "06.01.2026", "01:00-02:00", "its period is an hour"),
    ],
)
def test_a_workbook_of_no_certain_quarter_hours_is_refused(tmp_path, name, title, interval, said):
    with pytest.raises(Refusal, match=said):
        EURO_PRICES.by_quarter_hour(daily(tmp_path, name, title, interval=interval), tmp_path)


def answered(folder, step="PT15M", opening="", closing="</a>"):
    fields = {"Date": "2026-10-25", "PeriodResolution": step, "PeriodIndex": 13, "Price": "80.125", "HourlyPrice": 7}
    item = "".join(f"<o:{name}>{value}</o:{name}>" for name, value in fields.items())
    (folder / "a.xml").write_text(f'{opening}<a xmlns:o="urn:example">\n<o:Item>{item}</o:Item>{closing}')
    return EURO_PRICES.by_quarter_hour("a.xml", folder)


def test_otes_answer_counts_periods_through_the_autumn_hour(tmp_path):
    assert answered(tmp_path) == {at("2026-10-25T02:00+01:00"): Decimal("80.125")}


@pytest.mark.parametrize(
    ("change", "said"),
    [({"step": "PT60M"}, "row 2: its periods are"), ({"opening": "<!DOCTYPE a>"}, "DOCTYPE"), ({"closing": ""}, "XML")],
)
def test_another_answer_is_refused(tmp_path, change, said):
    with pytest.raises(Refusal, match=said):
        answered(tmp_path, **change)


def test_hours_count_from_one_through_the_spring_change(tmp_path):
    header, expected = ["Den", "Hodina", "Cena (EUR/MWh)"], {at("2025-03-30T03:00+02:00"): Decimal("15.5")}
    write_workbook(tmp_path / "h.xlsx", prices=[header, [date(2025, 3, 30), 3, 15.5]])
    assert EURO_PRICES.by_quarter_hour("h.xlsx", tmp_path) == expected
    (tmp_path / "h.csv").write_text(";".join(header) + "\n30.3.2025;3;15,5\n")
    assert EURO_PRICES.by_quarter_hour("h.csv", tmp_path) == expected
    (tmp_path / "h.csv").write_text(";".join(header) + "\n30.3.2025;24;15,5\n")
    with pytest.raises(Refusal, match="hour 24 is not from 1 to 23"):
        EURO_PRICES.by_quarter_hour("h.csv", tmp_path)
