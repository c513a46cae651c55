"""The market operator's price book."""

from gridsettle_contracts.values import Model
from gridsettle_tariffs.pricebooks.books import Book, Price


class ImbalanceConstants(Model):
    """(7.8)-(7.11). Their formula is in annex 8 of the market rules, so nothing here is billed from them."""

    limit_short_czk_per_mwh: Price
    """For a system imbalance of zero or less."""
    limit_long_czk_per_mwh: Price
    k_czk_per_mwh: Price
    alpha_czk_per_mwh2: Price
    beta_czk_per_mwh2: Price


class MarketBook(Book):
    registration_czk: Price
    settlement_czk_per_month: Price
    data_access_czk_per_month: Price
    trading_czk_per_mwh: Price
    trade_reporting_czk_per_month: Price | None = None
    profile_difference_czk_per_mwh: dict[str, Price]
    """By regional operator."""
    special_regime_czk_per_mwh: Price
    imbalance: ImbalanceConstants | None = None
    consumption_czk_per_mwh: Price | None = None
    """5/2012 (6.2 c)."""
    island_abroad_czk_per_mwh: Price | None = None
    """5/2012 (6.2 d)."""
    data_free_for_support: bool = False
    """5/2012 (6.2 e): a producer that uses the data only to claim support does not pay for access."""
    block_market: bool = False
    """5/2012 (6.2 g): trades on the block market count too."""
