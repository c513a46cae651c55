import json
import re
from decimal import Decimal
from pathlib import Path

import pytest

from gridsettle.prices.derive.examples import example_text
from gridsettle.prices.derive.meanings import meaning_of
from gridsettle.prices.derive.requests import MAX_FILE_BYTES, parse_request, worked_out
from gridsettle_contracts.errors import Refusal
from gridsettle_tariffs.derivation.catalogue import METHODS

SMALL = """\
derive: system-services
year: 2026
inputs:
  PV_ssi: 400000000
  PNC_psi: 9000000000
  PV_zucti: 1200000000
  KF_ssi: 50000000
  RMESS1_i: 55000000
"""  # (400 + 9000 - 1200 + 50) / 55 = 150 Kč/MWh


@pytest.fixture
def derive(run):
    def derived(text=SMALL, options="", encoding="utf-8"):
        Path("in.yaml").write_bytes(text.encode(encoding))
        return run(f"derive in.yaml {options}")

    return derived


@pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
def test_example_works_in_every_year_and_says_it_is_invented(method):
    for year in method.text.years:
        text = example_text(method, year)
        request = parse_request(text, "example")
        derivation = worked_out(request)
        assert request.invented
        assert "Every figure is invented" in text
        assert all(result.amount > 0 for result in derivation.results)
        assert not [note for note in derivation.notes if "not used" in note or "rounded" in note]


@pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
def test_every_formula_can_be_asked_for_and_every_symbol_is_explained(method):
    symbols = [symbol for symbol in method.formulas if symbol not in ("c_ppzbhis", "k_otormpxpli", "k_EDCmpxpli")]
    derivation = worked_out(parse_request(example_text(method, method.text.years[-1], symbols), "example"))
    assert {value.name.symbol for value in derivation.values.values() if value.origin == "formula"} == set(
        method.formulas
    )
    assert not [symbol for symbol in method.quantities if not meaning_of(symbol, method)]


def test_tree_shows_every_value_with_its_clause(run, saved):
    saved("distribution --year 2028")
    tree = run("derive in.yaml").stdout
    rows = {row.lstrip("|`- ").split()[0]: row for row in tree.splitlines() if row}
    for value in json.loads(run("derive in.yaml --json").stdout)["values"]:
        assert value["clause"] in rows[value["name"]]
    assert "The figures are invented. No result is a published price." in tree


def test_tree_nests_terms_and_stops_at_a_depth(derive):
    assert re.search(r"^\|  `- KF_ssi +50,000,000 +Kč +\(13\.8\) +given in place", derive().stdout, re.MULTILINE)
    shallow = derive(options="--depth 1").stdout
    assert "UPV_ssi" in shallow
    assert "KF_ssi" not in shallow


def test_json_has_exact_text_and_each_values_terms(derive):
    content = json.loads(derive(options="--json").stdout)
    values = {value["name"]: value for value in content["values"]}
    assert (content["results"], content["binding"]) == ({"c_ssi": "150.00"}, False)
    assert values["c_ssi"]["terms"] == ["UPV_ssi", "RMESS1_i"]
    assert [values[name]["origin"] for name in ("UPV_ssi", "PV_ssi", "PNC_psi")] == ["formula", "given", "input"]
    assert values["UPV_ssi"]["value"] == "8250000000"


def test_set_shows_what_a_change_does(derive):
    changes = json.loads(derive(options="--set PNC_psi=9550000000 --json").stdout)["changes"]
    assert [(change["name"], change["difference"]) for change in changes] == [
        ("PNC_psi", "550000000"),
        ("UPV_ssi", "550000000"),
        ("c_ssi", "10"),
    ]
    assert re.search(
        r"^c_ssi +150 +160 +\+10 +\+6\.67 %", derive(options="--set PNC_psi=9550000000").stdout, re.MULTILINE
    )


def test_set_reaches_one_entry_of_a_table(run, saved):
    saved("transmission")
    changes = json.loads(run("derive in.yaml --set IPS_t[2026]=108 --json").stdout)["changes"]
    assert {change["name"]: Decimal(change["difference"]) for change in changes}["I_pet[2026]"] == 3  # 0.6 × 5


def test_set_can_complete_a_file_and_says_when_it_is_idle(derive):
    completed = derive(SMALL.replace("  RMESS1_i: 55000000\n", ""), "--set RMESS1_i=55000000")
    assert "150.00" in completed.stdout
    assert "nothing to compare with" in completed.stderr
    assert "Given but not used: Z_ssro." in derive(options="--set Z_ssro=5").stderr


@pytest.mark.parametrize(
    ("written", "encoding"),
    [
        ("55 000 000", "utf-8-sig"),
        ("55\u00a0000\u00a0000,0", "cp1250"),
        ('"55,000,000.000"', "utf-16"),
        ("5.5e7", "utf-8"),
    ],
)
def test_file_as_people_save_it_gives_the_same_price(derive, written, encoding):
    text = ("# Kč\n" + SMALL.replace("55000000", written)).replace("\n", "\r\n")
    assert json.loads(derive(text, "--json", encoding).stdout)["results"] == {"c_ssi": "150.00"}


def test_missing_inputs_are_named_together_with_unit_and_clause(derive):
    with pytest.raises(Refusal) as raised:
        derive(SMALL.replace("  PNC_psi: 9000000000\n", "").replace("55000000", ""))
    assert str(raised.value).splitlines() == [
        "in.yaml: missing PNC_psi [Kč], (11): planned cost of balancing services, for UPV_ssi",
        "in.yaml: missing RMESS1_i [MWh], (11): planned draw that pays for system services, for c_ssi",
    ]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("PNC_psi", "PNC_ssi", r"in.yaml, row 5: .*PNC_ssi.* is not a symbol of system-services. Did you mean PNC_psi"),
        ("PNC_psi", "n_ssski_2", r"Did you mean N_ssski-2\?"),
        ("55000000", "55,000", r"row 8: RMESS1_i \[MWh\], \(11\): .*ambiguous"),
        ("55000000", "many", r"row 8: .*not a number"),
        ("55000000", "NaN", r"not a number"),
        ("55000000", "1e99", r"too large"),
        ("55000000", "-1", r"must be at least 0"),
        ("55000000", "[1, 2]", r"takes one number"),
        ("55000000", "0", r"in.yaml: c_ssi, \(11\): the formula divides by zero"),
        ("KF_ssi: 50000000", "IPS_t: 103", r"takes a value for each year, as in IPS_t\[2026\]"),
        ("KF_ssi: 50000000", "IPS_t: {2026: 102,5}", r"row 7: .*write a decimal point"),
        ("KF_ssi: 50000000", "IPS_t: {last: 103}", r"is not a year"),
        ("KF_ssi: 50000000", "IPS_t: {2026: 3}", r"IPS_t\[2026\] \[%, last year = 100\].*from 50 to 200"),
        ("KF_ssi: 50000000", "PRIBOR_i-2: {1: 4, 01: 5}", r"given twice"),
        ("KF_ssi: 50000000", "k_ssi-2: 0.4", r"must be 0.25 or 0.5"),
        ("2026", "2025", r"covers the years 2026 to 2030, not 2025"),
        ("year: 2026\n", "", r"year: Field required"),
        ("year:", "yaer:", r"row 2: unknown key .*Did you mean year\?"),
        ("system-services", "system_service", r"Did you mean system-services\?"),
        ("inputs:", "results: [c_ss]\ninputs:", r"Did you mean c_ssi"),
        ("inputs:", "operator: eon\ninputs:", r"row 3: operator is one of cez"),
        (SMALL, "", r"expected `derive:`"),
    ],
)
def test_bad_file_is_refused_with_place_and_cause(derive, old, new, message):
    with pytest.raises(Refusal, match=message):
        derive(SMALL.replace(old, new))


def test_file_past_the_limit_is_refused(derive):
    with pytest.raises(Refusal, match="larger than the limit of 8 MiB"):
        derive(SMALL + "#" * MAX_FILE_BYTES)


@pytest.mark.parametrize(
    ("setting", "message"),
    [("PNC=1", "--set: .*not a symbol"), ("PNC_psi", "is not NAME=VALUE"), ("PNC_psi[1]=2", "takes one number")],
)
def test_bad_setting_is_refused(derive, setting, message):
    with pytest.raises(Refusal, match=message):
        derive(options=f"--set {setting}")


@pytest.mark.parametrize(
    "line", ["", "absent.yaml", "--example --json", "in.yaml --year 2027", "in.yaml --prices in.yaml"]
)
def test_wrong_usage_exits_with_2(run, saved, line):
    saved("")
    assert run(f"derive {line}").exit_code == 2


def test_list_names_every_method(run):
    assert [row.split()[0] for row in run("derive --list").stdout.splitlines()[1:]] == list(METHODS)


def test_system_without_vvn_takes_the_price_of_the_one_above(run, saved):
    path = saved("distribution")
    zeroed = re.sub(
        r"(?m)^(  (?:N|O|NI|ZHA)_dVVN\S+|  R\w+_KZVVN\S+|  RDME2_VVNi):.*", r"\1: 0", path.read_text("utf-8")
    )
    path.write_text(zeroed + "  c_dVVNerci: 1200000\n  c_dVVNepzi: 60\n", "utf-8")
    content = json.loads(run("derive in.yaml --result c_dVNerci --result single_part_VN --json").stdout)
    values = {value["name"]: Decimal(value["value"]) for value in content["values"]}
    # KTR_VVNi = 1500 × 11 / 6 = 2750 MW, and KTR_VNi = 1500 × 6.2 / 6 = 1550 MW.
    assert round(values["c_dVNerci"] - values["s_dVNerci"], 6) == round(Decimal(1200000) * 2750 / (1500 + 1550), 6)


@pytest.mark.parametrize(
    ("method", "year", "symbol", "meaning"),
    [
        ("transmission", 2026, "connection_account", "account of deferred connection revenue"),
        ("third-period-transmission", 2013, "connection_account", "account of deferred connection revenue"),
        ("distribution", 2026, "connection_revenue_VN", "revenue from connections"),
        ("gas-transaction-reporting", 2018, "PN_otri-2", "actual costs in annex 11"),
        ("market-operator", 2028, "F_otzui-2", "actual cost"),
        ("gas-market-operator", 2018, "F_oti-2", "actual cost"),
        ("gas-distribution", 2018, "ND_dpi-2", "actual cost"),
    ],
)
def test_an_example_asks_for_the_figure_that_the_text_defines(method, year, symbol, meaning):
    lines = example_text(METHODS[method], year, ()).splitlines()
    (line,) = (line for line in lines if line.startswith(f"  {symbol}:"))
    assert meaning in line
