"""Cells of power or energy as whole watts. Finer input rounds half up, exactly."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal

import numpy as np
import polars as pl
from numpy.typing import NDArray

from gridsettle.readers.meters.layouts import Layout
from gridsettle.typed_input.numbers import NumberStyle, is_no_value, parse_number
from gridsettle.typed_input.text import fold, quoted, tidy
from gridsettle_contracts.limits import MAX_POWER_W
from gridsettle_contracts.sentences.sentence import Sentence, chained
from gridsettle_tariffs.electricity.inputs.series import UNSET

BAD = -3
"""A cell that cannot be read. `Scale.watts` gives the cause."""

_UNIT = re.compile(r"(?<![a-z])(?:([km])[ _]?)?(w|var)(?:[ _]?(h))?(?![a-z])")
_TRAILING_UNIT = re.compile(r"(.*[0-9]) ?([km]?(?:w|var)h?)", re.IGNORECASE)
_SPACED = r"^\s*(?:[0-9]+|[1-9][0-9]{0,2}(?:\s[0-9]{3})+)(?:\.[0-9]+)?\s*$"
_SAMPLE_CELLS = 100_000
_MANY_CELLS = 5_000
_WIDE = Context(prec=100)
_NEAR_A_HALF = 0.4999
"""A double is off by far less than the remaining 0.0001 W, up to the largest power that is allowed."""


@dataclass(frozen=True, slots=True)
class Unit:
    name: str
    factor: int
    """Watts of mean power for one of it. Energy in a quarter-hour counts four times."""
    reactive: bool

    @staticmethod
    def named_in(heading: str) -> "Unit | None":
        """The last unit in a heading such as `Usage_kWh` or `+Ri [kVAr]`."""
        if not (found := _UNIT.findall(fold(heading))):
            return None
        prefix, base, hours = found[-1]
        name = prefix.replace("m", "M") + base.replace("w", "W") + hours
        return Unit(name, {"": 1, "k": 1000, "m": 10**6}[prefix] * (4 if hours else 1), base == "var")

    @property
    def is_energy(self) -> bool:
        return self.name.endswith("h")

    def of_kind(self, *, reactive: bool) -> "Unit":
        """kvarh for kWh, and the other way round."""
        return Unit(self.name.replace(*(("W", "var") if reactive else ("var", "W"))), self.factor, reactive)


KW = Unit("kW", 1000, reactive=False)
KWH = Unit("kWh", 4000, reactive=False)


@dataclass(frozen=True, slots=True)
class Scale:
    """How one column's cells become watts."""

    unit: Unit
    style: NumberStyle
    negative: bool = False
    """The layout writes this quantity with a minus sign."""
    limit_w: int = MAX_POWER_W

    def exact(self, text: str) -> Decimal:
        """One cell in watts, not rounded, or `ValueError`."""
        digits = tidy(text)
        if match := _TRAILING_UNIT.fullmatch(digits):
            digits = match[1]
            if match[2].lower() != self.unit.name.lower():
                raise ValueError(Sentence("meters:not_column_unit", text=quoted(text), name=self.unit.name))
        power_w = _WIDE.multiply(parse_number(digits, self.style), self._factor)
        if power_w < 0:
            raise ValueError(
                Sentence(
                    "meters:text_is_value",
                    text=quoted(text),
                    value=Sentence("meters:positive") if self.negative else Sentence("meters:negative"),
                )
            )
        if power_w > self.limit_w:
            raise ValueError(
                Sentence("meters:above_limit_mw", text=quoted(text), name=self.unit.name, limit_w=self.limit_w // 10**6)
            )
        return power_w

    def watts(self, text: str) -> int:
        """One cell, or `UNSET` if it has no value."""
        return UNSET if is_no_value(text) else int(self.exact(text).to_integral_value(ROUND_HALF_UP))

    def column(self, cells: pl.Series) -> NDArray[np.int64]:
        """`watts` of every cell, with `BAD` where it raises."""
        plain = self._with_points(cells)
        numbers = plain.cast(pl.Float64, strict=False)
        if numbers.null_count() > plain.null_count():
            spaced = plain.str.contains(_SPACED).fill_null(False)
            plain = plain.str.replace_all(r"\s", "").zip_with(spaced, plain)
            numbers = plain.cast(pl.Float64, strict=False)
        with np.errstate(invalid="ignore", over="ignore"):
            scaled = numbers.to_numpy() * self._factor
            nearest = np.rint(scaled)
            in_range = (scaled >= 0) & (scaled < self.limit_w)
            sure = in_range & (np.abs(scaled - nearest) < _NEAR_A_HALF)
            values_w: NDArray[np.int64] = nearest.astype(np.int64)
        if not sure.all():
            values_w[~sure] = UNSET
            halves = in_range & ~sure & plain.str.contains(r"^-?[0-9]{0,11}\.[0-9]{1,8}$").fill_null(False).to_numpy()
            values_w[halves] = self._halves(plain.filter(halves))
            others = ~sure & ~halves & cells.is_not_null().to_numpy()
            texts, codes = coded(cells.filter(others))
            values_w[others] = np.array([self._watts_or_bad(text) for text in texts], np.int64)[codes]
        return values_w

    @property
    def _factor(self) -> int:
        return -self.unit.factor if self.negative else self.unit.factor

    def _with_points(self, cells: pl.Series) -> pl.Series:
        """Decimal commas as points. A cell whose mark may be for thousands is left for `watts`."""
        if "." not in self.style.decimal_marks and "." in cells.str.join().item():
            cells = cells.str.replace(".", "?", literal=True)
        return cells.str.replace(",", ".", literal=True) if "," in self.style.decimal_marks else cells

    def _halves(self, plain: pl.Series) -> NDArray[np.int64]:
        """Where a double cannot tell which way to round, integers of eight decimal places can."""
        fixed: NDArray[np.int64] = plain.cast(pl.Decimal(38, 8)).to_physical().cast(pl.Int64).to_numpy()
        return (fixed * self._factor + 10**8 // 2) // 10**8

    def _watts_or_bad(self, text: str) -> int:
        try:
            return self.watts(text)
        except ValueError:
            return BAD


def style_of(chunk: pl.DataFrame, columns: Sequence[int], separator: str | None, layout: Layout) -> NumberStyle:
    """The style of a table's numbers, from its first chunk. Only a layout for this very CSV overrules the numbers."""
    mark = layout.decimal_mark()
    if not columns or (mark and separator and layout.files is not None):
        return NumberStyle("").completed(mark or ".")
    sample = chunk.head(_SAMPLE_CELLS // len(columns) + 1)
    cells = pl.concat([sample.to_series(n).alias("") for n in columns]).drop_nulls()
    # One number of each look is enough: 1.234,5 shows as much as 9.876,5.
    looks = cells.unique().str.replace_all("[2-9]", "1").unique().sort().head(1000)
    style = NumberStyle.of(looks, separator)
    return style.completed(mark) if mark else style


def coded(cells: pl.Series) -> tuple[list[str], NDArray[np.intp]]:
    """A column's distinct texts, and each cell's place among them, so that each is parsed once."""
    cells = cells.fill_null("")
    if len(cells) > _MANY_CELLS and cells.head(_MANY_CELLS).rle().len() < _MANY_CELLS // 10:
        lengths, firsts = cells.rle().struct.unnest()  # a file that is sorted by this column
        texts, codes = _coded(firsts)
        return texts, np.repeat(codes, lengths.to_numpy())
    return _coded(cells)


def _coded(cells: pl.Series) -> tuple[list[str], NDArray[np.intp]]:
    distinct = cells.unique()
    return distinct.to_list(), cells.cast(pl.Enum(distinct)).to_physical().to_numpy().astype(np.intp)


def kw_text(power_w: int) -> str:
    """Watts as kW, with no trailing zeros."""
    return chained(Decimal(f"{power_w // 1000}.{power_w % 1000:03}".rstrip("0").rstrip(".")))
