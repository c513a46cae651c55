import json
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.lines import Line
from gridsettle_tariffs.billing.bills import days_from
from gridsettle_tariffs.gas.account import POINT_SECTIONS

COMMANDS = ("gas", "market-fees", "last-resort")


def save(text, name="in.yaml"):
    Path(name).write_text(text, encoding="utf-8")
    return name


@pytest.mark.parametrize(
    ("command", "options"),
    [(command, ()) for command in COMMANDS]
    + [("gas", ("--section", section)) for section in (*POINT_SECTIONS, "market_operator")],
)
def test_every_example_works_as_it_is(run, command, options):
    file = save(run(command, "--example", *options).stdout)
    table, bill = run(command, file), json.loads(run(command, file, "--json").stdout)
    lines = [Line.model_validate(line) for line in bill["lines"]]
    assert (table.exit_code, bill["status"], bill["warnings"]) == (0, "final", [])
    assert Decimal(bill["total"]) == sum(line.amount for line in lines) > 0
    assert all(f"({line.clause})" in table.stdout and f"{line.amount:,}" in table.stdout for line in lines)


def test_the_gas_example(run):
    example = run("gas", "--example").stdout
    table = run("gas", save(example)).stdout
    assert "164,224.32" in table
    assert "140,904.47" in table
    assert "overrun" not in run("gas", save(example.replace("10500", "10380"))).stdout


@pytest.mark.parametrize("command", COMMANDS)
def test_another_year_needs_a_book_of_its_own(run, command):
    # 2029 has 2018's calendar, and 2037 has 2026's.
    year, later = ("2018", "2029") if command == "gas" else ("2026", "2037")
    example = run(command, "--example").stdout
    total = json.loads(run(command, save(example), "--json").stdout)["total"]
    file, book = save(example.replace(year, later)), run(command, "--print-prices").stdout
    with pytest.raises(Refusal, match=f"no price book for {later}"):
        run(command, file)
    with pytest.raises(Refusal, match=f"covers {year}-01 to {year}-12, not {later}"):
        run(command, file, "--prices", save(book, "book.yaml"))
    result = run(command, file, "--json", "--prices", save(book.replace(year, later) + "binding: false", "book.yaml"))
    assert (result.exit_code, json.loads(result.stdout)["total"]) == (3, total)


def test_an_edited_price_is_used(run):
    book = save(run("market-fees", "--print-prices").stdout.replace('"1000"', '"1234"'), "book.yaml")
    assert (
        "1,234.00" in run("market-fees", save("{month: 2026-01, name: , data_access: true}"), "--prices", book).stdout
    )


def test_a_provisional_bill_says_why(run):
    result = run("gas", save(run("gas", "--example").stdout.replace("energy_mwh: 2650", "")))
    assert result.exit_code == 3
    assert "give energy_mwh" in result.stderr


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("10500", "10,500", r"in.yaml, row 8: distribution.peak_m3: .* Write a number as"),
        ("10500", "-1", r"row 8: distribution.peak_m3: .* greater than or equal to 0"),
        ("10500", "1e400", r"row 8: .* too large"),
        ("peak_m3", "peek_m3", r"row 8: distribution.peek_m3"),
        ("peak_m3: 10500", "daily_m3: nowhere.csv", r"nowhere.csv: cannot be read"),
        ("gasnet ", "innogy ", r"in.yaml: The price book has no distribution operator 'innogy'"),
        ("2018-01\n", "January\n", r"row 2: month"),
    ],
)
def test_a_fault_names_its_place(run, old, new, message):
    with pytest.raises(Refusal, match=message):
        run("gas", save(run("gas", "--example").stdout.replace(old, new)))


@pytest.mark.parametrize("command", COMMANDS)
def test_nothing_to_do_is_a_usage_error(run, command):
    assert run(command).exit_code == 2
    with pytest.raises(Refusal, match="holds no keys"):
        run(command, save(""))


def test_a_name_stays_text(run):
    file = save('{month: 2026-01, data_access: true, name: "[red]Žár\\e[2J"}')
    assert run("market-fees", file).stdout.startswith("[red]Žár [2J, 2026-01")


@pytest.mark.parametrize(("month", "price", "cited"), [("06", "1000", "13/2025"), ("07", "1200", "amended by 9/2026")])
def test_a_book_takes_dated_changes(run, month, price, cited):
    change = 'changes: [{source: 9/2026, first_month: "2026-07", set: {data_access_czk_per_month: {value: "1200"}}}]'
    book = save(run("market-fees", "--print-prices").stdout + change, "book.yaml")
    file = save(f"{{month: 2026-{month}, data_access: true}}")
    bill = json.loads(run("market-fees", file, "--json", "--prices", book).stdout)
    assert Decimal(bill["total"]) == Decimal(price)
    assert bill["price_book"].endswith(cited)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"15000"', "lots", r"book.yaml, row 9: settlement_czk_per_month.value"),
        ("2026-01", "2026-02", r"book.yaml: the price book covers 2026-02 to 2026-12, not 2026-01"),
        (None, "prices", r"book.yaml: this is not a price book. Start from `--print-prices`"),
    ],
)
def test_a_fault_in_a_book_names_the_book(run, old, new, message):
    book = save(run("market-fees", "--print-prices").stdout.replace(old, new) if old else new, "book.yaml")
    with pytest.raises(Refusal, match=message):
        run("market-fees", save("{month: 2026-01, data_access: true}"), "--prices", book)


@pytest.mark.parametrize("command", ["market-fees", "last-resort"])
def test_each_years_book_can_be_printed(run, command):
    assert 'id: "11/2024"' in run(command, "--print-prices", "--year", "2025").stdout
    assert run(command, "--example", "--year", "2025").exit_code == 2
    with pytest.raises(Refusal, match="The years are 2013, 2025, 2026"):
        run(command, "--print-prices", "--year", "2020")


def test_one_file_gives_the_history_and_the_month(run):
    days = days_from(date(2014, 10, 1), date(2018, 1, 31))
    save("day,m3\n" + "".join(f"{day},{12000 if day == date(2016, 1, 19) else 9000}\n" for day in days), "v.csv")
    site = "{operator: gasnet, network: local, regime: historic_maximum, history_m3: v.csv, daily_m3: v.csv, "
    result = run("gas", save(f"month: 2018-01\ndistribution: {site}kwh_per_m3: 10.6}}"), "--json")
    assert (result.exit_code, json.loads(result.stdout)["lines"][0]["quantity"]) == (0, "12")
