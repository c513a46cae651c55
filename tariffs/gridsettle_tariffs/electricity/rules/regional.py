"""What a regional system pays the transmission system, or another regional one."""

from decimal import Decimal

from gridsettle_contracts.messages.lines import Deduction, Evidence
from gridsettle_contracts.messages.sites import LISTED_LDS, REGIONAL_OPERATORS, TSO
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.lines import NotCharged, priced
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.findings import Findings, Unbillable
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, SiteMonth
from gridsettle_tariffs.electricity.prices.provisions import Item, Term
from gridsettle_tariffs.electricity.results import Hold, notice
from gridsettle_tariffs.electricity.rules import capacity
from gridsettle_tariffs.electricity.rules.by_days import by_days
from gridsettle_tariffs.electricity.rules.net_draw import Load
from gridsettle_tariffs.electricity.units import ZERO, mega


def check_parties(site: SiteMonth) -> None:
    payer = site.entry.regional_operator
    if payer is None:
        raise Unbillable(Sentence("rules:rds_site_must", regional_operators=", ".join(REGIONAL_OPERATORS)))
    if site.operator == payer or site.operator not in (TSO, *REGIONAL_OPERATORS):
        raise Unbillable(Sentence("rules:operator_rds_site", tso=TSO))
    for operator in LISTED_LDS.keys() & {payer, site.operator}:
        raise Unbillable(Sentence("refused.rds_is_an_lds", operator=operator))


def has_fixed_capacity(site: SiteMonth, feed: FeedMonth) -> bool:
    """(2.2, 4.46) At VVN a regional system books nothing, unless it is under the TSO and (2.1) does not list it."""
    if site.entry.role != "rds" or feed.contract.voltage != "VVN":
        return False
    return site.operator != TSO or site.grid.fixed_price(site.entry.regional_operator, TSO) is not None


def fixed_capacity(site: SiteMonth) -> Findings:
    """(2.1, 4.46) One fixed price a month for all the handover points at VVN."""
    days = sorted({day for feed in site.feeds if has_fixed_capacity(site, feed) for day in feed.days.numbers})
    if not days:
        return
    payer = site.entry.regional_operator
    if price := site.grid.fixed_price(payer, site.operator):
        yield from by_days(site, days, Charge.CAPACITY_FIXED, Decimal(1), "month", price, split=None)
    else:
        yield NotCharged(
            Charge.CAPACITY_FIXED, "4.46", Sentence("rules:book_sets_no", payer=payer, operator=site.operator)
        )


def capacity_at_vn(site: SiteMonth, load: Load, term: Term) -> Findings:
    """(4.48) At VN a regional system pays the power that was agreed, or else its measured peak, with no overrun."""
    feed = load.feed
    if load.capacity_kw:
        yield from capacity.booked(site, load, feed.days.numbers)
    else:
        yield from capacity.unbooked(site, feed, feed.peak, term)
    yield NotCharged(Charge.CAPACITY_OVERRUN, term.clause, Sentence("rules:there_no_overrun"), feed.name)


def net_balance(site: SiteMonth) -> Findings:
    """(2.16) A regional system pays the use of the transmission system on its net balance."""
    price, export_kwh = site.feeds[0].level[Item.NETWORK_USE], site.export_kwh or ZERO
    if site.export_kwh is None:
        yield notice("balance_without_export", Hold.OPEN, clause=price.clause)
    if export_kwh > site.draw_kwh:
        yield notice("negative_balance", excess_kwh=export_kwh - site.draw_kwh, clause=price.clause)
    export = Deduction(kind="export", clause=price.clause, quantity=export_kwh, unit="kWh")
    evidence = Evidence(deductions=(export,), figures={"draw_kwh": site.draw_kwh})
    yield priced(Charge.NETWORK_USE, mega(max(site.draw_kwh - export_kwh, ZERO)), "MWh", price, evidence=evidence)
