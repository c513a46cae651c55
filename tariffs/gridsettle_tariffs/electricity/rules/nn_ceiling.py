"""(4.3) An LDS's prices at NN are at most the regulated rate's of the same name."""

from collections.abc import Iterator
from decimal import Decimal

from gridsettle_contracts.messages.site_terms import Breaker
from gridsettle_contracts.messages.sites import in_month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.findings import Findings, Unbillable
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, SiteMonth
from gridsettle_tariffs.electricity.prices.nn_terms import NamedRate, NnTerms
from gridsettle_tariffs.electricity.results import Hold, notice
from gridsettle_tariffs.electricity.rules.breaker_fee import own_fee_czk, regulated_fee


def check(site: SiteMonth, feed: FeedMonth, terms: NnTerms, clause: str, *, has_low: bool) -> Findings:
    """An own price above it refuses the site. Another operator's rate that the LDS names only warns, as at VN."""
    breaker = in_month(feed.contract.breaker, site.month.text)
    if terms.rate and (terms.own is None or terms.own.regulated_fee):
        yield from _on_the_source(site, terms.rate)
    if terms.unchecked:
        yield notice("nn_ceiling_unknown", rate=terms.unchecked, clause=clause)
    if terms.ceiling is None or terms.ceiling.rates.year != site.month.year:
        return
    for item, price, most, is_own in _prices(terms, terms.ceiling, breaker, has_low):
        if most is None or (price > most and item == "per_month" and breaker is None):
            yield notice("nn_ceiling_unknown", rate=terms.ceiling.name, clause=clause)
        elif price > most:
            dearer = Sentence(
                "price_above_ceiling",
                item=f"{terms.ceiling.name} {item}",
                price=price,
                voltage="NN",
                lds=site.operator,
                ceiling=most,
                operator=terms.ceiling.operator,
                clause=clause,
            )
            if is_own:
                raise Unbillable(Sentence("rules:lower_set_individual", dearer=dearer))
            yield notice("above_regional_prices", operator=terms.rate.operator if terms.rate else "", dearer=dearer)


def _on_the_source(site: SiteMonth, rate: NamedRate) -> Findings:
    if rate.rates.year != site.month.year:
        yield notice("nn_rates_of_another_year", Hold.OPEN, year=str(rate.rates.year))
    if rate.rates.second_hand:
        yield notice("nn_rates_second_hand", rate=rate.name, year=str(rate.rates.year))


def _prices(
    terms: NnTerms, ceiling: NamedRate, breaker: Breaker | None, has_low: bool
) -> Iterator[tuple[str, Decimal, Decimal | None, bool]]:
    """Each price that is billed, with its ceiling and whether it is the LDS's own."""
    own, most = terms.own, ceiling.prices
    billed = own or (terms.rate.prices if terms.rate else most)
    yield "per_mwh", billed.per_mwh, most.per_mwh, own is not None
    if billed.low_per_mwh is not None or has_low:
        low = billed.per_mwh if billed.low_per_mwh is None else billed.low_per_mwh
        yield "low_per_mwh", low, most.per_mwh if most.low_per_mwh is None else most.low_per_mwh, own is not None
    compared = breaker or Breaker(amperes=Decimal(1), phases=1)
    fee = regulated_fee(ceiling, compared)
    if own and not own.regulated_fee:
        yield "per_month", own_fee_czk(own, compared), fee.czk if fee else None, True
    elif terms.rate and (theirs := regulated_fee(terms.rate, compared)):
        yield "per_month", theirs.czk, fee.czk if fee else None, False
