"""What an LDS's statement takes from the sites inside it, and how far it can rely on that."""

from dataclasses import dataclass, field
from decimal import Decimal

from gridsettle_tariffs.electricity.findings import Findings, GapsElsewhere
from gridsettle_tariffs.electricity.received import Received
from gridsettle_tariffs.electricity.results import Hold, Notice
from gridsettle_tariffs.electricity.rules.consumption import Consumption
from gridsettle_tariffs.electricity.site_month import Relief, SiteMonth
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
    """The first few sites at any depth that were refused, or whose returned energy is not known."""

    def add(self, site: SiteMonth, consumption: Consumption | None, relief: Relief) -> None:
        self.sites.append(site)
        self.consumption += [consumption] if consumption else []
        self.relief += [relief] if relief else []
        if site.feeds and site.storage and not site.storage.is_known:
            self.add_unsettled([site.entry.ean])

    def add_unsettled(self, eans: list[str]) -> None:
        self.unsettled = sorted({*self.unsettled, *eans})[:_MAX_NAMED]

    @property
    def storage_gaps(self) -> Mask | None:
        """Gaps that could change whether a site is exempt, or what it drew."""
        return union(*(site.active_gaps for site in self.sites if site.storage))

    def notices(self) -> Findings:
        if self.unsettled:
            text = f"Sites inside this system cannot be settled yet, and may change it: {', '.join(self.unsettled)}."
            yield Notice("site_inside_unsettled", text, Hold.OPEN)

    def deduction_notices(self, lds: SiteMonth, received: Received) -> Findings:
        """For an LDS whose deductions come from its own sites, and not from a received Part 24."""
        if lds.rules.lds_storage_draw and (gaps := self.storage_gaps) is not None:
            yield GapsElsewhere(gaps)
        report = received.report(23, lds.entry.ean)
        if report and report.conflict:
            yield Notice("summary_conflict", report.conflict, Hold.OPEN)
        awaited = any("part23" in site.entry.expects and site.entry.role != "lds" for site in self.sites)
        if report is None and lds.rules.part24 and (awaited or "part23" in lds.entry.expects):
            yield expected(23, lds.entry.ean)


def expected(part: int, system: str) -> Notice:
    return Notice(f"part{part}_expected", f"Part {part} for the system {system} has not arrived.", Hold.EXPECTED)
