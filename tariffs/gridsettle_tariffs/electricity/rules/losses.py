"""Transformer losses, which change each quarter-hour of a meter. The result counts as measured (4.8)."""

import math
from decimal import Decimal
from fractions import Fraction

import numpy as np

from gridsettle_contracts.limits import MAX_POWER_W
from gridsettle_contracts.messages.site_terms import AnnualLoad, Transformer
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.findings import Unbillable
from gridsettle_tariffs.electricity.metering.periods import Days
from gridsettle_tariffs.electricity.metering.traces import Channels, Trace, no_power
from gridsettle_tariffs.electricity.prices.lookup import Level
from gridsettle_tariffs.electricity.prices.provisions import Item
from gridsettle_tariffs.electricity.results import Notice, notice
from gridsettle_tariffs.electricity.units import ZERO, Watts

_PERCENT_PLACES = Decimal("0.000001")
_ENOUGH_VALUES = 12
"""Distinct values. At 4 %, each is a multiple by chance one time in 13."""


def with_losses(metered: Channels, transformer: Transformer, days: Days, level: Level) -> Channels:
    """(4.7, 4.9, 4.10) Losses raise import and lower export, by the method that the entry gives."""
    if transformer.loss_percent is not None:
        return by_percent(metered, flat_percent(transformer.loss_percent, level))
    if transformer.computed_loss_percent is not None:
        return by_percent(metered, transformer.computed_loss_percent)
    if transformer.annual_load is not None:
        return by_percent(metered, annual_percent(transformer, transformer.annual_load))
    if transformer.load_loss_kw is not None:
        return by_quarter_hour(metered, transformer, days)
    return metered


def flat_percent(percent: Decimal, level: Level) -> Decimal:
    """(4.7.2, 4.9.2) At most 2 % at VVN and 4 % at VN."""
    most = level.prices.get(Item.MAX_LOSS_PERCENT)
    if most is None:
        raise Unbillable(Sentence("rules:no_flat_transformer", name=level.name))
    if percent > most.value:
        raise Unbillable(
            Sentence("rules:loss_percent_above", percent=percent, most=most.value, name=level.name, clause=most.clause)
        )
    return percent


def by_percent(metered: Channels, percent: Decimal) -> Channels:
    """(4.7.2, 4.9.2, 4.10.2) Each quarter-hour's import rises, and its export falls, by the percentage."""
    share, draw, export = Fraction(percent) / 100, metered.draw, metered.export
    return metered._replace(
        draw=Trace(_rounded(1 + share, draw.values_w), draw.gaps),
        export=Trace(_rounded(1 - share, export.values_w), export.gaps) if export else None,
    )


def by_quarter_hour(metered: Channels, transformer: Transformer, days: Days) -> Channels:
    """(4.7.1, 4.9.1, 4.10.1, 8.1) ΔP0 + ΔPk × (P² + Q²) / Sn² comes off a net export, and else adds to import."""
    draw_w, export_w, inductive, capacitive = (
        trace.values_w.astype(np.int64, copy=False) if trace else no_power(days) for trace in metered
    )
    no_load_w, load_w, rated_va = (Fraction(value) * 1000 for value in _parameters(transformer))
    squares = np.maximum(draw_w, export_w) ** 2 + (inductive - capacitive) ** 2
    if no_load_w + load_w * int(squares.max()) / rated_va**2 > MAX_POWER_W:
        raise Unbillable(Sentence("rules:computed_losses_beyond"))
    losses_w = _rounded(load_w / rated_va**2, squares, plus=no_load_w)
    exports = export_w > draw_w
    draws = days.mask & ~exports if metered.draw.gaps is None else days.mask & ~exports & ~metered.draw.gaps
    lowered_w = np.maximum(export_w - losses_w * exports, 0)
    return metered._replace(
        draw=Trace(draw_w + losses_w * draws, metered.draw.gaps),
        export=Trace(lowered_w, metered.export.gaps) if metered.export else None,
    )


def annual_percent(transformer: Transformer, load: AnnualLoad) -> Decimal:
    """(4.10.2, 8.2, 8.5) The year's lost energy, ΔP0 × Tp + ΔPk × (Smax / Sn)² × TΔ, as a percentage of its energy."""
    no_load_kw, load_kw, rated_kva = _parameters(transformer)
    load_kwh = load_kw * (apparent_peak_kva(load) / rated_kva) ** 2 * full_loss_hours(load)
    percent = (no_load_kw * load.operating_hours + load_kwh) / load.energy_kwh * 100
    if percent > 100:
        raise Unbillable(Sentence("rules:annual_load_gives"))
    return percent.quantize(_PERCENT_PLACES)


def apparent_peak_kva(load: AnnualLoad) -> Decimal:
    """(8.3) Smax is measured, or for metering of type C it is Pmax / cos φ."""
    return load.peak_kw / load.cos_phi if load.peak_kw and load.cos_phi else load.peak_kva or ZERO


def full_loss_hours(load: AnnualLoad) -> Decimal:
    """(8.4) TΔ is measured, or for type C it is Tp × (0.2 × u + 0.8 × u²), with u = W / Pmax / Tp."""
    if load.peak_kw is None:
        return load.full_loss_hours or ZERO
    use = load.energy_kwh / load.peak_kw / load.operating_hours
    return load.operating_hours * (Decimal("0.2") * use + Decimal("0.8") * use**2)


def factor_included(values_w: Watts, transformer: Transformer) -> Decimal | None:
    """One plus the flat losses, if each value is a multiple of it: portals often export values with them added."""
    if not transformer.loss_percent:
        return None
    factor = 1 + transformer.loss_percent / 100
    numerator, _ = factor.as_integer_ratio()
    # Round numbers are multiples of 2 and 5 anyway, so these prove nothing.
    telling = numerator // math.gcd(numerator, 10**9)
    if not 1 < telling < 2**31 or int(values_w.max()) % telling:
        return None
    drawn_w = values_w[values_w > 0]
    return None if (drawn_w % telling).any() or len(np.unique(drawn_w)) < _ENOUGH_VALUES else factor


def added_twice(meter: str, draw: Trace, transformer: Transformer) -> list[Notice]:
    if (factor := factor_included(draw.values_w, transformer)) is None:
        return []
    return [notice("losses_added_twice", meter=meter, factor=factor)]


def _parameters(transformer: Transformer) -> tuple[Decimal, Decimal, Decimal]:
    return transformer.no_load_loss_kw or ZERO, transformer.load_loss_kw or ZERO, transformer.rated_kva or ZERO


def _rounded(factor: Fraction, values: Watts, plus: Fraction = Fraction(0)) -> Watts:
    """factor × values + plus, rounded half up in integers: Python's own where 64 bits could overflow."""
    offset = plus + Fraction(1, 2)
    times, add = factor.numerator * offset.denominator, offset.numerator * factor.denominator
    divisor = factor.denominator * offset.denominator
    fits = times * (int(values.max()) + 1) + add + divisor < 2**63
    exact: Watts = (values.astype(np.int64 if fits else object) * times + add) // divisor
    return exact.astype(np.int64, copy=False)
