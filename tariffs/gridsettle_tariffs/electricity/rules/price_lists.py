"""Whose prices a site pays: an operator's, or those of the LDS that it is inside."""

from dataclasses import replace

from gridsettle_contracts.limits import MAX_NESTING
from gridsettle_contracts.messages.site_terms import LevelPrices, NnTariff, OwnPrices
from gridsettle_contracts.messages.sites import LISTED_LDS, REGIONAL_OPERATORS, Site, in_month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.findings import Unbillable
from gridsettle_tariffs.electricity.inputs.network import Network
from gridsettle_tariffs.electricity.mends import Mend, Mended
from gridsettle_tariffs.electricity.prices.lookup import Grid, Level
from gridsettle_tariffs.electricity.prices.nn_terms import NnPriceList, NnTerms
from gridsettle_tariffs.electricity.prices.provisions import Item, Rules
from gridsettle_tariffs.electricity.results import Notice, notice
from gridsettle_tariffs.pricebooks.books import Price

_DISTRIBUTION_PRICES = tuple(Item(name) for name in LevelPrices.model_fields)


class PriceList:
    """What an operator charges the sites that are directly connected to it."""

    def __init__(self, system: str, grid: Grid) -> None:
        self.system, self.grid = system, grid
        self.mended: list[Mended] = []

    def level(self, voltage: str) -> Level:
        return self.grid.level(self.system, voltage)

    def nn_terms(self, name: str | None) -> NnTerms:
        return NnPriceList(self.grid.book, self.system).terms(name)

    def nn_tariff(self, name: str | None) -> NnTariff | None:
        return self.nn_terms(name).own

    def notices(self, voltage: str) -> list[Notice]:
        return []


class LdsPriceList(PriceList):
    """(4.3) An LDS charges its own prices or a regional operator's, and at most those of the one above it."""

    def __init__(self, lds: Site, grid: Grid, network: Network) -> None:
        super().__init__(lds.ean, grid)
        top = network.operator_of(network.tree_of(lds.ean)[0])
        regional = LISTED_LDS.get(top, top) if top in REGIONAL_OPERATORS else None
        self._source = in_month(lds.prices, network.month.text) or regional or _named_above(lds.ean, network)
        self._ceiling = None if lds.individual_prices else regional or self._source
        self._own = in_month(lds.own_prices, network.month.text) or OwnPrices()
        self._clause = grid.rules.lds_prices.clause if grid.rules.lds_prices else "4.3"
        self._levels: dict[str, Level] = {}
        if top in LISTED_LDS and not in_month(lds.prices, network.month.text):
            self.mended.append(Mended(Mend.PRICES_BELOW_SV, self._clause))

    def level(self, voltage: str) -> Level:
        if self._source is None:
            raise Unbillable(Sentence("rules:lds_no_regional", system=self.system, clause=self._clause))
        if voltage not in self._levels:
            level = self.grid.level(self._source, voltage)
            own = _as_prices({"VVN": self._own.VVN, "VN": self._own.VN}.get(voltage), level, self._clause)
            if dearer := self._above_ceiling(own, voltage):
                raise Unbillable(Sentence("rules:lower_set_individual", dearer=dearer))
            self._levels[voltage] = replace(level, prices=level.prices | own)
        return self._levels[voltage]

    def nn_terms(self, name: str | None) -> NnTerms:
        return NnPriceList(self.grid.book, self._source, self._ceiling, self._own.NN, self._clause).terms(name)

    def notices(self, voltage: str) -> list[Notice]:
        if self._source == self._ceiling:
            return []
        dearer = self._above_ceiling(self.level(voltage).prices, voltage)
        return [notice("above_regional_prices", operator=self._source or "", dearer=dearer)] if dearer else []

    def _above_ceiling(self, prices: dict[Item, Price], voltage: str) -> str | None:
        ceiling = self.grid.level(self._ceiling, voltage).prices if self._ceiling else {}
        for item in _DISTRIBUTION_PRICES:
            if item in prices and item in ceiling and prices[item].value > ceiling[item].value:
                return Sentence(
                    "price_above_ceiling",
                    item=item.value,
                    price=prices[item].value,
                    voltage=voltage,
                    lds=self.system,
                    ceiling=ceiling[item].value,
                    operator=self._ceiling or "",
                    clause=self._clause,
                )
        return None


def _named_above(ean: str, network: Network) -> str | None:
    """The `prices` of the nearest LDS above that names any."""
    for _ in range(MAX_NESTING):
        if (above := network.lds_above(ean)) is None:
            break
        if named := in_month(network.sites[above].prices, network.month.text):
            return named
        ean = above
    return None


def _as_prices(given: LevelPrices | None, level: Level, clause: str) -> dict[Item, Price]:
    """Each cites the clause of the price that it replaces, and the one that allows that."""
    values = {Item(name): value for name, value in given or () if value is not None}
    return {
        item: Price(value=value, clause=f"{level.prices[item].clause}, {clause}" if item in level.prices else clause)
        for item, value in values.items()
    }


def quality_prices(level: Level, agreed: LevelPrices, rules: Rules) -> Level:
    """(4.51) Where the quality of supply was not kept, the prices are maxima, and lower ones may be billed."""
    if rules.quality_prices is None:
        raise Unbillable(Sentence("rules:price_book_allows", book=level.book, name=level.name))
    lowered = _as_prices(agreed, level, rules.quality_prices.clause)
    for item, price in lowered.items():
        if price.value > (listed := level.listed(item).value):
            raise Unbillable(
                Sentence("rules:quality_price_above", item=item, price=price.value, listed=listed, clause=price.clause)
            )
    return replace(level, lowered=lowered)
