"""What only decision 5/2012 has, and only for a site whose entry asks for it. Its clauses are that decision's."""

from decimal import Decimal

from gridsettle_contracts.messages.lines import Deduction, Evidence
from gridsettle_contracts.messages.site_terms import BackupTerms
from gridsettle_contracts.messages.sites import TSO, in_month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.lines import NotCharged, priced
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.findings import Findings, Unbillable
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, SiteMonth
from gridsettle_tariffs.electricity.prices.provisions import Figure, Item, Term
from gridsettle_tariffs.electricity.units import ZERO, mega
from gridsettle_tariffs.pricebooks.books import Price

_MOST_FREE_TG_PHI = Decimal("0.0448")
"""(8.9) That of cos φ = 0.999, rounded up."""


def _required(site: SiteMonth, term: Term | None, key: str) -> Term:
    if term is None:
        where = (
            Sentence("rules:under_2", tso=TSO) if site.operator == TSO else Sentence("rules:in_month", month=site.month)
        )
        raise Unbillable(Sentence("rules:term_distribution_book", key=key, id=site.grid.book.id, where=where))
    return term


def generation_bonus(site: SiteMonth) -> Findings:
    """(1.1 to 1.4) The operator pays for each MWh by the plant's voltage, but for none that has a feed-in tariff."""
    declared = site.declared
    if not declared.bonus_kwh:
        return
    term = _required(site, site.rules.generation_bonus, "bonus_kwh")
    voltages = {feed.contract.voltage for feed in site.feeds}
    voltage = declared.bonus_voltage or (min(voltages) if len(voltages) == 1 else None)
    if voltage not in voltages:
        raise Unbillable(Sentence("rules:give_bonus_voltage", clause=term.clause))
    price = site.grid.level("all", str(voltage))[Item.GENERATION_BONUS]
    feed_in = Deduction(kind="feed_in_tariff", clause="1.4", quantity=declared.feed_in_kwh, unit="kWh")
    evidence = Evidence(
        figures={"declared_kwh": declared.bonus_kwh}, deductions=(feed_in,) if declared.feed_in_kwh else ()
    )
    bonus, energy_mwh = Price(value=-price.value, clause=price.clause), mega(declared.bonus_kwh - declared.feed_in_kwh)
    yield priced(Charge.GENERATION_BONUS, energy_mwh, "MWh", bonus, evidence=evidence)


def brief_reactive_supply(site: SiteMonth, feed: FeedMonth) -> list[Deduction]:
    """(8.9) Supply of up to 90 seconds, at a power factor of 0.999 or more, is free.

    Quarter-hours cannot show it, so it is declared. Every feed has the same price, so it comes off them in order.
    """
    declared_kvarh = site.declared.brief_reactive_kvarh
    if not declared_kvarh:
        return []
    term = _required(site, site.rules.brief_reactive_supply, "brief_reactive_kvarh")
    billed = [each for each in site.feeds if not each.is_nn]
    supplied = [each.reactive_export_kvarh or ZERO for each in billed]
    most_kvarh = min(sum(supplied, ZERO), _MOST_FREE_TG_PHI * (site.draw_kwh + (site.export_kwh or ZERO)))
    if declared_kvarh > most_kvarh and site.gaps is None:
        raise Unbillable(
            Sentence("rules:brief_reactive_kvarh", declared_kvarh=declared_kvarh, limit=most_kvarh, clause=term.clause)
        )
    place = [each.name for each in billed].index(feed.name)
    kvarh = min(min(declared_kvarh, most_kvarh) - sum(supplied[:place], ZERO), supplied[place])
    return [Deduction(kind="brief_supply", clause=term.clause, quantity=kvarh, unit="kVArh")] if kvarh > 0 else []


def backup_terms_of(site: SiteMonth, feed: FeedMonth) -> BackupTerms | None:
    """Those in force. Empty ones end an agreement."""
    agreed = in_month(feed.contract.backup_terms, site.month.text)
    return agreed if agreed and agreed != BackupTerms() else None


def check_backup_terms(site: SiteMonth) -> None:
    """An agreement that no rule would apply must not pass for one that was billed."""
    for feed in site.feeds:
        if backup_terms_of(site, feed):
            term = _required(site, site.rules.agreed_backup, "backup_terms")
            if feed.single_part or site.entry.role in ("producer_1", "rds"):
                raise Unbillable(Sentence("rules:backup_terms_replace", name=feed.name, clause=term.clause))


def agreed_backup(site: SiteMonth, feed: FeedMonth, agreed: BackupTerms) -> Findings:
    """(4.12) The parties may put a fixed power in place of the backup's peak, and their own price on either."""
    term = _required(site, site.rules.agreed_backup, "backup_terms")
    listed = feed.level[Item.CAPACITY_MONTHLY].value
    price = Price(value=listed if agreed.capacity_monthly is None else agreed.capacity_monthly, clause=term.clause)
    if agreed.capacity_kw is None:
        code, power_kw, evidence = Charge.CAPACITY_MEASURED, feed.peak.kw, Evidence(peak=feed.peak.peak)
    else:
        code, power_kw, evidence = Charge.CAPACITY_MONTHLY, agreed.capacity_kw, Evidence()
    if power_kw and price.value:
        yield priced(code, mega(power_kw), "MW", price, evidence=evidence, feed=feed.name, detail="as agreed")
    else:
        yield NotCharged(code, term.clause, Sentence("rules:agreed_terms_backup"), feed.name)


def agreed_outage_limit(site: SiteMonth, term: Figure) -> Figure:
    """(4.18) The parties may agree another number of hours a month than 48."""
    hours = in_month(site.entry.forced_outage_hours, site.month.text)
    if hours is None or hours == term.value:
        return term
    return Figure(value=hours, clause=_required(site, site.rules.agreed_forced_outage, "forced_outage_hours").clause)
