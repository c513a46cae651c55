"""The supplier of last resort's price book."""

from typing import Literal

from gridsettle_tariffs.billing.bills import Day
from gridsettle_tariffs.pricebooks.books import Book, Price


class LastResortBook(Book):
    method: Literal["day_ahead", "not_at_hand", "allowed_costs"] = "day_ahead"
    """How electricity is priced: by Part 20, by an annex that we lack, or by the supplier from its costs."""
    hourly_prices_until: Day | None = None
    """The last day for which the day-ahead market had one price an hour."""
    max_surcharge_czk_per_mwh: Price | None = None
    """C_DPIvsOR."""
    max_standing_czk_per_month: Price | None = None
    """C_DPIfs."""
    imbalance_multiple: Price | None = None
    """Of the system's extra cost of imbalance, in C_DPIvsORo."""
    credit_risk_czk_per_mwh: Price | None = None
    """C_DPIvsORkr."""
