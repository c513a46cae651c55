"""What an LDS may add to its sites' energy, and the balance from which its losses follow."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from gridsettle_contracts.messages.sites import Site, in_month
from gridsettle_tariffs.electricity.findings import Findings, GapsElsewhere
from gridsettle_tariffs.electricity.mends import Mend, Mended
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, SiteMonth
from gridsettle_tariffs.electricity.prices.provisions import Figure, Term
from gridsettle_tariffs.electricity.results import Hold, notice
from gridsettle_tariffs.electricity.units import ZERO, Mask, finite, union


@dataclass(frozen=True, slots=True)
class Host:
    """An LDS as the sites inside it see it."""

    entry: Site
    voltages: frozenset[str]
    """Those of its own feeds."""
    inflow_kwh: Decimal
    """Its draw from above and its sites' export."""
    outflow_kwh: Decimal
    """Its sites' draw and its export to the system above."""
    drawn_kwh: Decimal
    """Its sites' draw."""
    gaps: Mask | None
    unknown: str | None
    """A site whose energy is not known, so that the balance is not."""


class Surcharge(NamedTuple):
    kwh: Decimal
    formula: str


def host_of(entry: Site, lds: SiteMonth | None, inside: dict[str, SiteMonth | None]) -> Host:
    known = [site for site in inside.values() if site and site.draw_is_known]
    unknown = (ean for ean, site in {entry.ean: lds, **inside}.items() if not (site and _is_metered(site)))
    drawn_kwh = sum((site.draw_kwh for site in known), ZERO)
    return Host(
        entry=entry,
        voltages=frozenset(feed.voltage for feed in ([each.contract for each in lds.feeds] if lds else entry.feeds)),
        inflow_kwh=sum((site.export_kwh or ZERO for site in known), lds.draw_kwh if lds else ZERO),
        outflow_kwh=drawn_kwh + (lds.export_kwh or ZERO if lds else ZERO),
        drawn_kwh=drawn_kwh,
        gaps=union(lds.active_gaps if lds else None, *(site.active_gaps for site in known)),
        unknown=next(unknown, None),
    )


def _is_metered(site: SiteMonth) -> bool:
    """(4.5) A plant's export enters the LDS, so without that channel the losses would come out too low."""
    feeds_in = site.entry.role in ("producer_1", "producer_2", "storage") or site.storage is not None
    return (
        site.draw_is_known and not site.draw_is_in_doubt and not (feeds_in and site.feeds and site.export_kwh is None)
    )


def surcharges(site: SiteMonth, host: Host | None) -> dict[str, Surcharge]:
    """(4.4, 4.5) By feed, for the roles that bear them."""
    added = _asked_for(site, host) if host else {}
    if added and not site.is_named_by("surcharges"):
        terms = (site.rules.transformation_surcharge, site.rules.loss_surcharge)
        site.mended.append(Mended(Mend.SURCHARGE, ", ".join(term.clause for term in terms if term)))
        return {}
    return added


def _asked_for(site: SiteMonth, host: Host) -> dict[str, Surcharge]:
    """(4.6) An LDS asks for at most one of the two in a month."""
    kind, rules = in_month(host.entry.surcharge, site.month.text), site.rules
    if kind == "transformation" and rules.transformation_surcharge and ("VN" in host.voltages or not host.voltages):
        feeds = [feed for feed in site.feeds if feed.contract.transformed]
        return {feed.name: after_transformation(feed, rules.transformation_surcharge) for feed in feeds}
    if kind == "losses" and rules.loss_surcharge and host.unknown is None:
        return {feed.name: share_of_losses(feed, host, rules.loss_surcharge) for feed in _sharing_losses(site, host)}
    return {}


def after_transformation(feed: FeedMonth, term: Figure) -> Surcharge:
    """(4.4) An LDS at VN adds 2 % to what it supplies after a transformation to another VN voltage."""
    added_kwh = feed.draw_kwh * term.value / 100
    return Surcharge(added_kwh, f"({term.clause}) adds {term.value:f} % of {feed.draw_kwh:f} kWh")


def share_of_losses(feed: FeedMonth, host: Host, term: Term) -> Surcharge:
    """(4.5) An LDS's inflow less its outflow, shared out by each site's part in all that is drawn from it."""
    losses_kwh = max(host.inflow_kwh - host.outflow_kwh, ZERO)
    added_kwh = finite(losses_kwh * feed.draw_kwh / host.drawn_kwh) if host.drawn_kwh else ZERO
    balance = f"({host.inflow_kwh:f} in - {host.outflow_kwh:f} out)"
    return Surcharge(added_kwh, f"({term.clause}) adds {balance} kWh × {feed.draw_kwh:f} / {host.drawn_kwh:f}")


def _sharing_losses(site: SiteMonth, host: Host) -> Sequence[FeedMonth]:
    """The feeds at the LDS's own voltage, which may be any while that is not known."""
    feeds = [feed for feed in site.feeds if not feed.contract.transformed]
    return [feed for feed in feeds if feed.contract.voltage in host.voltages or not host.voltages]


def balance_notices(site: SiteMonth, host: Host) -> Findings:
    """(4.5, 4.12) A share of losses needs the whole balance, and flat losses may not push outflow past inflow."""
    term = site.rules.loss_surcharge if site.is_named_by("surcharges") else None
    shares = term and in_month(host.entry.surcharge, site.month.text) == "losses" and _sharing_losses(site, host)
    if term and shares and host.unknown:
        yield notice("lds_balance_unknown", Hold.OPEN, clause=term.clause, site=host.unknown)
    elif shares and host.gaps is not None:
        yield GapsElsewhere(host.gaps)
    elif host.gaps is None and host.unknown != host.entry.ean and host.outflow_kwh > host.inflow_kwh:
        flat = any(each.loss_percent for feed in site.feeds for point in feed.points for each, _ in point.transformers)
        if flat:
            yield notice("losses_above_inflow", out_kwh=host.outflow_kwh, in_kwh=host.inflow_kwh)
        elif shares:
            yield notice("negative_losses", out_kwh=host.outflow_kwh, in_kwh=host.inflow_kwh)
