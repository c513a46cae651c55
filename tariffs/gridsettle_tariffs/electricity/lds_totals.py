"""What an LDS's statement takes from the sites inside it."""

from dataclasses import dataclass, field
from decimal import Decimal

from gridsettle_tariffs.electricity.metering.site_month import Relief, SiteMonth
from gridsettle_tariffs.electricity.rules.consumption import Consumption
from gridsettle_tariffs.electricity.units import ZERO, Mask, union

_MAX_NAMED = 5


@dataclass(slots=True)
class Inside:
    """Filled from the bottom of a tree up. It is empty for a site that is no LDS."""

    sites: list[SiteMonth] = field(default_factory=list)
    """Those directly connected."""
    consumption: list[Consumption] = field(default_factory=list)
    relief: list[Relief] = field(default_factory=list)
    renewables_czk: Decimal = ZERO
    unsettled: list[str] = field(default_factory=list)
    """The first few sites at any depth that were refused, or whose draw or returned energy is not known."""

    def add(self, site: SiteMonth, consumption: Consumption | None, relief: Relief) -> None:
        self.sites.append(site)
        self.consumption += [consumption] if consumption else []
        self.relief += [relief] if relief else []
        if site.feeds and site.storage and not site.storage.is_known:
            self.add_unsettled([site.entry.ean])
        if site.draw_is_in_doubt:
            self.add_unsettled([site.entry.ean])

    def add_unsettled(self, eans: list[str]) -> None:
        self.unsettled = sorted({*self.unsettled, *eans})[:_MAX_NAMED]

    @property
    def storage_gaps(self) -> Mask | None:
        """Gaps that could change whether a site is exempt, or what it drew."""
        return union(*(site.active_gaps for site in self.sites if site.storage))

    def lacks_values(self, site_count: int) -> bool:
        """Whether a Part 24 made from these sites could still change. The LDS has `site_count` in all."""
        undecided = any(site.feeds and site.storage and not site.storage.is_known for site in self.sites)
        return len(self.sites) < site_count or undecided or self.storage_gaps is not None
