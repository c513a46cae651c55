"""Fingerprints of a statement's inputs. Comparing two issues' tells what caused a correction."""

import hashlib
import json
import zlib
from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

import numpy as np
from pydantic import JsonValue

from gridsettle_contracts.limits import MAX_RUN_QUARTER_HOURS
from gridsettle_contracts.messages.customers import tenancies
from gridsettle_contracts.messages.lines import Cause
from gridsettle_contracts.messages.readings import METER_FIELDS, Channel
from gridsettle_contracts.messages.sites import Site, in_month
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.inputs.registers import Registers, register_meters
from gridsettle_tariffs.electricity.inputs.series import MonthSeries, SeriesKey
from gridsettle_tariffs.electricity.results import Notice

# Issued statements hold sums made with these, so they never change. An odd weight lets no single change cancel out.
_WEIGHTS = np.frombuffer(hashlib.shake_128(b"gridsettle").digest(4 * MAX_RUN_QUARTER_HOURS), "<u4") | np.uint32(1)
_FOR_ONE_MONTH = ("monthly_capacity_kw", "declared")
_LEFT_OUT = {
    **dict.fromkeys(("losses_above_inflow", "negative_losses"), "reading"),
    **dict.fromkeys(
        ("part23_differs", "part23_of_another_system", "part23_expected", "summary_uncounted"), "activation"
    ),
    **dict.fromkeys(("annual_capacity_lowered", "single_part_left", "planned_outage_in_parts"), "contract"),
}
"""Warnings about input that the sums leave out, since no amount of the site's month depends on it."""


class Fingerprint(NamedTuple):
    """Sums of checksums, so that an LDS's is that of its sites in any order."""

    reading: int = 0
    activation: int = 0
    contract: int = 0

    def plus(self, other: "Fingerprint") -> "Fingerprint":
        return Fingerprint(
            self.reading + other.reading, self.activation + other.activation, self.contract + other.contract
        )

    def with_notices(self, notices: Iterable[Notice]) -> "Fingerprint":
        """So that no warning can come, go or change its figures while the fingerprint stays. Wording does not count."""
        whole = self
        for kind, text, _ in notices:
            if kind in _LEFT_OUT and isinstance(text, Sentence):
                whole = whole.plus(Fingerprint(**{_LEFT_OUT[kind]: of_text(text.identity)}))
        return whole

    def inputs(self, price_book: int) -> dict[Cause, str]:
        return {
            "reading": _hex(self.reading),
            "activation": _hex(self.activation),
            "contract": _hex(self.contract),
            "price_book": _hex(price_book),
        }


def _hex(checksum: int) -> str:
    return f"{checksum & 0xFFFFFFFF:08x}"


def reading_keys(site: Site) -> list[SeriesKey]:
    return [(ean, channel) for ean in site.meter_eans() for channel in METER_FIELDS]


def activation_keys(site: Site) -> list[SeriesKey]:
    return [(ean, Channel.DOWN) for ean in dict.fromkeys((site.ean, *site.meter_eans()))]


def of_series(keys: Iterable[SeriesKey], series: MonthSeries) -> int:
    """Of the values alone: the same value at a higher version is no change."""
    checksum = 0
    for position, key in enumerate(keys):
        held = series.get(key)
        if held is not None and (held.values_w[0] >= 0 or held.values_w.max() >= 0):
            weighted = int(held.values_w.view(np.uint32).dot(_WEIGHTS[: len(held.values_w)]))
            checksum += (2 * position + 1) * (weighted + 1)
    return checksum


def of_states(site: Site, registers: Registers, month: Month) -> int:
    """Of the states that enclose the month's days, and not of their versions."""
    held = (registers[meter] for meter in register_meters(site) if meter in registers) if registers else ()
    spans = (span for register in held for span in register.spans_in(month))
    return sum(
        of_text(f"{span.states and span.states.canonical()} {span.high_kwh:f} {span.conflict}") for span in spans
    )


def of_columns(keys: Iterable[SeriesKey], summary: Summary) -> int:
    """Of a site's own columns in a received Part 23."""
    eans = {ean for ean, _ in keys}
    return sum(zlib.crc32(np.array(column.power_w, "<i8").data) for column in summary.columns if column.ean in eans)


def of_text(text: str) -> int:
    return zlib.crc32(text.encode())


def of_contract(site: Site, month: Month) -> int:
    """Of what in a site's entry can change this month's amounts. A booking for another month cannot."""
    content = site.model_dump(mode="json", exclude_defaults=True, exclude={"version", "name", "reference", "customers"})
    if held := tenancies(site.customers, month.first_day, month.last_day):
        content["customers"] = [f"{customer.key} {first} {last}" for customer, first, last in held]
    return of_text(json.dumps(_as_in(month, content), sort_keys=True))


def _as_in(month: Month, value: JsonValue, name: str = "") -> JsonValue:
    if isinstance(value, list):
        return [item for item in (_as_in(month, item, name) for item in value) if item is not None] or None
    if name == "first_day":
        return value if str(value) > str(month.first_day) else None
    if name == "last_day":
        return value if str(value) < str(month.last_day) else None
    if not isinstance(value, dict):
        return value
    if value and next(iter(value))[:1].isdigit():  # a map of months
        return _as_in(month, value.get(month.text) if name in _FOR_ONE_MONTH else in_month(value, month.text))
    if name == "conditions":
        start, end = (datetime.fromisoformat(str(value[edge])) for edge in ("start", "end"))
        if end <= month.start or start >= month.end:
            return None
    return {key: held for key, item in value.items() if (held := _as_in(month, item, key)) is not None} or None
