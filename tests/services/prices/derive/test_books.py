import json
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from pathlib import Path

import pytest

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.prices.book import book_for

EAN = "859182400000000012"
SITES = f"""\
sites:
  - ean: "{EAN}"
    operator: cez
    feeds: [{{voltage: VN, reserved_input_kw: 1000, annual_capacity_kw: 500}}]
"""


def written(month="2026-02"):
    return book_for(Month.parse(month), prices=Path("book.yaml"), indicative=True)


@pytest.fixture
def folder(tmp_path):
    """A site that draws 100 kW all February 2026: 67.2 MWh."""
    folder = tmp_path / "input"
    folder.mkdir()
    (folder / "sites.yaml").write_text(SITES)
    starts = (datetime(2026, 1, 31, 23, tzinfo=UTC) + timedelta(minutes=15 * n) for n in range(28 * 96))
    rows = (f"{EAN},{start.isoformat()},100\n" for start in starts)
    (folder / "readings.csv").write_text("meter,start,import_kw\n" + "".join(rows))
    return folder


def test_settle_bills_the_derived_prices_only_as_indicative(run, saved, folder):
    saved("distribution")
    run("derive in.yaml --set c_dVNerci=2400000 --set c_dVNepzi=100 --book book.yaml")
    settle = "settle input --month 2026-02 --out out --prices book.yaml"

    with pytest.raises(Refusal, match="not binding"):
        run(settle)
    assert run(f"{settle} --indicative").exit_code == 3

    statement = json.loads(Path("out/statements.jsonl").read_text("utf-8"))
    amounts = {line["code"]: line["amount"] for line in statement["lines"]}
    assert statement["status"] == "provisional"
    assert amounts["capacity_annual"] == "100000.00"  # 0.5 MW × 2,400,000 / 12
    assert amounts["network_use"] == "6720.00"  # 67.2 MWh × 100
    assert amounts["system_services"] == "11036.93"  # 67.2 MWh × 164.24, which was not derived


@pytest.mark.parametrize(
    ("method", "month", "result", "place"),
    [
        ("transmission", "2026-02", "c_perci_month", "transmission/capacity_monthly/all"),
        ("transmission", "2026-02", "RPRK_month[egd]", "transmission/capacity_fixed/egd to ceps"),
        ("transmission", "2026-02", "c_pepsi", "distribution/regional_network_use/all"),
        ("system-services", "2026-12", "c_ssi", "general/system_services/all"),
        ("distribution", "2026-02", "cm_dVVNerci", "distribution/capacity_monthly/cez VVN"),
        ("distribution", "2026-02", "single_part_VN", "distribution/single_part/cez VN"),
        ("market-operator", "2026-02", "c_otpozi", "general/support_administration/all"),
        ("renewables", "2026-09", "c_vozkiMW", "general/renewables_input/all"),
        ("data-centre", "2026-02", "c_EDCi", "general/data_centre/all"),
        ("third-period-transmission", "2013-02", "c_pepsi", "transmission/network_use/all"),
    ],
)
def test_final_price_lands_in_its_place(run, saved, method, month, result, place):
    saved(method)
    results = json.loads(run("derive in.yaml --json --book book.yaml").stdout)["results"]
    book = written(month)
    section, item, row = place.split("/")
    assert getattr(book, section).prices[item].values[row] == Decimal(results[result])
    assert not book.binding
    assert "invented" in book.title


@pytest.mark.parametrize("month", ["2026-01", "2026-06", "2026-12"])
def test_book_keeps_the_years_other_prices_and_dated_changes(run, saved, month):
    saved("data-centre")
    run("derive in.yaml --book book.yaml")
    book, shipped = written(month), book_for(Month.parse(month))
    for part in ("transmission", "distribution", "cautions", "first_month", "last_month", "amended_by"):
        assert getattr(book, part) == getattr(shipped, part)
    assert book.general.rules == shipped.general.rules


def test_derivations_add_up_in_one_book(run, saved):
    saved("data-centre")
    run("derive in.yaml --set c_EDCi=7 --book book.yaml")
    saved("system-services --year 2029")
    run("derive in.yaml --set c_ssi=150 --book book.yaml --prices book.yaml")
    prices = written().general.prices
    assert (prices["data_centre"].values, prices["system_services"].values) == ({"all": 7}, {"all": 150})


def test_price_that_the_years_book_lacks_is_named(run, saved):
    saved("distribution --year 2027")
    assert "no such price: distribution capacity_annual (cez VVN)" in run("derive in.yaml --book book.yaml").stderr


@pytest.mark.parametrize(
    ("example", "options", "message"),
    [
        ("gas-distribution", "", "no price that `settle` bills"),
        ("system-services --year 2030", "", "no price book is shipped for 2030"),
        ("system-services", "--set c_ssi=-1", "no negative price"),
        ("system-services", "--result PV_ssi", "a place for none"),
        ("system-services", "--book in.yaml", "would overwrite the input"),
        ("system-services", "--book absent/book.yaml", "cannot be written"),
    ],
)
def test_book_that_cannot_be_made_is_refused_and_nothing_is_written(run, saved, example, options, message):
    before = saved(example).read_bytes()
    with pytest.raises(Refusal, match=message):
        run(f"derive in.yaml --book book.yaml {options}")
    assert not Path("book.yaml").exists()
    assert Path("in.yaml").read_bytes() == before


def test_distribution_book_needs_its_operator(run, saved):
    path = saved("distribution")
    path.write_text(path.read_text("utf-8").replace("operator: cez", ""), "utf-8")
    with pytest.raises(Refusal, match="Add `operator:`"):
        run("derive in.yaml --book book.yaml")


def test_a_users_own_book_is_never_overwritten(run, saved):
    saved("system-services")
    run("prices export 2026-01 --out own.yaml")
    before = Path("own.yaml").read_bytes()
    with pytest.raises(Refusal, match="replaces only a book that it wrote"):
        run("derive in.yaml --book own.yaml --prices own.yaml")
    assert Path("own.yaml").read_bytes() == before
