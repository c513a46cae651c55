from datetime import date, timedelta
from decimal import Decimal as D

import pytest
from openpyxl import Workbook

from gridsettle.prices.calculators import gas, last_resort
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import stamp
from gridsettle_tariffs.last_resort.supply import quarter_hours

METER = "859182499990000010"
VOLUMES = {day: 10500 if day == 9 else 9000 for day in range(1, 32)}
CLEAN = "day,volume_m3,energy_mwh\n" + "".join(f"2018-01-{day:02},{m3},100\n" for day, m3 in VOLUMES.items())


def gas_bill(folder, content, file="v.csv"):
    (folder / "v.csv").write_bytes(content)
    site = f"{{operator: gasnet, network: local, capacity_m3: 10000, daily_m3: {file}, daily_mwh: v.csv}}"
    (folder / "in.yaml").write_text(f"month: 2018-01\ndistribution: {site}")
    return gas.calculate(folder / "in.yaml")


def czech(heading, volume):
    rows = "".join(f"{day}. 1. 2018;{volume(m3)};100 000,0\r\n" for day, m3 in VOLUMES.items())
    return f"Odběr plynu\r\n\r\nDatum;{heading};Energie [kWh]\r\n{rows}Celkem;1;2\r\n".encode("cp1250")


@pytest.mark.parametrize(
    ("content", "file"),
    [
        (CLEAN.encode(), "v.csv"),
        (czech("Spotřeba [m3]", lambda m3: f"{m3:,}".replace(",", " ")), "v.csv"),
        (czech("tis. m3", lambda m3: str(m3 / 1000).replace(".", ",")), "v.csv"),
        (
            czech("Kotelna [tis. m3]", lambda m3: str(m3 / 1000).replace(".", ",")),
            "{file: v.csv, column: Kotelna tis. m3}",
        ),
    ],
)
def test_daily_volumes_as_people_save_them(tmp_path, content, file):
    bill = gas_bill(tmp_path, content, file)
    assert [line.amount for line in bill.lines] == [D("164224.32"), 3100 * D("44.47"), D("140904.47")]
    assert bill.status == "final"


def test_daily_volumes_in_a_workbook(tmp_path):
    book = Workbook()
    for row in [("Gas day", "m³", "MWh"), *((date(2018, 1, day), m3, 100) for day, m3 in VOLUMES.items())]:
        book.active.append(row)
    book.save(tmp_path / "v.xlsx")
    assert gas_bill(tmp_path, (tmp_path / "v.xlsx").read_bytes()).lines[2].amount == D("140904.47")


def test_points_that_may_mark_thousands_give_no_final_bill(tmp_path):
    # Read as decimals, 30 × 9.000 + 10.500 is 280.5 m³, and the overrun would be lost.
    rows = "".join(f"{day}.1.2018;{m3 / 1000:.3f};100.000\n" for day, m3 in VOLUMES.items())
    bill = gas_bill(tmp_path, f"Datum;m3;MWh\n{rows}".encode())
    assert bill.status == "provisional"
    assert "280.5 m³, which cannot hold 3100 MWh" in bill.warnings[0]


def test_an_empty_cell_is_missing(tmp_path):
    bill = gas_bill(tmp_path, CLEAN.replace("10500", "").encode())
    assert bill.status == "provisional"
    assert "2018-01-09" in bill.warnings[0]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("10500", "-5", r"v.csv, row 10: volume_m3"),
        ("10500", "lots", r"v.csv, row 10: volume_m3: 'lots' is not a number"),
        ("2018-01-10", "2018-01-09", r"row 11: 2018-01-09 has another volume_m3 in row 10"),
        ("volume_m3", "volume", r"row 1: no column is headed volume_m3 or m3 or objem_m3"),
    ],
)
def test_a_fault_in_a_table_names_its_row(tmp_path, old, new, message):
    with pytest.raises(Refusal, match=message):
        gas_bill(tmp_path, CLEAN.replace(old, new).encode())


# The day on which the clocks go back has 100 quarter-hours. Its prices are 1 to 100 EUR/MWh.
AUTUMN = quarter_hours(date(2026, 10, 25), date(2026, 10, 25))
BY_START = "start,eur_per_mwh\n" + "".join(f"{stamp(start)},{n}\n" for n, start in enumerate(AUTUMN, 1))
BY_PERIOD = "Den;Perioda;Cena (EUR/MWh)\n" + "".join(f"25.10.2026;{n};{n},00\n" for n in range(1, 101))
READINGS = "meter,start,import_kw\n" + "".join(f"{METER},{stamp(start)},40\n" for start in AUTUMN)


def supply_bill(folder, prices=BY_START, readings=READINGS, keys="readings_kwh: readings.csv"):
    files = {
        "prices.csv": prices,
        "readings.csv": readings,
        "rates.txt": "Datum|1 AUD|1 EUR\n22.10.2026|14,100|26,000\n23.10.2026|14,200|24,000\n",
        "in.yaml": "month: 2026-10\nfirst_day: 2026-10-25\nlast_day: 2026-10-25\n"
        f"day_ahead_eur_per_mwh: prices.csv\nczk_per_eur: rates.txt\n{keys}",
    }
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    return last_resort.calculate(folder / "in.yaml")


@pytest.mark.parametrize("prices", [BY_START, BY_PERIOD])
def test_last_resort_from_files_on_the_long_day(tmp_path, prices):
    # 100 × 10 kWh at a mean of 50.5 EUR × 24, and one day of 31.
    bill = supply_bill(tmp_path, prices)
    assert [line.amount for line in bill.lines] == [1212 + D("448.02"), D("4.46")]
    assert bill.status == "final"


def test_a_file_of_several_meters_needs_one_named(tmp_path):
    other = "859182499990000058"
    both = READINGS + READINGS.split("\n", 1)[1].replace(METER, other).replace(",40", ",80")
    with pytest.raises(Refusal, match=f"{METER}, {other}"):
        supply_bill(tmp_path, readings=both)
    keys = f"readings_kwh: {{file: readings.csv, meter: {other}}}"
    assert supply_bill(tmp_path, readings=both, keys=keys).lines[0].quantity == 2


def test_a_file_of_one_meter_needs_no_ean(tmp_path):
    readings = READINGS.replace("meter,", "").replace(f"{METER},", "")
    assert supply_bill(tmp_path, readings=readings).lines[0].quantity == 1


def test_a_profile_from_one_column_of_several(tmp_path):
    starts = quarter_hours(date(2026, 10, 1), date(2026, 10, 31))
    profile = "start,TDD3,TDD4\n" + "".join(f"{stamp(start)},1,{int(start == AUTUMN[9])}\n" for start in starts)
    keys = "energy_kwh: 1000\nprofile: {file: readings.csv, column: TDD4}"
    assert supply_bill(tmp_path, readings=profile, keys=keys).lines[0].amount == 10 * 24 + D("448.02")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"prices": BY_PERIOD.replace(";100;", ";101;")}, "row 101: period 101 is not from 1 to 100"),
        ({"prices": BY_START.replace("+02:00", "")}, "row 10: .* comes twice"),
        (
            {"prices": BY_START.replace(stamp(AUTUMN[0]), stamp(AUTUMN[0] + timedelta(minutes=5)))},
            "row 2: .* not the start",
        ),
        ({"keys": "readings_kwh: {2026-10-25: [1, 2]}"}, "row 6: readings_kwh: 2026-10-25: .* 100 quarter-hours"),
    ],
)
def test_quarter_hours_that_cannot_be_placed(tmp_path, keys, message):
    with pytest.raises(Refusal, match=message):
        supply_bill(tmp_path, **keys)
