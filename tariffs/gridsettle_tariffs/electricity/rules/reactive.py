"""The power factor, and unrequested reactive supply."""

from collections.abc import Sequence
from decimal import Decimal

from gridsettle_contracts.messages.lines import Evidence, Line
from gridsettle_contracts.messages.site_terms import PowerFactorTerms, Transformer
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.lines import NotCharged, priced
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.findings import Findings, Unbillable
from gridsettle_tariffs.electricity.metering.periods import hours_mask
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, Point, SiteMonth
from gridsettle_tariffs.electricity.metering.traces import Channels, Trace, add_channels
from gridsettle_tariffs.electricity.prices.provisions import ForRoles, Item
from gridsettle_tariffs.electricity.results import notice
from gridsettle_tariffs.electricity.rules.terms_of_2013 import brief_reactive_supply
from gridsettle_tariffs.electricity.units import ZERO, Mask, finite, mega, union
from gridsettle_tariffs.pricebooks.books import Price

_NOTHING_AGREED = PowerFactorTerms()


def reactive_charges(site: SiteMonth, feed: FeedMonth) -> Findings:
    """(4.52) Both charges bind only the listed roles, at VVN and VN of a distribution system."""
    for code, term, charge in (
        (Charge.POWER_FACTOR, site.rules.power_factor, power_factor),
        (Charge.REACTIVE_SUPPLY, site.rules.reactive_supply, reactive_supply),
    ):
        if term and site.entry.role in term.roles:
            yield from charge(site, feed, term)
        elif known := term or getattr(site.grid.other_rules, code):
            yield NotCharged(code, known.clause, Sentence("rules:does_not_apply_role"), feed.name)


def power_factor(site: SiteMonth, feed: FeedMonth, term: ForRoles) -> Findings:
    """(4.53) At each meter with its own reserved input and once for the rest, unless otherwise agreed."""
    agreed = feed.contract.power_factor or _NOTHING_AGREED
    if not agreed.billed:
        yield NotCharged(Charge.POWER_FACTOR, term.clause, Sentence("rules:parties_agreed_not"), feed.name)
        return
    rest = []
    for point in feed.points:
        if point.channels.reactive_draw is None and feed.has_readings:
            yield notice("channel_absent.power_factor", meter=point.ean)
        if agreed.at == "meter" or (agreed.at is None and point.reserved_input_kw is not None):
            yield _power_factor_at(site, feed, [point], point.ean, agreed, term)
        else:
            rest.append(point)
    if rest:
        yield _power_factor_at(site, feed, rest, None, agreed, term)


def _power_factor_at(
    site: SiteMonth, feed: FeedMonth, points: list[Point], meter: str | None, agreed: PowerFactorTerms, term: ForRoles
) -> Line | NotCharged:
    channels = feed.channels if len(points) == len(feed.points) else add_channels([each.channels for each in points])
    if channels.reactive_draw is None:
        return NotCharged(Charge.POWER_FACTOR, term.clause, Sentence("rules:there_no_reactive"), feed.name, meter)
    hours = hours_mask(site.month, agreed.hours) if agreed.hours else None
    active_kwh, reactive_kvarh = same_quarter_hours(feed, channels, channels.reactive_draw, hours)
    if not active_kwh:
        return NotCharged(Charge.POWER_FACTOR, term.clause, Sentence("rules:no_active_energy"), feed.name, meter)
    no_load_kvarh = no_load_losses_kvarh(site, points, hours)
    tangent = tg_phi(reactive_kvarh + no_load_kvarh, active_kwh)
    surcharge = ZERO if tangent <= (agreed.free_tg_phi or 0) else surcharge_of(site, tangent)
    if not surcharge:
        return NotCharged(
            Charge.POWER_FACTOR, term.clause, Sentence("rules:tg_no_surcharge", tangent=tangent), feed.name, meter
        )
    figures = {"tg_phi": tangent, "active_kwh": active_kwh, "reactive_kvarh": reactive_kvarh}
    if no_load_kvarh:
        figures["no_load_kvarh"] = no_load_kvarh
    return power_factor_price(feed, channels.draw, hours, Price(value=surcharge, clause=term.clause), figures, meter)


def same_quarter_hours(
    feed: FeedMonth, channels: Channels, reactive: Trace, hours: Mask | None
) -> tuple[Decimal, Decimal]:
    """(4.54) Active and reactive energy, over the quarter-hours in which both were measured."""
    left_out = union(channels.draw.gaps, reactive.gaps, None if hours is None else ~hours)
    if left_out is None and channels is feed.channels:
        return feed.draw_kwh, feed.reactive_draw_kvarh or ZERO
    counted = None if left_out is None else ~left_out
    return channels.draw.energy_kwh(counted), reactive.energy_kwh(counted)


def tg_phi(reactive_kvarh: Decimal, active_kwh: Decimal) -> Decimal:
    """(4.56, 4.58) Reactive over active energy, cut to three places."""
    return (reactive_kvarh * 1000 // active_kwh).scaleb(-3)


def no_load_losses_kvarh(site: SiteMonth, points: Sequence[Point], hours: Mask | None) -> Decimal:
    """(4.57) A transformer that is not compensated adds its table value for each hour of the day, pro rata by days."""
    total_kvarh = ZERO
    for point in points:
        for transformer, days in point.transformers:
            if not transformer.compensated:
                daily_hours = 24 if hours is None else Decimal(int(hours[days.window].sum())) / 4 / len(days.numbers)
                value = _no_load_value(site, transformer)
                total_kvarh += finite(value * daily_hours * len(days.numbers) / site.month.days)
    return total_kvarh


def _no_load_value(site: SiteMonth, transformer: Transformer) -> Decimal:
    """The first column is for all voltages up to its own. A rating that is not listed takes the next lower one."""
    table, primary_kv = site.grid.book.no_load_kvarh, transformer.primary_kv or ZERO
    column = next((table[kv] for kv in table if kv == max(primary_kv, min(table))), None)
    if column is None:
        raise Unbillable(Sentence("rules:table_no_load", primary_kv=primary_kv))
    lower = [rated_kva for rated_kva in column if rated_kva <= (transformer.rated_kva or ZERO)]
    return column[max(lower)] if lower else ZERO


def surcharge_of(site: SiteMonth, tangent: Decimal) -> Decimal:
    """(4.58) The surcharge of the band in which tg φ lies."""
    bands = site.grid.book.power_factor_bands
    reached = [lowest for lowest in bands if lowest <= tangent]
    return bands[max(reached)] if reached else ZERO


def power_factor_price(
    feed: FeedMonth, draw: Trace, hours: Mask | None, surcharge: Price, figures: dict[str, Decimal], meter: str | None
) -> Line:
    """(4.59, 9) u × (Pmax × the capacity price + (network use + the energy price) × W)."""
    top, energy_mwh, level = feed.highest(draw.values_w, hours), mega(draw.energy_kwh(hours)), feed.level
    booking = Item.CAPACITY_ANNUAL if feed.annual_kw and not feed.single_part else Item.CAPACITY_MONTHLY
    per_mw = level.listed(Item.POWER_FACTOR_CAPACITY if Item.POWER_FACTOR_CAPACITY in level.prices else booking).value
    use, energy = level.listed(Item.NETWORK_USE).value, level.listed(Item.POWER_FACTOR_ENERGY).value
    base_czk = mega(top.kw) * per_mw + (use + energy) * energy_mwh
    formula = f"({mega(top.kw):f} MW × {per_mw:f} + ({use:f} + {energy:f}) × {energy_mwh:f} MWh) × {surcharge.value:f}"
    evidence = Evidence(peak=top.peak, figures=figures, formula=formula)
    return priced(
        Charge.POWER_FACTOR, finite(base_czk), "Kč", surcharge, evidence=evidence, feed=feed.name, meter=meter
    )


def reactive_supply(site: SiteMonth, feed: FeedMonth, term: ForRoles) -> Findings:
    """(4.55, 4.60) Each MVArh of the reactive export channel, at any hour."""
    for point in feed.points:
        if point.channels.reactive_export is None and feed.has_readings:
            yield notice("channel_absent.reactive_supply", meter=point.ean)
    if feed.reactive_export_kvarh:
        price, free = feed.level[Item.REACTIVE_SUPPLY], brief_reactive_supply(site, feed)
        evidence = Evidence(figures={"kvarh": feed.reactive_export_kvarh}, deductions=tuple(free))
        billed_kvarh = feed.reactive_export_kvarh - sum(each.quantity for each in free)
        yield priced(Charge.REACTIVE_SUPPLY, mega(billed_kvarh), "MVArh", price, evidence=evidence, feed=feed.name)
    else:
        yield NotCharged(Charge.REACTIVE_SUPPLY, term.clause, Sentence("rules:no_reactive_supply"), feed.name)
