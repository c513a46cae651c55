"""Everything that a folder holds, parsed and merged."""

from dataclasses import dataclass, field

from gridsettle_contracts.messages.sites import CancelledSite, Operator, Site
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.inputs.registers import Register
from gridsettle_tariffs.electricity.inputs.series import Series, SeriesKey


@dataclass(slots=True)
class Inputs:
    sites: list[Site | CancelledSite] = field(default_factory=list)
    operators: list[Operator] = field(default_factory=list)
    summaries: list[Summary] = field(default_factory=list)
    series: dict[Month, dict[SeriesKey, Series]] = field(default_factory=dict)
    places: dict[str, tuple[str, int | None]] = field(default_factory=dict)
    """The file and row of each site's entry, by its EAN."""
    notes: list[str] = field(default_factory=list)
    """For the user: what each file was taken for, and which files were not recognised."""
    registers: dict[str, Register] = field(default_factory=dict)
    """By meter, of all months, since a month's energy may follow from states far outside it."""

    def months(self) -> list[Month]:
        """Those with values, or with days between two register states."""
        return sorted({*self.series, *(month for register in self.registers.values() for month in register.months())})
