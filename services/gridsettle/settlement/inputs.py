"""Everything that a folder holds, parsed and merged."""

from dataclasses import dataclass, field

from gridsettle_contracts.messages.sites import CancelledSite, Operator, Site
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.months import Month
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
