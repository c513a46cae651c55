"""Whole derivations: the formulas joined as the texts join them."""

from decimal import Decimal
from fractions import Fraction

import pytest

from gridsettle_contracts.months import Month
from gridsettle_tariffs.derivation.catalogue import METHODS
from gridsettle_tariffs.electricity.prices.book import book_for
from tests.tariffs.derivation.cases import case_of, close, exactly, example, values_of

# Operator, level, the yearly and monthly capacity of (4.18), (4.44) and (4.45), as the decree prints them.
PUBLISHED = [
    ("cez", "VVN", 117432, 131036, "69.76", "2418.40"),
    ("cez", "VN", 252565, 281823, "106.22", "5157.52"),
    ("egd", "VVN", 110826, 122223, "65.62", "2282.14"),
    ("egd", "VN", 230551, 254260, "98.61", "4709.63"),
    ("pre", "VVN", 129580, 143087, "64.52", "2656.12"),
    ("pre", "VN", 271093, 299351, "85.59", "5507.45"),
    ("uced", "VN", 266227, 295680, "79.63", "5404.17"),
    ("sv", "VN", 217605, 235013, "124.39", "4476.49"),
]


@pytest.mark.parametrize(("operator", "level", "annual", "monthly", "use", "single_part"), PUBLISHED)
def test_single_part_price_follows_from_capacity_and_use(operator, level, annual, monthly, use, single_part):
    figures = {f"c_d{level}erci_month": annual, f"c_d{level}epzi": use}
    values = values_of(case_of("distribution", 2026, f"single_part_{level}", figures))
    assert values[f"single_part_{level}"].amount == Decimal(single_part)

    prices = book_for(Month.parse("2026-01")).distribution.prices
    shipped = [
        prices[item].values[f"{operator} {level}"]
        for item in ("capacity_annual", "capacity_monthly", "network_use", "single_part")
    ]
    assert shipped == [annual, monthly, Decimal(use), Decimal(single_part)]


@pytest.mark.parametrize("first", [0, 2, 4])
def test_one_premium_on_the_cumulative_price_explains_both_published_monthly_prices(first):
    (_, _, annual_vvn, monthly_vvn, *_), (_, _, annual_vn, monthly_vn, *_) = PUBLISHED[first : first + 2]
    figures = {"c_dVVNerci": annual_vvn * 12, "k_zni": round(Decimal(monthly_vn) / annual_vn, 5)}
    derived = values_of(case_of("distribution", 2026, "cm_dVVNerci", figures))["cm_dVVNerci"].final
    assert abs(derived - monthly_vvn) <= 1


def test_transmission_example_from_costs_to_prices():
    carry = exactly("(0.6×103 + 0.4×106)/100 × 0.998")
    actual = {3: 1_800_000_000, 2: 1_900_000_000, 1: 2_000_000_000}
    base = sum(cost * carry**years for years, cost in actual.items()) / 3
    levelling = sum((1_950_000_000 - cost) * carry**years / 2 for years, cost in actual.items()) / 3
    # The planned change of 2024, 2900 million, gives way to the actual 2400; 2026 adds 2900.
    assets = (45_000 - 2_900 + 2_400 + 2_900 + 1_000) * 10**6
    interest = exactly("(100.5 + (4×182 + 3.5×184)/366)/100 × 1.04")
    allowed = (base + levelling) * carry + (2_550 - 100) * 10**6 + assets * Fraction(7, 100) - 47 * 10**6
    corrections = round((8_000 - 7_905) * 10**6 * interest) + round(-(30 + 12) * 10**6 * interest)
    adjusted = allowed + corrections + assets // 100 - (16 + 10) * 10**6
    variable = 2_400 * 900_000 + round((2_300 - (2_100 + 50) + 10 - 100) * 10**6 * interest)

    values = example("transmission")

    assert close(values["UPV_pei"].amount, adjusted)
    assert values["c_perci_month"].final == round(adjusted / 6_200 / 12)
    assert values["RPRK_month[egd]"].final == round(adjusted / 6_200 * 1_500 / 12)
    assert values["c_pepsi"].final == round(Fraction(variable, 42_000_000), 2)
    # (10.4) takes the price of network use before it is rounded.
    assert close(values["c_pei"].amount, adjusted / 38_000_000 + Fraction(variable, 42_000_000))


@pytest.mark.parametrize("year", [2026, 2029])
def test_distribution_prices_recover_exactly_what_the_system_may_earn(year):
    values = example("distribution", year, "k_pvVVNi=0.9", "k_pvVNi=0.8")
    v = {name: Fraction(value.amount) for name, value in values.items()}
    levels = ("VVN", "VN", "NN")

    customers = v["c_dVVNerci"] * 600 + v["c_dVNerci"] * 1_500
    passed_to_nn = v["c_dVNerci"] * v["KTR_VNi"]
    assert close(customers + passed_to_nn, v["UPV_dVVNei"] + v["UPV_dVNei"] + 1_440_000 * (2_000 + 150 - 50))

    used = v["c_dVVNepzi"] * 3_000_000 + v["c_dVNepzi"] * 6_000_000 + v["c_dNNepzi"] * 6_000_000
    assert close(used, sum(v[f"PRN_d{x}ei"] for x in levels) + 55 * 12_500_000)

    # Moving revenue between the levels changes no total.
    unmoved = example("distribution", year)
    assert close(sum(v[f"UPV_d{x}ei"] for x in levels), sum(Fraction(unmoved[f"UPV_d{x}ei"].amount) for x in levels))
    for part, whole in (
        ("RAB_d{}ei", "RAB_dei"),
        ("MB_d{}ei", "MB_dei"),
        ("PS_d{}ei-1", "PS_dei-1"),
        ("Q_d{}ei", "Q_dei"),
    ):
        assert close(sum(v[part.format(x)] for x in levels), v[whole])


def test_quality_example_earns_on_frequency_and_loses_on_duration():
    values = example("distribution")
    assert values["Q_de1i"].amount == exactly("3600000000/2 × 0.04/(1.25-1.45) × (1.4-1.45)")
    assert values["Q_de2i"].amount == exactly("3600000000/2 × 0.04/(210-230) × ((220-5) - 210)")


def test_gas_asset_base_is_revalued_and_corrected_year_by_year():
    million = 10**6
    k_2016 = Fraction(10_000, 12_500)
    base_2016 = 10_000 + (1_000 - 20 - 900 * k_2016) - 10
    base_2017 = base_2016 + (1_000 - 20 - 900 * base_2016 / 12_500) - 10
    correction = (960 - 20 - 880 * k_2016) - (1_000 - 20 - 900 * k_2016)
    base_2018 = base_2017 + (1_000 - 20 - 900 * base_2017 / 12_500) + correction
    # The planned change of 260 is more than 5 % above the actual 236.
    within = exactly("(236 - 1.05×236) × (0.07×1.01×1.01 + 0.07×1.01)")
    beyond = exactly("(1.05×236 - 260) × (0.07×1.07×1.07 + 0.07×1.07)")

    for method, index in (("gas-transmission", "pp"), ("gas-distribution", "dp")):
        values = example(method)
        assert close(values[f"RAB_{index}t[2018]"].amount, base_2018 * million)
        assert values[f"KF_{index}zi"].amount == round((within + beyond) * million)


def test_regulated_value_makes_the_annexs_cash_flow_table_balance():
    value = Fraction(example("gas-equipment")["regulated_value"].amount)
    net_present_value = -value
    for year in range(15):
        book_depreciation, tax_depreciation = value / 40, value * Fraction(5, 100)
        gross_profit = 100_000 * exactly("1.025") ** year - 18_000 - 2_000 - book_depreciation
        tax = (gross_profit - (tax_depreciation - book_depreciation)) * Fraction(19, 100)
        net_present_value += (gross_profit - tax + book_depreciation) / exactly("1.065") ** year
    assert close(net_present_value, 0)


def test_capped_renewables_payments_cover_the_costs():
    v = {name: Fraction(value.amount) for name, value in example("renewables").items()}
    price = v["c_vozkiMW"]
    paid = min(price * 400_000, 8_000_000_000) + min(price * 20_000, 200_000_000) + price * 180_000
    assert price > v["c_vozki"]
    assert close(paid, v["NC_pvij[east]"] + v["NC_pvij[west]"] + v["NC_otzbei"] + v["KF_otzbei"] - 20_000_000_000)


def test_incentive_rate_is_rounded_before_the_bonus():
    values = example("market-operator")
    assert values["MV_otormbpli"].amount == Decimal("1.13")  # 1.5 × (25 % + 50 %) = 1.125
    assert values["MB_otori"].amount == exactly("0.0113 × 500000000 × 0.7")


# Where one function serves several clauses: the terms that each clause prints.
SHARED = [
    ("system-services", "PS_ssi-3", "PN_ssi-3 N_ssski-3 I_sst X_i k_ssi-3"),
    ("distribution", "PN_dVNei", "PN_dVNevi-1 PS_dVNei-1 I_det X_i"),
    ("distribution", "Z_dNNei", "MV_dei RAB_dNNei NI_dNNepli KF_dNNezi KF_dNNenii"),
    ("distribution", "KTR_VVNi", "RK_KZVNei-2 TE_TRVVNei RME_KZVNei"),
    ("distribution", "c_dVVNei", "c_dVVNerci RK_KZVVNei-2 RME_KZVVNei c_dVVNepzi"),
    ("distribution", "c_dNNepzi", "s_dNNepzi c_dVNepzi TE_TRVNei RDME2_NNi"),
    ("distribution", "KF_deoi", "O_depli-2 O_deski-2 time_value KF_deoPRIBi KF_deoMVi"),
    ("distribution", "KF_dVNePpSi", "KF_dePpSi revenue_share_VN"),
    ("market-operator", "PV_otzui", "PN_otzui O_otzui"),
    ("market-operator", "PV_otori", "PN_otori O_otori Z_otori"),
    ("market-operator", "PV_otzui-2", "PN_otzui-2 O_otzui-2 Z_otzui-2"),
    ("market-operator", "PV_otpozi-2", "PN_otpozi-2 O_otpozi-2"),
    ("market-operator", "PN_otpozi", "N_otpozzi-1 N_otpozplsi-1 I_t X_otpoz"),
    ("market-operator", "KF_otori", "PV_otori-2 F_otori-2 KF_otori-2 V_otorski-2 time_value"),
    ("renewables", "N_otzbeski-2", "N_zbpski-2 N_zbrski-2 N_kvski-2 N_dzski-2 N_abski-2"),
    ("transaction-reporting", "KF_otrACERi", "N_otrACERski-2 N_otrACERpli-2 time_value"),
    ("data-centre", "KF_EDCoi", "O_EDCski-2 O_EDCpli-2 CR_EDCski-2 time_value"),
    ("data-centre", "KF_EDCi", "PV_EDCi-2 KF_EDCi-2 V_EDCski-2 time_value"),
    ("gas-transmission", "kUPV_dexi", "UPV_ppi f_i FG_ppdexi"),
    ("gas-transmission", "ck_zenij", "kUPV_zeni e_ij PDK_zenij"),
    ("gas-distribution", "PV_dpi", "PN_dpi O_dpi Z_dpi FT_dpi"),
    ("gas-market-operator", "UPV_oti", "PV_oti F_oti KF_oti V_otosti"),
    ("gas-market-operator", "KF_oti", "PV_oti-2 F_oti-2 KF_oti-2 OSR_oti-2 CT_oti-2 time_value"),
    ("gas-transaction-reporting", "KF_otri", "PN_otri-2 O_otri-2 KF_otri-2 CT_otri-2 time_value"),
]


@pytest.mark.parametrize(("method", "symbol", "terms"), SHARED)
def test_shared_formula_takes_its_own_clauses_terms(method, symbol, terms):
    assert [term.symbol for term in METHODS[method].formulas[symbol].terms] == terms.split()
