"""Fingerprints of a statement's inputs. Comparing two issues' tells what caused a correction."""

import zlib
from array import array
from collections.abc import Iterable
from typing import NamedTuple

from gridsettle_contracts.messages.lines import Cause
from gridsettle_contracts.messages.readings import METER_FIELDS, Channel
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_tariffs.electricity.series import MonthSeries, SeriesKey


class Fingerprint(NamedTuple):
    """Sums of checksums, so that an LDS's is that of its sites in any order."""

    reading: int = 0
    activation: int = 0
    contract: int = 0

    def plus(self, other: "Fingerprint") -> "Fingerprint":
        return Fingerprint(*(ours + theirs for ours, theirs in zip(self, other, strict=True)))

    def inputs(self, price_book: int) -> dict[Cause, str]:
        sums: dict[Cause, int] = {
            "reading": self.reading,
            "activation": self.activation,
            "contract": self.contract,
            "price_book": price_book,
        }
        return {cause: f"{value & 0xFFFFFFFF:08x}" for cause, value in sums.items()}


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
            checksum += zlib.crc32(held.values_w.data, position)
    return checksum


def of_columns(keys: Iterable[SeriesKey], summary: Summary) -> int:
    """Of a site's own columns in a received Part 23."""
    eans = {ean for ean, _ in keys}
    return sum(zlib.crc32(array("q", column.power_w)) for column in summary.columns if column.ean in eans)


def of_text(text: str) -> int:
    return zlib.crc32(text.encode())
