"""The prices for each MWh that a feed draws: network use, the single-part price, and the prices at NN."""

from collections.abc import Sequence
from decimal import Decimal

from gridsettle_contracts.messages.lines import Evidence, Line
from gridsettle_contracts.messages.site_terms import NnTariff
from gridsettle_contracts.messages.sites import TSO
from gridsettle_contracts.sentences.sentence import FeedName, Sentence
from gridsettle_tariffs.billing.lines import NotCharged, priced
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.findings import Findings, Unbillable
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, SiteMonth
from gridsettle_tariffs.electricity.prices.nn_rates import NnRate
from gridsettle_tariffs.electricity.prices.nn_terms import NnTerms
from gridsettle_tariffs.electricity.prices.provisions import Item
from gridsettle_tariffs.electricity.results import Hold, Notice, notice
from gridsettle_tariffs.electricity.rules import backup, breaker_fee, nn_ceiling
from gridsettle_tariffs.electricity.rules.net_draw import Load
from gridsettle_tariffs.electricity.rules.surcharges import Surcharge
from gridsettle_tariffs.electricity.units import ZERO, mega
from gridsettle_tariffs.pricebooks.books import Price

LOW_TARIFF = "low tariff"


def network_use(site: SiteMonth, feed: FeedMonth, surcharge: Surcharge | None) -> Line:
    """(2.16, 4.42 to 4.44, 4.47) All energy drawn, at each voltage's price. Other systems at VVN have their own."""
    other_system = site.entry.role == "rds" or (site.entry.role == "foreign_island" and site.rules.foreign_island)
    regional = other_system and feed.contract.voltage == "VVN" and site.operator != TSO
    price = feed.level[Item.REGIONAL_NETWORK_USE if regional else Item.NETWORK_USE]
    return _per_mwh(Charge.NETWORK_USE, feed, feed.draw_kwh, price, surcharge)


def single_part(site: SiteMonth, feed: FeedMonth, loads: Sequence[Load]) -> Findings:
    """(4.45, 4.16.3) One price for each MWh, in place of capacity and network use."""
    price, draw_kwh = feed.level[Item.SINGLE_PART], feed.draw_kwh
    periods = backup.at_network_use(site, feed, loads) if feed.is_backup else None
    if periods is None:
        yield NotCharged(Charge.NETWORK_USE, price.clause, Sentence("rules:single_part_price_includes"), feed.name)
    else:
        inside_kwh = feed.channels.draw.energy_kwh(periods)
        top = feed.highest(feed.channels.draw.values_w, periods)
        evidence = Evidence(
            peak=top.peak,
            limit_kw=backup.main_capacity_kw(loads),
            figures={"draw_kwh": draw_kwh},
            formula=f"{inside_kwh:f} kWh were drawn while standing in ({backup.clause_at(site, top.slot)})",
        )
        use = feed.level[Item.NETWORK_USE]
        yield priced(Charge.NETWORK_USE, mega(inside_kwh), "MWh", use, evidence=evidence, feed=feed.name)
        draw_kwh -= inside_kwh
    yield _per_mwh(Charge.SINGLE_PART, feed, draw_kwh, price)


def nn_distribution(site: SiteMonth, feed: FeedMonth, surcharge: Surcharge | None) -> Findings:
    """(4.3) A regulated rate, or the LDS's own tariff up to that rate. With neither, the statement stays open."""
    clause, terms = site.rules.lds_prices.clause if site.rules.lds_prices else "4.3", feed.nn_terms or NnTerms()
    own, rate, low_kwh = terms.own, terms.rate, low_tariff_kwh(site, feed)
    yield from nn_ceiling.check(site, feed, terms, clause, has_low=bool(low_kwh))
    if own:
        yield from _nn_energy(feed, own, clause, _low_under_own(site, feed, own, clause), surcharge)
        if rate and rate.prices.low_per_mwh is not None and low_kwh is None and not feed.registers:
            yield notice("low_tariff_not_declared", rate=rate.name)
    elif rate:
        yield from _nn_energy(feed, rate.prices, rate.clause, low_kwh, surcharge)
    else:
        text = Sentence("nn_prices_absent", feed=FeedName(feed.name))
        yield Notice.of(text, Hold.OPEN)
        yield NotCharged(Charge.NETWORK_USE, clause, text, feed.name)
        return
    if exempt := breaker_fee.exemption(site, feed):
        yield exempt
    elif own and not (own.regulated_fee and rate):
        if own.regulated_fee:
            raise Unbillable(Sentence("rules:regulated_fee_needs", clause=clause))
        yield from breaker_fee.of_own_tariff(site, feed, own, clause)
        if rate and own.per_month is None and own.per_ampere is None:
            yield notice("nn_fee_not_billed", rate=rate.name)
    elif rate:
        yield from breaker_fee.of_rate(site, feed, rate)


def low_tariff_kwh(site: SiteMonth, feed: FeedMonth) -> Decimal | None:
    """The part of an NN feed's draw in the low tariff, from its registers or as declared. None if it is not known."""
    declared = site.declared
    if feed.registers and not feed.registers.lacks_low:
        return feed.registers.total_low_kwh
    if feed.lacks_a_register:
        return None
    if not declared.low_tariff_kwh and declared.high_tariff_kwh is None:
        return None
    if max(declared.low_tariff_kwh, declared.high_tariff_kwh or ZERO) > feed.draw_kwh and site.active_gaps is None:
        raise Unbillable(Sentence("rules:low_tariff_kwh"))
    rest_kwh = max(feed.draw_kwh - (declared.high_tariff_kwh or ZERO), ZERO)
    return min(declared.low_tariff_kwh, feed.draw_kwh) if declared.low_tariff_kwh else rest_kwh


def _low_under_own(site: SiteMonth, feed: FeedMonth, own: NnTariff, clause: str) -> Decimal | None:
    """Under an LDS's own tariff, a low tariff that is not declared is zero. A register that is not read is not."""
    if site.declared.low_tariff_kwh and own.low_per_mwh is None:
        raise Unbillable(Sentence("rules:low_tariff_kwh_needs", clause=clause))
    low_kwh = low_tariff_kwh(site, feed)
    return ZERO if low_kwh is None and not feed.registers else low_kwh


def _nn_energy(
    feed: FeedMonth,
    prices: NnTariff | NnRate,
    clause: str,
    low_kwh: Decimal | None,
    surcharge: Surcharge | None,
) -> Findings:
    """With one tariff, both registers count at its price."""
    high_kwh = feed.draw_kwh
    if feed.lacks_a_register or (prices.low_per_mwh is not None and low_kwh is None and feed.draw_kwh):
        text = Sentence("low_tariff_unknown", feed=FeedName(feed.name))
        yield Notice.of(text, Hold.OPEN)
        yield NotCharged(Charge.NETWORK_USE, clause, text, feed.name)
        return
    if prices.low_per_mwh is not None and low_kwh:
        price, high_kwh = Price(value=prices.low_per_mwh, clause=clause), high_kwh - low_kwh
        yield _per_mwh(Charge.NETWORK_USE, feed, low_kwh, price, detail=LOW_TARIFF)
    yield _per_mwh(Charge.NETWORK_USE, feed, high_kwh, Price(value=prices.per_mwh, clause=clause), surcharge)


def breaker_amperes(site: SiteMonth, feed: FeedMonth, clause: str) -> Decimal:
    """(5.2) The amperes by which a feed is billed."""
    return breaker_fee.amperes_of(breaker_fee.breaker_of(site, feed, clause))


def _per_mwh(
    code: str,
    feed: FeedMonth,
    energy_kwh: Decimal,
    price: Price,
    surcharge: Surcharge | None = None,
    detail: str | None = None,
) -> Line:
    figures = {"draw_kwh": feed.draw_kwh}
    if losses_kwh := sum([point.losses_kwh for point in feed.points]):
        figures["of_which_transformer_losses_kwh"] = losses_kwh
    if energy_kwh != feed.draw_kwh:
        figures["on_another_line_kwh"] = feed.draw_kwh - energy_kwh
    if surcharge:
        figures["surcharge_kwh"] = surcharge.kwh
        energy_kwh += surcharge.kwh
    evidence = Evidence(figures=figures, formula=surcharge.formula if surcharge else None)
    return priced(code, mega(energy_kwh), "MWh", price, evidence=evidence, feed=feed.name, detail=detail)
