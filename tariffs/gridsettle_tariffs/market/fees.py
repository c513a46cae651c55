"""What a participant pays the market operator for a month. A bare clause is of 13/2025 and 11/2024 alike."""

from collections.abc import Iterator
from decimal import Decimal, localcontext

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.lines import Evidence, Line
from gridsettle_contracts.months import Month
from gridsettle_tariffs.billing.bills import Bill, Finding, Period, Remark, bill_of
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.billing.money import EXACT
from gridsettle_tariffs.market.book import MarketBook
from gridsettle_tariffs.market.participant import Participant
from gridsettle_tariffs.pricebooks.books import Price
from gridsettle_tariffs.pricebooks.names import look_up

ONE = Decimal(1)


def bill_market_fees(participant: Participant, book: MarketBook) -> Bill:
    with localcontext(EXACT):
        return bill_of(participant, book, _findings(participant, book))


def _findings(participant: Participant, book: MarketBook) -> Iterator[Finding]:
    month = participant.billed_month
    if not _days(participant.balance_responsible, month) and not _days(participant.data_access, month):
        monthly = f"({book.settlement_czk_per_month.clause}) nor ({book.data_access_czk_per_month.clause})"
        yield Remark(f"The participant is not registered on any day of {month}, so it pays neither {monthly}.")
    yield from _keys_of_other_years(participant, book)
    for rule in (
        *(registration, settlement, consumption, data_access, trading, trade_reporting),
        *(profile_differences, special_regime),
    ):
        yield from rule(participant, book)


def _keys_of_other_years(participant: Participant, book: MarketBook) -> Iterator[Remark]:
    trades = participant.trades
    if trades and book.block_market and trades.block_bought_mwh is None:
        yield Remark("No trades on the block market are billed: give block_bought_mwh and block_sold_mwh, even as 0.")
    if trades and not book.block_market and (trades.block_bought_mwh or trades.block_sold_mwh):
        raise Refusal(f"trades: the price book {book.id} has no price for the block market.")
    if participant.reports_to_acer and book.trade_reporting_czk_per_month is None:
        yield Remark(f"The price book {book.id} has no price for reporting trades, so reports_to_acer costs nothing.")
    if participant.data_only_for_support and not book.data_free_for_support:
        yield Remark(
            f"The price book {book.id} frees no producer from paying for data, so data_only_for_support is void."
        )


def _days(period: Period | None, month: Month) -> int:
    return len(period.days_in(month)) if period else 0


def registration(participant: Participant, book: MarketBook) -> Iterator[Line]:
    """(7.1) Once, in the month in which a balance responsible party registers."""
    period, month = participant.balance_responsible, participant.billed_month
    if period and period.first_day and month.first_day <= period.first_day <= month.last_day:
        yield priced("registration", ONE, "registration", book.registration_czk, detail=str(period.first_day))


def settlement(participant: Participant, book: MarketBook) -> Iterator[Line]:
    """(7.2) A balance responsible party's monthly price. The text does not divide it by days."""
    if days := _days(participant.balance_responsible, participant.billed_month):
        evidence = Evidence(figures={"registered_days": Decimal(days)})
        yield priced("settlement", ONE, "month", book.settlement_czk_per_month, evidence=evidence)


def consumption(participant: Participant, book: MarketBook) -> Iterator[Line]:
    """5/2012 (6.2 c), (6.2 d) Consumed electricity, and that which went to an island abroad."""
    if participant.consumed_mwh is not None:
        price = _price_for("consumed_mwh", book.consumption_czk_per_mwh, book)
        yield priced("consumption", participant.consumed_mwh, "MWh", price)
    if participant.island_abroad_mwh is not None:
        price = _price_for("island_abroad_mwh", book.island_abroad_czk_per_mwh, book)
        yield priced("island_abroad", participant.island_abroad_mwh, "MWh", price)


def _price_for(key: str, price: Price | None, book: MarketBook) -> Price:
    if price is None:
        raise Refusal(f"{key}: the price book {book.id} has no such price for each MWh. Leave the key out.")
    return price


def data_access(participant: Participant, book: MarketBook) -> Iterator[Line]:
    """(7.3) For a month with one day or more of registration, and none as a balance responsible party."""
    month = participant.billed_month
    if participant.data_only_for_support and book.data_free_for_support:
        return
    if (days := _days(participant.data_access, month)) and not _days(participant.balance_responsible, month):
        evidence = Evidence(figures={"registered_days": Decimal(days)})
        yield priced("data_access", ONE, "month", book.data_access_czk_per_month, evidence=evidence)


def trading(participant: Participant, book: MarketBook) -> Iterator[Line]:
    """(7.4) Purchases plus sales, on the day-ahead and the intraday market."""
    if participant.trades is not None:
        figures = {name: mwh for name, mwh in participant.trades if mwh is not None}
        traded_mwh = sum(figures.values(), Decimal(0))
        yield priced("trading", traded_mwh, "MWh", book.trading_czk_per_mwh, evidence=Evidence(figures=figures))


def trade_reporting(participant: Participant, book: MarketBook) -> Iterator[Line]:
    """(7.5) The monthly price of a participant that must report its trades to ACER."""
    if book.trade_reporting_czk_per_month is None:
        return
    if participant.trades is not None and participant.reports_to_acer is None:
        raise Refusal("A participant with trades needs reports_to_acer: true or false, which decides (7.5).")
    if participant.reports_to_acer:
        yield priced("trade_reporting", ONE, "month", book.trade_reporting_czk_per_month)


def profile_differences(participant: Participant, book: MarketBook) -> Iterator[Line]:
    """(7.6) Read consumption less profiled consumption, at the region's price."""
    prices = book.profile_difference_czk_per_mwh
    for region, difference_mwh in sorted(participant.profile_difference_mwh.items()):
        price = look_up(prices, region, "region for profile differences")
        yield priced("profile_difference", difference_mwh, "MWh", price, detail=region)


def special_regime(participant: Participant, book: MarketBook) -> Iterator[Line]:
    """(7.7) Electricity settled in the special regime."""
    if participant.special_regime_mwh is not None:
        yield priced("special_regime", participant.special_regime_mwh, "MWh", book.special_regime_czk_per_mwh)
