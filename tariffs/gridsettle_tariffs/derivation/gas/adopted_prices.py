"""Parts IV and VI: an operator that takes over another's prices. The text gives them no symbols."""

from gridsettle_tariffs.derivation.arithmetic import ONE, ZERO
from gridsettle_tariffs.derivation.formulas import Unmet, stated
from gridsettle_tariffs.derivation.units import Each, Flag, ListPrice, MonthNumber, Year


def local_price(item: str, asked_price: Each[ListPrice], upstream_price: Each[ListPrice]) -> ListPrice:
    """A local system's price, up to that of the system above."""
    return min(asked_price[item], upstream_price[item])


def last_year(change_year: Year, change_month: MonthNumber, regulator_decided: Flag) -> Year:
    """Annex 7: Last year of the predecessor's prices. A change after 30 November adds one."""
    return change_year + (ONE if change_month == 12 and not regulator_decided else ZERO)


def successor_price(
    item: str, predecessor_price: Each[ListPrice], change_year: Year, last_year: Year, L: int, i: int
) -> ListPrice:
    """Annex 7: The predecessor's price in the same territory."""
    price = predecessor_price[item]
    if not change_year <= L + i <= last_year:
        raise Unmet(f"the predecessor's prices hold from the change in {change_year} to the end of {last_year}")
    return price


_OWN_REVENUE = "An operator that annex 2 lists has allowed revenue of its own instead: derive it by gas-distribution."

LOCAL_SYSTEM = stated("Part IV", local_price, keyed_by="asked_price", note=_OWN_REVENUE)
SUCCESSOR = [*stated("Annex 7 (1)", successor_price), *stated("Annex 7 (3)", last_year)]
