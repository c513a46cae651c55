"""Portals often export values with the transformer's losses already added. Adding them again would overcharge."""

from collections.abc import Iterator
from decimal import Decimal

from gridsettle.settlement.inputs import Inputs
from gridsettle_contracts.errors import Problem
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.sites import Meter, Site, Transformer, in_month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.rules.losses import factor_included


def doubled_losses(inputs: Inputs) -> Iterator[Problem]:
    """A warning for each meter that has `loss_percent`, and whose every value is a multiple of one plus it."""
    for site in inputs.sites:
        for meter in (meter for feed in site.feeds for meter in feed.meters) if isinstance(site, Site) else ():
            if factor := _factor_included(meter, inputs):
                file, row = inputs.places.get(site.ean, (None, None))
                cause = Sentence("meters:every_value_multiple", ean=meter.ean, factor=factor)
                yield Problem(cause, file, row, Sentence("meters:if_portal_added"))


def _factor_included(meter: Meter, inputs: Inputs) -> Decimal | None:
    for month, by_key in inputs.series.items():
        transformer: Transformer | None = in_month(meter.transformer, month.text) if meter.transformer else None
        series = by_key.get((meter.ean, Channel.IMPORT))
        if series and transformer and (factor := factor_included(series.values_w, transformer)):
            return factor
    return None
