"""Prices that may hold only allowed costs and a fair profit. The texts give them no symbols."""

from string import ascii_lowercase

from gridsettle_tariffs.derivation.arithmetic import total
from gridsettle_tariffs.derivation.formulas import Formula, Unmet, stated
from gridsettle_tariffs.derivation.units import Cost, CzkPerMwh, Each, Mwh, PercentShare


def total_costs(costs: Each[Cost]) -> Cost:
    """All costs of the activity."""
    return total(costs.values())


def excluded_in_gas(excluded_costs: Each[Cost]) -> Cost:
    """Annex 1: Costs that are not allowed, under the items a to w."""
    return _listed(excluded_costs, list(ascii_lowercase[:23]), "a to w")


def excluded_in_electricity(excluded_costs: Each[Cost]) -> Cost:
    """Annex 2: Costs that are not allowed, under the items a to y and the second list's 2a to 2g."""
    second = [f"2{letter}" for letter in ascii_lowercase[:7]]
    return _listed(excluded_costs, [*ascii_lowercase[:25], *second], "a to y, and 2a to 2g")


def _listed(costs: Each[Cost], items: list[str], described: str) -> Cost:
    if unknown := [item for item in costs if item not in items]:
        raise Unmet(f"excluded_costs has {unknown[0]!r}, and the annex's items are {described}")
    return total(costs.values())


def allowed_costs(total_costs: Cost, excluded: Cost) -> Cost:
    """Economically justified costs."""
    if excluded > total_costs:
        raise Unmet("excluded_costs are a part of costs, and cannot add up to more")
    return total_costs - excluded


def highest_price(allowed_costs: Cost, fair_profit: Cost, energy: Mwh) -> CzkPerMwh:
    """Highest mean price, without VAT."""
    return (allowed_costs + fair_profit) / energy


def highest_price_with_vat(highest_price: CzkPerMwh, vat_rate: PercentShare) -> CzkPerMwh:
    """Highest mean price, with VAT."""
    return highest_price * (1 + vat_rate / 100)


_NOT_ALL_LISTED = "The annex names only the chief costs that are not allowed. Leave any other such cost out of `costs`."
_USUALLY = "Annex 1 only usually applies to an isolated system, and every cost must be necessary for the licensed work."


def _gas(clause: str, note: str | None = None) -> list[Formula]:
    return [
        *stated(clause, highest_price, highest_price_with_vat, final=2),
        *stated(clause, allowed_costs, read={"excluded": "excluded_in_gas"}, note=note),
        *stated(clause, total_costs),
        *stated("Annex 1", excluded_in_gas),
    ]


GAS_LAST_RESORT = _gas("Part II")
GAS_ISOLATED_SYSTEM = _gas("Part III", _USUALLY)
LAST_RESORT_2013 = [
    *stated("5/2012 (7.1)", highest_price, final=2),
    *stated("5/2012 (7.1)", allowed_costs, read={"excluded": "excluded_in_electricity"}, note=_NOT_ALL_LISTED),
    *stated("5/2012 (7.1)", total_costs),
    *stated("5/2012 annex 2", excluded_in_electricity),
]
