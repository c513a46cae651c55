"""Every method, by the name that an input file gives."""

from gridsettle_tariffs.derivation import allowed_costs
from gridsettle_tariffs.derivation.electricity import (
    data_centre,
    distribution_corrections,
    distribution_prices,
    distribution_profit,
    distribution_revenue,
    market_operator,
    renewables,
    system_services,
    third_period,
    transaction_reporting,
    transmission,
)
from gridsettle_tariffs.derivation.gas import adopted_prices, equipment, transmission_corrections
from gridsettle_tariffs.derivation.gas import distribution as gas_distribution
from gridsettle_tariffs.derivation.gas import market_operator as gas_operator
from gridsettle_tariffs.derivation.gas import transmission as gas_transmission
from gridsettle_tariffs.derivation.methods import Method, Text

DECREE = Text("decree 13/2025", range(2026, 2031))
GAS_DECISION = Text("decision 5/2017", range(2016, 2019))
GAS_PRICES = Text("decision 5/2017", range(2018, 2019))
"""Its parts hold for one year, and only its annexes for the whole period."""
DECISION_2013 = Text("decision 5/2012", range(2013, 2014))
THIRD_PERIOD = Text("the third period's formula", range(2010, 2016))

_METHODS = (
    Method(
        "transmission",
        "Electricity transmission",
        DECREE,
        ("c_perci_month", "c_pepsi", "c_pei", "RPRK_month"),
        transmission.FORMULAS,
        rate_places=2,
    ),
    Method("system-services", "System services", DECREE, ("c_ssi",), system_services.FORMULAS),
    Method(
        "distribution",
        "Electricity distribution",
        DECREE,
        (
            *("c_dVVNerci_month", "cm_dVVNerci", "c_dVVNepzi", "single_part_VVN", "c_dVVNei"),
            *("c_dVNerci_month", "cm_dVNerci", "c_dVNepzi", "single_part_VN", "c_dVNei"),
            *("c_dNNepzi", "c_dNNei"),
        ),
        [
            *distribution_prices.FORMULAS,
            *distribution_revenue.FORMULAS,
            *distribution_corrections.FORMULAS,
            *distribution_profit.FORMULAS,
        ],
        rate_places=2,
    ),
    Method(
        "market-operator",
        "The market operator in electricity",
        DECREE,
        ("c_otzui", "c_otori", "c_otpozi"),
        market_operator.FORMULAS,
        rate_places=2,
    ),
    Method("renewables", "The renewables component", DECREE, ("c_vozkiMW", "c_vozkiA"), renewables.FORMULAS),
    Method("transaction-reporting", "Reporting of trades", DECREE, ("r_oti",), transaction_reporting.FORMULAS),
    Method("data-centre", "The data centre", DECREE, ("c_EDCi",), data_centre.FORMULAS, rate_places=2),
    Method(
        "third-period-transmission",
        "Electricity transmission",
        THIRD_PERIOD,
        ("c_perci", "c_perci_month", "c_pepsi", "c_pei", "RPRK_month"),
        third_period.FORMULAS,
    ),
    Method(
        "gas-transmission",
        "Gas transmission",
        GAS_DECISION,
        ("ck_henij", "ck_zenij", "ck_zexij", "cv_zexij", "cUPV_dexi_share", "vUPV_dexi_share"),
        [*gas_transmission.FORMULAS, *transmission_corrections.FORMULAS],
    ),
    Method("gas-distribution", "Gas distribution", GAS_DECISION, ("UPV_dpi",), gas_distribution.FORMULAS),
    Method(
        "gas-equipment",
        "Acquired or leased gas equipment",
        GAS_DECISION,
        ("regulated_value", "regulated_rent"),
        equipment.FORMULAS,
        rounds_inputs=False,
    ),
    Method("gas-market-operator", "The market operator in gas", GAS_DECISION, ("s_oti",), gas_operator.FORMULAS),
    Method(
        "gas-transaction-reporting",
        "Reporting of gas trades",
        GAS_DECISION,
        ("r_oti",),
        gas_operator.REPORTING_FORMULAS,
    ),
    *(
        Method(name, title, text, ("allowed_costs", "highest_price"), formulas, rounds_inputs=False)
        for name, title, text, formulas in (
            ("last-resort-2013", "Last-resort supply of electricity", DECISION_2013, allowed_costs.LAST_RESORT_2013),
            ("gas-last-resort", "Last-resort supply of gas", GAS_PRICES, allowed_costs.GAS_LAST_RESORT),
            ("gas-isolated-system", "An isolated gas system", GAS_PRICES, allowed_costs.GAS_ISOLATED_SYSTEM),
        )
    ),
    Method("gas-local-system", "A local gas system", GAS_PRICES, ("local_price",), adopted_prices.LOCAL_SYSTEM),
    Method("gas-successor", "A gas operator's successor", GAS_PRICES, ("successor_price",), adopted_prices.SUCCESSOR),
)

METHODS = {method.name: method for method in _METHODS}
