"""Quarter-hour values: meter readings and balancing activations."""

from enum import StrEnum
from typing import Annotated, Literal

from pydantic import Field, StrictBool

from gridsettle_contracts.ean import Ean
from gridsettle_contracts.limits import MAX_RUN_QUARTER_HOURS
from gridsettle_contracts.values import Model, QuarterHour, Version, Watts

Values = Annotated[list[Watts | None], Field(min_length=1, max_length=MAX_RUN_QUARTER_HOURS, fail_fast=True)]


class Channel(StrEnum):
    """What a series holds: a meter's four quantities, or delivered balancing power."""

    IMPORT = "import"
    EXPORT = "export"
    REACTIVE_IMPORT = "reactive_import"
    REACTIVE_EXPORT = "reactive_export"
    DOWN = "down"
    UP = "up"


METER_FIELDS = {
    Channel.IMPORT: "import_w",
    Channel.EXPORT: "export_w",
    Channel.REACTIVE_IMPORT: "reactive_import_var",
    Channel.REACTIVE_EXPORT: "reactive_export_var",
}
"""A meter's channels, with their fields in a `Reading`."""


class Reading(Model):
    """A meter's mean power in one quarter-hour or a run of them. `null` leaves a slot as it is."""

    model_config = Model.model_config | {"defer_build": False}

    meter: Ean
    start: QuarterHour
    version: Version = 0
    """The highest version of a quarter-hour wins."""
    status: Literal["measured", "estimated"] = "measured"
    """At equal version a measurement beats an estimate."""
    cancelled: StrictBool = False
    """Empties each slot for which this message has a number, at its version."""
    import_w: Values | None = None
    export_w: Values | None = None
    reactive_import_var: Values | None = None
    reactive_export_var: Values | None = None


class Activation(Model):
    """Delivered balancing power, as the transmission operator evaluated it."""

    ean: Ean
    """A site or one of its meters."""
    start: QuarterHour
    version: Version = 0
    status: Literal["measured", "estimated"] = "measured"
    cancelled: StrictBool = False
    """Empties each slot for which this message has a number, at its version."""
    direction: Literal["down", "up"]
    """Only `down` is deducted."""
    delivered_w: Values
