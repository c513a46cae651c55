"""One site's bill: which rules apply to it, in the order of its statement."""

from collections.abc import Sequence
from dataclasses import dataclass

from gridsettle_contracts.messages.sites import TSO
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.lines import NotCharged
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.findings import Findings, GapsElsewhere
from gridsettle_tariffs.electricity.lds_totals import Inside
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, Relief, SiteMonth
from gridsettle_tariffs.electricity.prices.provisions import Item
from gridsettle_tariffs.electricity.rules import (
    backup,
    capacity,
    connection,
    consumption,
    contract,
    demand,
    energy,
    fees,
    reactive,
    regional,
    storage,
    surcharges,
    terms_of_2013,
)
from gridsettle_tariffs.electricity.rules.net_draw import Load
from gridsettle_tariffs.electricity.units import ZERO


@dataclass(slots=True)
class SiteRules:
    """A site with everything that its rules take from the sites around it."""

    site: SiteMonth
    loads: Sequence[Load]
    relief: Relief
    consumed: consumption.Consumption | None
    inside: Inside
    host: surcharges.Host | None

    def findings(self) -> Findings:
        site = self.site
        added = surcharges.surcharges(site, self.host)
        terms_of_2013.check_backup_terms(site)
        if site.entry.role == "rds":
            regional.check_parties(site)
            yield from regional.fixed_capacity(site)
        for load in self.loads:
            if load.feed.is_nn:
                yield from energy.nn_distribution(site, load.feed, added.get(load.feed.name))
            else:
                yield from self._capacity(load)
                yield from self._energy(load.feed, added.get(load.feed.name))
                yield from self._input_overrun(load.feed)
                yield from reactive.reactive_charges(site, load.feed)
            if site.rules.output_overrun:
                for point in load.feed.points:
                    yield from connection.output_overrun(site, load.feed, point, site.rules.output_overrun)
        yield from self._whole_site(added)
        yield from terms_of_2013.generation_bonus(site)
        yield from contract.declared_notices(site)
        if site.storage:
            yield from storage.storage_notices(site, site.storage)
        if self.host:
            yield from surcharges.balance_notices(site, self.host)

    def _is_single_part(self, feed: FeedMonth) -> bool:
        return feed.single_part or (feed.is_backup and backup.follows_main(self.site))

    def _capacity(self, load: Load) -> Findings:
        site, feed, rules, role = self.site, load.feed, self.site.rules, self.site.entry.role
        yield from contract.tariff_notices(site, feed)
        if rules.reserved_capacity:
            yield from contract.booking_notices(site, feed)
        if regional.has_fixed_capacity(site, feed):
            return
        if site.storage and rules.storage_exemption:
            yield from storage.why_exempt_or_not(site, feed, rules.storage_exemption)
        if site.is_exempt:
            return
        if self._is_single_part(feed):
            clause = feed.level[Item.SINGLE_PART].clause
            yield NotCharged(Charge.CAPACITY_OVERRUN, clause, Sentence("rules:single_part_price"), feed.name)
        elif rules.demand_tariffs:
            yield from demand.demand_tariffs(site, load, rules.demand_tariffs)
            yield from demand.cautions(site, feed)
        elif role == "producer_1":
            yield from capacity.first_category(site, load, self.relief)
        elif role == "rds" and rules.regional_capacity:
            yield from regional.capacity_at_vn(site, load, rules.regional_capacity)
        elif feed.is_backup and rules.backup_measured:
            yield from backup.backup_capacity(site, load, self.loads, rules.backup_measured)
        elif role == "foreign_island" and rules.foreign_island:
            yield from capacity.foreign_island(site, load, self.relief, rules.foreign_island)
        elif rules.measured_if_unbooked and not load.capacity_kw:
            yield from capacity.unbooked(site, feed, feed.peak, rules.measured_if_unbooked)
        else:
            yield from capacity.booked(site, load, feed.days.numbers)
            yield from capacity.overrun(site, load, self.relief)

    def _energy(self, feed: FeedMonth, surcharge: surcharges.Surcharge | None) -> Findings:
        site = self.site
        if site.entry.role == "rds" and site.operator == TSO:
            if feed is site.feeds[0]:
                yield from regional.net_balance(site)
        elif self._is_single_part(feed):
            yield from energy.single_part(site, feed, self.loads)
        else:
            yield energy.network_use(site, feed, surcharge)

    def _input_overrun(self, feed: FeedMonth) -> Findings:
        """(2.9, 2.11, 4.35) A regional system pays none, unless it is under the TSO like any other site."""
        site, rules, role = self.site, self.site.rules, self.site.entry.role
        is_free = role == "rds" and (regional.has_fixed_capacity(site, feed) or site.operator != TSO)
        if is_free and not rules.regional_input_overrun:
            if term := connection.input_term(site, feed, at_meter=False):
                yield NotCharged(Charge.INPUT_OVERRUN, term.clause, Sentence("rules:regional_system_pays"), feed.name)
        elif rules.producers_without_input_overrun and role in ("producer_1", "producer_2"):
            clause = rules.producers_without_input_overrun.clause
            yield NotCharged(Charge.INPUT_OVERRUN, clause, Sentence("rules:only_customers_systems"), feed.name)
        else:
            yield from connection.input_overrun(site, feed)

    def _whole_site(self, added: dict[str, surcharges.Surcharge]) -> Findings:
        site, rules, consumed = self.site, self.site.rules, self.consumed
        added_kwh = sum((each.kwh for each in added.values()), ZERO) if rules.surcharges_on_all_energy else ZERO
        yield from consumption.system_services(site, consumed, added_kwh)
        if consumed:
            yield from consumed.notices
            if consumed.gaps is not None and consumed.gaps is not site.active_gaps:
                yield GapsElsewhere(consumed.gaps)
            if consumed.local_kwh and rules.local_consumption:
                yield from consumption.local_consumption(site, consumed.local_kwh)
            if (rules.renewables_by_energy or rules.market_operator) and site.entry.role != "rds":
                yield from consumption.prices_of_2013(site, consumed, added_kwh)
        if rules.renewables_by_input:
            yield from fees.renewables(site, self.inside.sites, self.inside.renewables_czk, rules.renewables_by_input)
        if rules.non_network:
            yield from fees.non_network(site, rules.non_network)
