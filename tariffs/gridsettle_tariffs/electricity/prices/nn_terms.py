"""Which prices an NN feed pays: a regulated rate, or its LDS's own tariff with that rate as the ceiling (4.3)."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from gridsettle_contracts.messages.site_terms import NnTariff
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.findings import Unbillable
from gridsettle_tariffs.electricity.prices.book import PriceBook
from gridsettle_tariffs.electricity.prices.nn_rates import NnRate, NnRates, rate_name


@dataclass(frozen=True, slots=True)
class NamedRate:
    name: str
    operator: str
    prices: NnRate
    rates: NnRates

    @property
    def clause(self) -> str:
        return f"{self.rates.source} {self.name}"


@dataclass(frozen=True, slots=True)
class NnTerms:
    """With neither `own` nor `rate`, no price is known."""

    own: NnTariff | None = None
    rate: NamedRate | None = None
    """The regulated rate of that name, if it is known. `own` replaces it."""
    ceiling: NamedRate | None = None
    unchecked: str | None = None
    """The name of a rate that should be the ceiling, and whose prices are not known."""

    @property
    def has_two_tariffs(self) -> bool:
        return any(prices and prices.low_per_mwh is not None for prices in (self.own, self.rate and self.rate.prices))


@dataclass(frozen=True, slots=True)
class NnPriceList:
    book: PriceBook
    source: str | None
    """The regional operator whose rates are billed."""
    ceiling: str | None = None
    own: Mapping[str, NnTariff] = field(default_factory=dict)
    clause: str = "4.3"

    def terms(self, wanted: str | None) -> NnTerms:
        """A feed that names no tariff has its LDS's only one."""
        if wanted is None and len(self.own) == 1:
            wanted = next(iter(self.own))
        name = rate_name(wanted)
        namesakes = (tariff for key, tariff in sorted(self.own.items()) if name and rate_name(key) == name)
        own = self.own.get(wanted or "") or next(namesakes, None)
        if name is None:
            if self.own and own is None:
                raise Unbillable(Sentence("nn_tariff_unknown", own=tuple(sorted(self.own)), clause=self.clause))
            return NnTerms(own)
        rate, ceiling = self._rate(name, self.source), self._rate(name, self.ceiling)
        if rate is None and (own is None or own.regulated_fee):
            rates = self.book.rates_at_nn
            known = tuple(rates.of(self.source)) if rates else ()
            raise Unbillable(
                Sentence(
                    "nn_rate_unknown",
                    rate=name,
                    operator=self.source or "",
                    book=self.book.id,
                    known=known or Sentence("nn_rate_unknown.none"),
                )
            )
        return NnTerms(own, rate, ceiling, name if self.ceiling and ceiling is None else None)

    def _rate(self, name: str, operator: str | None) -> NamedRate | None:
        rates = self.book.rates_at_nn
        prices = next((p for key, p in rates.rates.get(name, {}).items() if key == operator), None) if rates else None
        return NamedRate(name, operator, prices, rates) if rates and prices and operator else None
