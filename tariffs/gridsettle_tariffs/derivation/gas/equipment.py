"""Annexes 6 and 7: the regulated value and rent of acquired gas equipment. The text gives them no symbols."""

from decimal import Decimal

from gridsettle_tariffs.derivation.arithmetic import (
    ZERO,
    over_years,
    total,
)
from gridsettle_tariffs.derivation.formulas import Unmet, stated
from gridsettle_tariffs.derivation.units import (
    ByYear,
    Count,
    Czk,
    PercentShare,
)

_PAYBACK_YEARS = range(1, 16)
_OPERATING_SHARE = Decimal("0.012")
_INFLATION = Decimal("1.025")
_LIFE_YEARS = 40
_INTEREST = Decimal("0.011")


def margin(t: int, sales: ByYear[Czk], loss_costs: ByYear[Czk], usual_price: Czk) -> Czk:
    """Annex 6: Sales less operating costs and losses. Sales are given in the first year's prices."""
    return sales[t] * _INFLATION ** (t - 1) - _OPERATING_SHARE * usual_price - loss_costs[t]


def break_even_value(
    margin: ByYear[Czk], tax_depreciation: ByYear[PercentShare], tax_rate: PercentShare, discount_rate: PercentShare
) -> Czk:
    """Annex 6: Outlay whose net present value over 15 years is zero.

    Book depreciation leaves profit and returns to the cash flow, so a year brings its margin after tax, plus the tax
    that depreciating the outlay saves. That is linear in the outlay, and the text's iteration has this exact limit.
    """
    discount = {t: (1 + discount_rate / 100) ** (1 - t) for t in _PAYBACK_YEARS}
    earned = total(margin[t] * (1 - tax_rate / 100) * discount[t] for t in _PAYBACK_YEARS)
    tax_saved = total(tax_depreciation[t] / 100 * tax_rate / 100 * discount[t] for t in _PAYBACK_YEARS)
    if total(tax_depreciation[t] for t in _PAYBACK_YEARS) > 100:
        raise Unmet("tax depreciation adds up to more than 100 %")
    return earned / (1 - tax_saved)


def regulated_value(break_even_value: Czk, usual_price: Czk) -> Czk:
    """Annex 6: Regulated value, from zero up to the usual price."""
    return max(min(break_even_value, usual_price), ZERO)


def connection_value(usual_price: Czk, connection_share: PercentShare) -> Czk:
    """Annex 6: Regulated value of a lone service pipe, the simplified way."""
    return usual_price * connection_share / 100


def purchase_value(regulated_value: Czk, rent_paid_before: Czk) -> Czk:
    """Annex 6: Regulated value less the regulated rent paid before the purchase."""
    return max(regulated_value - rent_paid_before, ZERO)


def yearly_depreciation(regulated_value: Czk) -> Czk:
    """Annex 6: Depreciation over 40 years."""
    return regulated_value / _LIFE_YEARS


def lease_profit(t: int, regulated_value: Czk, yearly_depreciation: Czk, lease_years: ByYear[Count]) -> Czk:
    """Annex 6: Interest on the residual value."""
    return max(regulated_value - lease_years[t] * yearly_depreciation, ZERO) * _INTEREST


def regulated_rent(yearly_depreciation: Czk, lease_profit: ByYear[Czk]) -> Czk:
    """Annex 6: Yearly regulated rent, with the mean profit of 2016-2018."""
    return yearly_depreciation + over_years(lease_profit, 2016, 2018) / 3


def recognised_price(price_paid: Czk, purchase_value: Czk) -> Czk:
    """Annex 7: What was paid, up to the regulated amount."""
    return min(price_paid, purchase_value)


_RENT = {"recognised_price": "recognised_rent", "price_paid": "rent_paid", "purchase_value": "regulated_rent"}

FORMULAS = [
    *stated("Annex 6 A.1", break_even_value),
    *stated("Annex 6 A.2", margin, keyed_by="sales"),
    *stated("Annex 6 A.2", regulated_value),
    *stated("Annex 6 A.4", connection_value),
    *stated("Annex 6 A.6", purchase_value),
    *stated("Annex 6 B.1", regulated_rent, yearly_depreciation, lease_profit),
    *stated("Annex 7 (4)", recognised_price),
    *stated("Annex 7 (5)", recognised_price, read=_RENT),
]
