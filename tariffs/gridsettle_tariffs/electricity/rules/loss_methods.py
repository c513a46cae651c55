"""Which method of transformer losses a meter may have, by its grid and by the methods that it had before."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from gridsettle_contracts.messages.site_terms import Transformer
from gridsettle_contracts.messages.sites import Feed, Meter, Site, in_month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.findings import Unbillable
from gridsettle_tariffs.electricity.metering.periods import Connection
from gridsettle_tariffs.electricity.metering.traces import Channels
from gridsettle_tariffs.electricity.results import Hold, Notice, notice
from gridsettle_tariffs.electricity.rules import losses
from gridsettle_tariffs.electricity.rules.parties import parties_of
from gridsettle_tariffs.electricity.rules.price_lists import PriceList


class _Tenure(NamedTuple):
    """A meter's time on a line."""

    meter: Meter
    first_day: date
    last_day: date

    def limits(self, month: str) -> object:
        return in_month(self.meter.reserved_input_kw, month), in_month(self.meter.reserved_output_kw, month)

    def last_computed(self, month: str) -> Transformer | None:
        given = self.meter.transformer
        until = min(month, self.last_day.isoformat()[:7])
        past = [each for since, each in sorted(given.items()) if since <= until] if isinstance(given, dict) else [given]
        return next((each for each in reversed(past) if each and each.is_computed), None)


def check_method(
    site: Site, feed: Feed, connection: Connection, transformer: Transformer, metered: Channels, prices: PriceList
) -> Iterator[Notice]:
    """(4.7, 4.12, 4.13) Flat losses are for a distribution system, and for a point whose losses were never computed."""
    meter, month, rules = connection.ean, connection.days.month.text, prices.grid.rules
    if site.role not in parties_of("transformer_losses", prices.system, rules):
        if transformer.loss_percent:
            raise Unbillable(Sentence("refused.flat_losses_under_tso", meter=meter))
        if transformer.is_computed:
            yield notice("losses_under_tso", meter=meter)
        return
    if transformer.loss_percent is None:
        return
    tenures = _tenures(site, feed.name)
    own = next(each for each in tenures if each.meter is connection.meter)
    if computed := _computed_before(own, tenures, month):
        if site.role not in parties_of("flat_losses_again", prices.system, rules):
            raise Unbillable(Sentence("refused.flat_after_computed_2013", meter=meter))
        if not transformer.no_cooperation:
            raise Unbillable(Sentence("refused.flat_after_computed", meter=meter))
        yield from _not_below(computed, transformer, connection, metered)
    elif ended := [each for each in tenures if _may_have_replaced(own, each) and each.last_computed(month)]:
        yield notice("flat_losses_may_follow_computed", meter=meter, earlier=ended[0].meter.ean)


def _tenures(site: Site, feed_name: str) -> list[_Tenure]:
    return [
        _Tenure(
            meter,
            max(meter.first_day or date.min, feed.first_day or date.min),
            min(meter.last_day or date.max, feed.last_day or date.max),
        )
        for feed in site.feeds
        if feed.name == feed_name
        for meter in feed.meters
    ]


def _computed_before(own: _Tenure, tenures: list[_Tenure], month: str) -> Transformer | None:
    """(4.13) The latest computed losses of a meter, or of those that it replaced from one day to the next."""
    while not (computed := own.last_computed(month)):
        ended = [
            each for each in tenures if (own.first_day - each.last_day).days == 1 and each.first_day < own.first_day
        ]
        if not ended:
            return None
        # Of several that were replaced on one day, it follows one with its limits, and if possible with its method.
        changed = own.first_day.isoformat()[:7]
        limits = own.limits(changed)
        own = min(ended, key=lambda each: (each.limits(changed) != limits, each.last_computed(month) is not None))
    return computed


def _may_have_replaced(own: _Tenure, other: _Tenure) -> bool:
    """The other was there first and is gone, or is leaving, so the entry does not show whether it is the same point."""
    return other.first_day < own.first_day and (own.first_day - other.last_day).days >= 0


def _not_below(computed: Transformer, flat: Transformer, connection: Connection, metered: Channels) -> Iterator[Notice]:
    """(4.12) Without the user's cooperation flat losses may follow computed ones, but never lower ones."""
    percent, flat_percent = computed.computed_loss_percent, flat.loss_percent or 0
    if computed.annual_load:
        percent = losses.annual_percent(computed, computed.annual_load)
    if percent is not None:
        if flat_percent < percent:
            raise Unbillable(
                Sentence("refused.flat_below_computed", meter=connection.ean, flat=flat_percent, computed=percent)
            )
        return
    # Each quarter-hour's losses are no one percentage. The month decides, and its later readings may yet turn it.
    computed_kwh = _lost_kwh(metered, losses.by_quarter_hour(metered, computed, connection.days))
    flat_kwh = _lost_kwh(metered, losses.by_percent(metered, Decimal(flat_percent)))
    if flat_kwh < computed_kwh:
        yield notice(
            "flat_below_computed", Hold.OPEN, meter=connection.ean, flat_kwh=flat_kwh, computed_kwh=computed_kwh
        )


def _lost_kwh(metered: Channels, adjusted: Channels) -> Decimal:
    lost_kwh = adjusted.draw.energy_kwh() - metered.draw.energy_kwh()
    if metered.export and adjusted.export:
        lost_kwh += metered.export.energy_kwh() - adjusted.export.energy_kwh()
    return lost_kwh
