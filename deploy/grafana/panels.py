"""The dashboard's two kinds of panel, and its queries' building blocks."""

from collections.abc import Mapping

from grafana_foundation_sdk.builders import common, dashboard, prometheus, stat, timeseries
from grafana_foundation_sdk.models.common import (
    BigValueColorMode,
    BigValueGraphMode,
    LegendDisplayMode,
    LegendPlacement,
)
from grafana_foundation_sdk.models.dashboard import (
    DataSourceRef,
    Threshold,
    ThresholdsMode,
    VariableOption,
    VariableRefresh,
    VariableSort,
)

SOURCE = DataSourceRef(type_val="prometheus", uid="${source}")
CZK = "currencyCZK"
WORKERS = 'job="gridsettle", installation=~"$installation"'
SYSTEM = 'system=~"$system"'
"""For a metric that has that label. Any other would vanish as soon as a system is chosen."""


def metric(name: str, selector: str = "") -> str:
    return f"gridsettle_{name}{{{WORKERS}{selector and ', '}{selector}}}"


def whole(name: str, selector: str = "") -> str:
    """A figure of a whole installation. Two workers can export it for a moment, while one takes over."""
    return f"max without (instance, pod) ({metric(name, selector)})"


def choice(label: str, series: str) -> dashboard.QueryVariable:
    """A variable of a label's values. Its "All" takes in series that lack the label."""
    return (
        dashboard.QueryVariable(label)
        .label(label.capitalize())
        .datasource(SOURCE)
        .query(f"label_values({series}, {label})")
        .multi(True)
        .include_all(True)
        .all_value(".*")
        .current(VariableOption(text="All", value="$__all"))
        .refresh(VariableRefresh.ON_TIME_RANGE_CHANGED)
        .sort(VariableSort.ALPHABETICAL_ASC)
    )


def answer(title: str, meaning: str, query: str, unit: str, colours: Mapping[float | None, str]) -> stat.Panel:
    """One figure as it is now. Each colour holds from its value up."""
    steps = [Threshold(value=value, color=colour) for value, colour in colours.items()]
    return (
        stat.Panel()
        .title(title)
        .description(meaning)
        .datasource(SOURCE)
        .with_target(prometheus.Dataquery().ref_id("A").expr(query).instant())
        .unit(unit)
        .no_value("Unknown")
        .thresholds(dashboard.ThresholdsConfig().mode(ThresholdsMode.ABSOLUTE).steps(steps))
        .color_mode(BigValueColorMode.VALUE)
        .graph_mode(BigValueGraphMode.NONE)
        .reduce_options(common.ReduceDataOptions().calcs(["lastNotNull"]))
        .span(3)
        .height(5)
    )


def chart(title: str, meaning: str, unit: str, queries: Mapping[str, str]) -> timeseries.Panel:
    """Queries over time, by their legends."""
    legend = common.VizLegendOptions().show_legend(True).display_mode(LegendDisplayMode.LIST)
    panel = (
        timeseries.Panel()
        .title(title)
        .description(meaning)
        .datasource(SOURCE)
        .unit(unit)
        .axis_soft_min(0)
        .fill_opacity(8)
        .legend(legend.placement(LegendPlacement.BOTTOM))
        .span(8)
        .height(8)
    )
    for letter, (name, query) in zip("ABCDEF", queries.items(), strict=False):
        panel.with_target(prometheus.Dataquery().ref_id(letter).expr(query).legend_format(name).range())
    return panel
