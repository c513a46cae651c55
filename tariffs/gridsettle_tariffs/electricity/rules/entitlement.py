"""Entries that ask for what a clause does not give to their role or grid. They are valid, but cannot be settled."""

from gridsettle_contracts.messages.sites import LISTED_LDS
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.findings import Unbillable
from gridsettle_tariffs.electricity.mends import Mend, Mended
from gridsettle_tariffs.electricity.metering.site_month import SiteMonth
from gridsettle_tariffs.electricity.prices.provisions import Item
from gridsettle_tariffs.electricity.results import notice


def check_contract(site: SiteMonth) -> None:
    """(2.2, 4.45, 4.48, 4.51) Inside an LDS all prices are maxima (4.3), so anyone may be given lower ones there."""
    role, quality = site.entry.role, site.rules.quality_prices
    if site.feeds and not site.is_named_by("connection"):
        raise Unbillable(Sentence("refused.island_under_tso"))
    for feed in site.feeds:
        if feed.single_part and not site.is_named_by("single_part"):
            clause = feed.level[Item.SINGLE_PART].clause
            raise Unbillable(Sentence("refused.single_part", role=role, clause=clause))
        in_lds = site.operator.isdigit() or site.operator in LISTED_LDS
        if feed.level.lowered and quality and not (in_lds or site.is_named_by("quality_prices")):
            raise Unbillable(Sentence("refused.quality_prices", role=role, clause=quality.clause))


def drop_balancing_of_systems(site: SiteMonth) -> None:
    """(2.7, 4.31, 4.32) What a system itself delivered comes off neither its own draw nor that of the LDS above."""
    term = site.rules.balancing
    if site.delivered and term and not site.is_named_by("balancing"):
        site.delivered = None
        site.notices.append(notice("balancing_of_a_system", clause=term.clause))
        site.mended.append(Mended(Mend.BALANCING, term.clause))
