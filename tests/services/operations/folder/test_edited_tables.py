"""The edits that a year brings to an LDS's two tables, and what they do to the months that are issued."""

from decimal import Decimal

import pytest

from gridsettle import Refusal, open_folder
from gridsettle.cli.views.close import print_differences

LDS, SHOP = "859182477000000045", "859182477000000021"
HEADINGS = "ean;role;operator;voltage;nn_tariff;breaker;number;city;postcode;customer;customer_first_day"
OPTIONS = """issuer: {name: Park, company_id: "00000027", iban: CZ6508000000192000145399,
  address: {number: "1", city: Telč, postcode: "58856"}}"""
STATES = ("31.3.2026;100;10", "30.4.2026;200;", "31.5.2026;300;", "30.6.2026;400;")


def write(folder, states=STATES, customers=("Bakery;",), **columns):
    rows = [f"{SHOP};;{LDS};NN;C02d;3x25;7;Telč;58856;" + ";".join([each, *columns.values()]) for each in customers]
    sites = [";".join([HEADINGS, *columns]), f"{LDS};lds;cez" + ";" * (8 + len(columns)), *rows]
    registers = ["EAN;Datum;Stav VT;Násobitel", *(f"{SHOP};{state}" for state in states)]
    for name, lines in (("sites.csv", sites), ("registers.csv", registers), ("gridsettle.yaml", [OPTIONS])):
        (folder / name).write_text("\n".join(lines) + "\n", encoding="utf-8")


@pytest.fixture
def park(tmp_path):
    write(tmp_path)
    with open_folder(tmp_path) as workspace:
        workspace.close("2026-04")
        yield workspace


def drawn_kwh(closed):
    return [statement.feeds[0].import_kwh for statement in closed.parsed_statements()]


def months_named(closed):
    return [note[:7] for note in closed.notes if "other register states" in note]


@pytest.mark.parametrize("month", ["2026-04", "2026-05", "2026-06"])
def test_a_multiplier_that_is_deleted_does_not_become_one(park, tmp_path, month):
    write(tmp_path, ("31.3.2026;100;", *STATES[1:]) if month == "2026-04" else STATES[1:])
    closed = park.close(month)
    assert (closed.statements, list(closed.held)) == ({}, [SHOP])
    assert "billed with the multiplier 10" in closed.held[SHOP][0]
    assert drawn_kwh(park.close(month, accept=SHOP)) == [100]
    assert park.close("2026-06").is_final


@pytest.mark.parametrize("multiplier", [1, 10])
def test_old_rows_may_go_if_the_multiplier_is_said_again(park, tmp_path, multiplier):
    write(tmp_path, (f"30.4.2026;200;{multiplier}", *STATES[2:]))
    closed = park.close("2026-05")
    assert (drawn_kwh(closed), closed.is_final, months_named(closed)) == ([100 * multiplier], True, [])


@pytest.mark.parametrize(
    "states",
    [
        (STATES[0], "30.4.2026;210;", *STATES[2:]),
        (STATES[0], *STATES[2:]),
        (STATES[0], "2.5.2026;200;", *STATES[2:]),
        ("31.3.2026;100;20", *STATES[1:]),
    ],
    ids=["changed", "taken out", "of another day", "multiplier"],
)
@pytest.mark.parametrize(("first", "second"), [("2026-04", "2026-05"), ("2026-05", "2026-04")])
def test_a_close_names_the_next_month_that_its_states_reach(park, tmp_path, states, first, second):
    assert months_named(park.close("2026-05")) == []
    write(tmp_path, states)
    assert months_named(park.close(first)) == [second]
    assert months_named(park.close(second)) == []


def test_a_month_that_begins_elsewhere_than_the_last_one_ended_says_so(park, tmp_path):
    write(tmp_path, ("30.4.2026;220;10", *STATES[2:]))
    assert months_named(park.close("2026-05")) == ["2026-04"]


def test_a_state_with_a_mistyped_year_is_not_spread_over_the_years(park, tmp_path):
    write(tmp_path, (*STATES[:2], "31.5.2062;300;"))
    closed = park.close("2026-05")
    assert not closed.statements
    assert "a state of 2062-05-31" in closed.held[SHOP][0]


def test_a_former_tenant_whose_row_is_deleted_is_not_credited(park, tmp_path):
    write(tmp_path, customers=("Joinery;1.5.2026",))
    closed = park.close("2026-04")
    assert not closed.statements
    assert "the customer Bakery" in closed.held[SHOP][0]
    assert park.close("2026-05").is_final
    [accepted] = park.close("2026-04", accept=SHOP).parsed_statements()
    assert not accepted.customers


def sold(park, month):
    park.close(month)
    [invoice] = park.invoice(month, date="2026-07-10").invoices
    return {line.code: line.amount for line in invoice.lines if line.code.startswith(("supply", "electricity"))}


@pytest.mark.parametrize("since", ["", " 2026-01"])
def test_a_new_price_of_energy_keeps_the_other_terms_of_supply(park, tmp_path, since):
    terms = {f"supply_per_month{since}": "90", f"electricity_tax{since}": "ne"}
    write(tmp_path, **{"supply_per_mwh 2026-05": "3000", "supply_per_mwh 2026-01": "2500"}, **terms)
    assert sold(park, "2026-04") == {"supply": Decimal(2500), "supply_fixed": Decimal(90)}  # 1 MWh in each month
    assert sold(park, "2026-05") == {"supply": Decimal(3000), "supply_fixed": Decimal(90)}


@pytest.mark.parametrize(
    ("key", "columns"),
    [
        ("breaker", {"breaker 2026-05": "3x32"}),
        ("supply_per_mwh", {"supply_per_mwh": "2500", "supply_per_mwh 2026-05": "3000"}),
    ],
)
def test_a_column_for_a_month_beside_a_plain_one_says_what_to_do(park, tmp_path, key, columns):
    write(tmp_path, **columns)
    with pytest.raises(Refusal) as refusal:
        park.close("2026-05")
    [problem] = refusal.value.problems
    assert (problem.row, problem.cause) == (3, f"{key} has both a plain value and one for a month")


@pytest.mark.parametrize(
    ("heading", "figure"),
    [("Převod MTP", "200/5"), ("Násobitel MTP", "40"), ("Konst.", "40"), ("Nízký tarif", "70"), ("NT [kWh]", "70")],
)
def test_a_column_that_may_change_the_energy_is_not_passed_over(park, tmp_path, heading, figure):
    def close(title):
        rows = "".join(f"{SHOP};{state};{figure}\n" for state in ("31.1.2026;0", "28.2.2026;50"))
        (tmp_path / "registers.csv").write_text(f"EAN;Datum;Stav VT;{title}\n{rows}", encoding="utf-8")
        return park.close("2026-02")

    with pytest.raises(Refusal, match=r"registers.csv, row 1: the column .* would not be read"):
        close(heading)
    assert drawn_kwh(close(f"Poznámka: {heading}")) == [50]


def test_a_copied_id_does_not_invoice_one_tenant_for_another(park, tmp_path):
    write(tmp_path, customers=("Bakery;", "Joinery;16.5.2026"), customer_id="7")
    park.close("2026-05")
    invoiced = park.invoice("2026-05", date="2026-07-10")
    assert not invoiced.new
    assert "Two different customers" in invoiced.held[SHOP][0]
    write(tmp_path, customers=("Bakery;", "Joinery;16.5.2026"))
    park.close("2026-05")
    assert [each.buyer.name for each in park.invoice("2026-05", date="2026-07-10").new] == ["Bakery", "Joinery"]


@pytest.mark.parametrize("contract", [f"{LDS};;;", "cez;NN;C02d;3x25"], ids=["no voltage", "another operator"])
def test_a_tenant_who_would_never_be_invoiced_is_named(park, tmp_path, contract):
    other = "859182477000000038"
    with (tmp_path / "sites.csv").open("a", encoding="utf-8") as sites:
        sites.write(f"{other};;{contract};7;Telč;58856;Joinery;\n")
    invoiced = park.invoice("2026-04", date="2026-07-10", as_=LDS)
    assert [each.site for each in invoiced.new] == [SHOP]
    assert any("get no invoice" in note and other in note for note in invoiced.notes)


def test_a_tenants_ean_in_place_of_the_systems_is_pointed_out(park):
    assert f"No site has {SHOP} as its operator" in park.close("2026-05", as_=SHOP).notes[-1]
    with pytest.raises(Refusal, match="`as` names your own system"):
        park.invoice("2026-04", as_=SHOP)


def test_the_lines_of_a_correction_say_whose_they_are(park, tmp_path, capsys):
    write(tmp_path, customers=("Joinery;",))
    print_differences(next(park.close("2026-04").parsed_statements()))
    fees = [line for line in capsys.readouterr().out.splitlines() if "capacity_fixed" in line]
    assert [("Joinery" in line, "Bakery" in line, "-361.00" in line) for line in fees] == [
        (True, False, False),
        (False, True, True),
    ]


def test_status_names_an_issue_until_it_is_invoiced(park, tmp_path):
    def is_named():
        return any("not invoiced yet" in note and SHOP in note for note in park.status("2026-04").notes)

    for edit in ({}, {"states": (STATES[0], "30.4.2026;210;")}, {"customers": ("Joinery;",)}):
        write(tmp_path, **edit, supply_per_mwh="2500")
        park.close("2026-04")
        assert is_named()
        park.invoice("2026-04", date="2026-07-10")
        assert not is_named()
