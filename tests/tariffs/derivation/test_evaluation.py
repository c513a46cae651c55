"""Rounding, missing inputs, and figures that give a formula no value."""

from decimal import Decimal, localcontext

import pytest

from gridsettle.prices.derive.examples import example_text
from gridsettle.prices.derive.requests import parse_request
from gridsettle_contracts.errors import Refusal
from gridsettle_tariffs.derivation.catalogue import METHODS
from gridsettle_tariffs.derivation.evaluation import derive
from gridsettle_tariffs.derivation.values import Incomplete
from tests.tariffs.derivation.cases import case_of, example, values_of, without


def missing_from(case):
    with pytest.raises(Incomplete) as raised:
        derive(case)
    return {str(missing.name): missing for missing in raised.value.missing}


@pytest.mark.parametrize(
    ("method", "year", "price", "figures", "final"),
    [
        ("transmission", 2026, "c_perci_month", {"c_perci": 1206}, "101"),  # 100.5
        ("transmission", 2026, "c_pepsi", {"PRN_pei": 1, "RPME2_peoi": 8}, "0.13"),
        ("system-services", 2026, "c_ssi", {"UPV_ssi": 1, "RMESS1_i": 8}, "0.13"),
        ("market-operator", 2026, "c_otpozi", {"UPV_otpozi": 3, "OM": 2}, "0.13"),
        ("data-centre", 2026, "c_EDCi", {"UPV_EDCi": 3, "OM": 2}, "0.13"),
        ("renewables", 2026, "c_vozkiA", {"c_vozkiMW": 500}, "0.12"),  # 0.115
        ("transaction-reporting", 2026, "r_oti", {"UPV_otri": 30, "PPS_otrpli": 1}, "3"),
        ("gas-transaction-reporting", 2018, "r_oti", {"PV_otri": 30, "PPS_otrpli": 1}, "2.50"),
    ],
)
def test_final_price_is_rounded_half_up_to_its_parts_places(method, year, price, figures, final):
    assert str(values_of(case_of(method, year, price, figures))[price].final) == final


def test_tie_reached_through_a_third_is_still_a_tie():
    # 1/3 × 18 / 12 = 0.5, but 0.333… × 18 / 12 is just below it.
    figures = {"UPV_dVNei": 1, "RK_KZVNei-2": 3, "KTR_VNi": 0, "c_dVVNerci": 0, "KTR_VVNi": 0, "k_zni": 18}
    assert values_of(case_of("distribution", 2026, "cm_dVNerci", figures))["cm_dVNerci"].final == 1


def test_correction_is_whole_crowns_and_nothing_else_is_rounded():
    figures = {"O_sspli": 100, "O_ssski-2": 90, "O_sspli-2": 100, "PRIB_i-2": 5, "PRIB_i-1": 0}
    values = values_of(case_of("system-services", 2028, "O_ssi", figures))
    assert (values["time_value"].amount, values["KF_ssoi"].amount) == (Decimal("1.05"), -11)  # -10.5
    assert values["O_ssi"].amount == 89


@pytest.mark.parametrize(
    ("method", "year", "rate", "kept"),
    [("transmission", 2026, "MV_pei", "6.91"), ("gas-transmission", 2018, "MV_ppi", "6.905")],
)
def test_input_is_rounded_as_its_text_says(method, year, rate, kept):
    derivation = derive(case_of(method, year, rate, {rate: "6.9054"}))
    assert str(derivation.results[0].amount) == kept
    assert derivation.notes == (f"Rounded, as the text requires of inputs: {rate} from 6.9054 to {kept}.",)


def test_callers_decimal_context_changes_nothing():
    usual = example("transmission")["UPV_pei"].amount
    with localcontext(prec=5):
        assert example("transmission")["UPV_pei"].amount == usual


def test_correction_is_an_input_until_its_formula_applies():
    assert missing_from(case_of("system-services", 2027, "O_ssi", {"O_sspli": 1}))["KF_ssoi"].formula_from == 2028
    assert "KF_ssoi" not in missing_from(case_of("system-services", 2028, "O_ssi", {"O_sspli": 1}))


def test_only_the_case_that_applies_needs_its_inputs():
    figures = {"O_pepli-2": 105, "O_peski-2": 100, "KF_peoVAi": 0, "time_value": 1}
    assert values_of(case_of("transmission", 2028, "KF_peoi", figures))["KF_peoi"].amount == -5
    over = case_of("transmission", 2028, "KF_peoi", figures | {"O_pepli-2": 106})
    assert set(missing_from(over)) == {"MV_pei-2", "MV_pei-1"}


@pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
def test_empty_file_is_told_every_input_at_once(method):
    case = parse_request(example_text(method, method.text.years[-1]), "example").case
    needed = {name.symbol for name in case.figures}
    assert {missing.name.symbol for missing in missing_from(without(case, *needed)).values()} >= needed


@pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
def test_any_one_missing_input_is_named(method):
    case = parse_request(example_text(method, method.text.years[-1]), "example").case
    for symbol in {name.symbol for name in case.figures}:
        assert symbol in {missing.name.symbol for missing in missing_from(without(case, symbol)).values()}


@pytest.mark.parametrize("revenue", [0, 5])
def test_division_by_zero_names_the_formula(revenue):
    with pytest.raises(Refusal, match=r"^c_ssi, \(11\): the formula divides by zero.*RMESS1_i"):
        derive(case_of("system-services", 2026, "c_ssi", {"UPV_ssi": revenue, "RMESS1_i": 0}))


@pytest.mark.parametrize(
    ("method", "settings", "cause"),
    [
        ("distribution", ["PZT_dNNei=384001"], r"PRN_dNNei, \(12.3\): .* above their limit of 384000"),
        ("distribution", ["q_SAIDI_NP=31"], r"Q_de2i, \(12.1\): the neutral band"),
        ("market-operator", ["p_IM=0.31"], r"the weights add up to 1.01"),
        ("renewables", ["RP_i=420000"], r"c_vozkiMW, \(16\): no price covers the costs"),
        ("renewables", ["RP_i=419999"], r"more than RP_i"),
        ("third-period-transmission", ["HHNP_i-2=87"], r"the limits must rise"),
        ("gas-distribution", ["NI_dppli=1", "FOR_dpi=0"], r"only while the renewal fund is negative"),
        ("gas-equipment", ["tax_depreciation[1]=31"], r"more than 100 %"),
        ("gas-last-resort", ["excluded_costs[x]=1"], r"items are a to w"),
        ("last-resort-2013", ["excluded_costs[2h]=1"], r"2a to 2g"),
        ("gas-isolated-system", ["excluded_costs[a]=1800001"], r"cannot add up to more"),
        ("gas-successor", ["change_month=11"], r"to the end of 2017"),
        ("gas-successor", ["change_year=2019"], r"from the change in 2019"),
        ("gas-successor", ["change_month=11.5"], r"whole number"),
    ],
)
def test_condition_of_the_text_is_enforced(method, settings, cause):
    with pytest.raises(Refusal, match=cause):
        example(method, None, *settings)


@pytest.mark.parametrize(
    ("method", "price"),
    [
        ("last-resort-2013", "1500.00"),  # (29 000 000 - 400 000 + 1 400 000) / 20 000
        ("gas-last-resort", "650.00"),  # (12 500 000 - 200 000 + 700 000) / 20 000
        ("gas-isolated-system", "262.50"),  # (1 900 000 - 100 000 + 300 000) / 8 000
    ],
)
def test_a_price_from_allowed_costs(method, price):
    assert str(example(method)["highest_price"].final) == price
