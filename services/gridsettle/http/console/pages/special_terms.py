"""The parts of a site's form that few sites need: an LDS's own prices, a transformer's losses, and outages."""

from collections.abc import Iterator
from typing import get_args

from gridsettle.http.console.fields import Field, Section, options
from gridsettle.http.console.visit import Visit
from gridsettle.operations.folder import entries
from gridsettle.typed_input.models import KeyPath
from gridsettle_contracts.messages.sites import ConditionKind

_AT_VN = ("capacity_annual", "capacity_monthly", "network_use", "single_part")
_AT_NN = ("per_mwh", "low_per_mwh", "per_month", "per_ampere")


def losses(meter: KeyPath) -> list[Field]:
    at = (*meter, "transformer")
    return [Field((*at, key), key, "number", dated=at) for key in ("loss_percent", "computed_loss_percent")]


def outage(visit: Visit, at: KeyPath) -> list[Field]:
    kinds = options(visit, "condition", "", *get_args(ConditionKind))
    return [
        Field((*at, "kind"), "condition", choices=kinds, style="long"),
        *(Field((*at, key), key, "time") for key in ("start", "end")),
        Field((*at, "installed_kw"), "installed_kw", "number"),
    ]


def own_prices(visit: Visit, entry: entries.Entry) -> Iterator[Section]:
    """Of an LDS, and of no other site."""
    inputs, t, at = visit.folder.reading(visit.watcher).inputs, visit.words.text, entries.OWN_PRICES
    if (tariffs := entries.tariffs_inside(inputs, entry, visit.month)) is None:
        return
    flag, surcharges = options(visit, "flag", "false", "true"), ("none", "transformation", "losses")
    terms = [
        Field(("surcharge",), "surcharge", "text", options(visit, "surcharge", *surcharges), "none", ("surcharge",)),
        Field(("individual_prices",), "individual_prices", "text", flag, "false"),
    ]
    yield Section(t("section.lds"), terms, is_optional=True)
    at_vn = [Field((*at, "VN", key), f"own.{key}", "number", dated=at) for key in _AT_VN]
    yield Section(t("section.own_vn"), at_vn, is_optional=True)
    for name in tariffs:
        at_nn = [Field((*at, "NN", name, key), f"own.{key}", "number", dated=at) for key in _AT_NN]
        fee = Field((*at, "NN", name, "regulated_fee"), "own.regulated_fee", "text", flag, "false", at)
        yield Section(t("section.own_nn", tariff=name), [*at_nn, fee], is_optional=True)
