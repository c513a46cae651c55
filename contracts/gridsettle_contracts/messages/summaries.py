"""The content of a Part 23 or Part 24."""

from typing import Annotated, Literal, Self

from pydantic import Field, Strict, StrictBool, model_validator

from gridsettle_contracts.ean import Ean, SystemEan
from gridsettle_contracts.limits import MAX_POWER_W, MAX_SUMMARY_CHUNKS
from gridsettle_contracts.months import Month, MonthText
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model, Version

TotalWatts = Annotated[int, Strict(), Field(ge=0, le=10 * MAX_POWER_W)]
Powers = Annotated[list[TotalWatts], Field(fail_fast=True)]


class SummaryColumn(Model):
    """One site's column."""

    ean: Ean
    power_w: Powers
    """For each quarter-hour of the month: delivered downward balancing in Part 23, draw in Part 24."""
    booked_w: TotalWatts | None = None
    """Part 24 only: the site's reserved capacity, where the 0.8 condition of (4.34) holds."""


class Summary(Model):
    """A Part 23 or 24, or one chunk of it. It replaces all else of its kind for its system and month."""

    part: Literal[23, 24]
    system: SystemEan | None = None
    """If absent or unknown, it is the operator of the sites listed."""
    month: MonthText
    version: Version = 1
    """The report's revision."""
    columns: tuple[SummaryColumn, ...] = ()
    """Part 23: the sites that delivered. Part 24: the sites exempt under § 54a."""
    balancing_w: Powers | None = None
    """Part 24 only: the downward balancing of the other sites, for each quarter-hour (4.32)."""
    chunk: Annotated[int, Field(ge=1)] = 1
    chunks: Annotated[int, Field(ge=1, le=MAX_SUMMARY_CHUNKS)] = 1
    """A large summary's columns are dealt over this many messages. It counts once all are there."""
    transfer: Annotated[str, Field(max_length=64)] = ""
    """Any text that the chunks of one summary share, such as its hash."""
    cancelled: StrictBool = False
    """Withdraws this part for its system and month, up to this version. Single activations then count again."""

    @model_validator(mode="after")
    def _fits_its_month(self) -> Self:
        slots = Month.parse(self.month).slots
        for values in (self.balancing_w, *(column.power_w for column in self.columns)):
            if values is not None and len(values) != slots:
                raise ValueError(
                    Sentence("messages:quarter_hours_but", month=self.month, slots=slots, count=len(values))
                )
        if len({column.ean for column in self.columns}) < len(self.columns):
            raise ValueError(Sentence("messages:ean_two_columns"))
        if self.part == 23 and (self.balancing_w or any(column.booked_w is not None for column in self.columns)):
            raise ValueError(Sentence("messages:balancing_w_booked"))
        if self.chunk > self.chunks:
            raise ValueError(Sentence("messages:there_no_chunk", chunk=self.chunk, chunks=self.chunks))
        if self.system is None and not self.columns and self.chunks == 1:
            raise ValueError(Sentence("messages:summary_names_no"))
        return self
