"""The types of a formula's terms. An annotation gives a term's unit, its rounding as an input, and its range."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated, TypeVar


@dataclass(frozen=True, slots=True)
class Unit:
    name: str
    places: int | None = None
    """The decimal places to which the texts round an input in this unit."""
    lowest: int | None = None
    highest: int | None = None
    choices: tuple[str, ...] = ()
    whole: bool = False

    def objection(self, value: Decimal) -> str | None:
        """Why the value cannot be of this kind."""
        if self.choices and value not in map(Decimal, self.choices):
            return f"must be {' or '.join(self.choices)}"
        if self.whole and value != value.to_integral_value():
            return "must be a whole number"
        if self.lowest is not None and self.highest is not None and not self.lowest <= value <= self.highest:
            return f"must be from {self.lowest} to {self.highest}"
        if self.lowest is not None and value < self.lowest:
            return f"must be at least {self.lowest}"
        return None


RATE_OF_RETURN = Unit("%", 2)
YES_OR_NO = Unit("yes/no", choices=("0", "1"))
YEAR = Unit("year", lowest=1971, highest=2198, whole=True)
PUBLISHED = "published"
"""Marks a term that takes a final price after its rounding. Any other term takes it before."""

Czk = Annotated[Decimal, Unit("Kč", 0)]
Cost = Annotated[Decimal, Unit("Kč", lowest=0)]
ListPrice = Annotated[Decimal, Unit("Kč for the item's unit", lowest=0)]
Mw = Annotated[Decimal, Unit("MW", 3, lowest=0)]
Mwh = Annotated[Decimal, Unit("MWh", 3, lowest=0)]
NetMw = Annotated[Decimal, Unit("MW", 3)]
NetMwh = Annotated[Decimal, Unit("MWh", 3)]
CzkPerMwh = Annotated[Decimal, Unit("Kč/MWh", 2)]
CzkPerMwYear = Annotated[Decimal, Unit("Kč/MW/year")]
CzkPerMwMonth = Annotated[Decimal, Unit("Kč/MW/month")]
CzkPerAmpereMonth = Annotated[Decimal, Unit("Kč/A/month")]
CzkPerPointMonth = Annotated[Decimal, Unit("Kč/supply point/month")]
CzkPerMonth = Annotated[Decimal, Unit("Kč/month")]
EurPerMwh = Annotated[Decimal, Unit("EUR/MWh")]
CzkPerEur = Annotated[Decimal, Unit("Kč/EUR", lowest=0)]
Percent = Annotated[Decimal, Unit("%", 3)]
PercentShare = Annotated[Decimal, Unit("%", 3, lowest=0, highest=100)]
Rate = Annotated[Decimal, RATE_OF_RETURN]
# The range catches a growth of 2.5 % typed as 2.5 or 1.025 where the text means 102.5.
Index = Annotated[Decimal, Unit("%, last year = 100", 3, lowest=50, highest=200)]
Achieved = Annotated[Decimal, Unit("%", choices=("0", "100"))]
Ratio = Annotated[Decimal, Unit("-", 5)]
Share = Annotated[Decimal, Unit("-", 5, lowest=0, highest=1)]
CostSharing = Annotated[Decimal, Unit("-", choices=("0.25", "0.5"))]
Count = Annotated[Decimal, Unit("-", lowest=0)]
Year = Annotated[Decimal, YEAR]
MonthNumber = Annotated[Decimal, Unit("month", lowest=1, highest=12, whole=True)]
Quality = Annotated[Decimal, Unit("quality indicator")]
Flag = Annotated[Decimal, YES_OR_NO]

_Term = TypeVar("_Term")
ByYear = Mapping[int, _Term]
Each = Mapping[str, _Term]
"""One value for each customer, source or point, under a name of the user's choice."""
IfNeeded = Callable[[], _Term]
"""A term of one case of a formula. Its inputs are asked for only when that case applies."""
