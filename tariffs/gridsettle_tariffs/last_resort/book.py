"""The supplier of last resort's price book."""

from gridsettle_tariffs.pricebooks.books import Book, Price


class LastResortBook(Book):
    max_surcharge_czk_per_mwh: Price
    """C_DPIvsOR."""
    max_standing_czk_per_month: Price
    """C_DPIfs."""
    imbalance_multiple: Price
    """Of the system's extra cost of imbalance, in C_DPIvsORo."""
    credit_risk_czk_per_mwh: Price
    """C_DPIvsORkr."""
