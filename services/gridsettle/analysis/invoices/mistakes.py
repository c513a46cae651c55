"""Ways in which a bill goes wrong, each as a change to what the one calculation is given."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from gridsettle.analysis.trial import Trial
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.sites import Meter, Transformer, in_month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.charges import CHARGES
from gridsettle_tariffs.electricity.findings import Unbillable
from gridsettle_tariffs.electricity.inputs.series import Series
from gridsettle_tariffs.electricity.metering.periods import feeds_in_service
from gridsettle_tariffs.electricity.metering.traces import read_channels
from gridsettle_tariffs.electricity.prices.book import SECTIONS, PriceBook, Section, book_for
from gridsettle_tariffs.electricity.prices.lookup import law_of
from gridsettle_tariffs.electricity.prices.provisions import Item
from gridsettle_tariffs.electricity.rules.losses import with_losses
from gridsettle_tariffs.electricity.units import Watts

_OVER_CAPACITY = frozenset[str](charge for charge, traits in CHARGES.items() if traits.is_over_capacity)
_ON_A_PEAK = frozenset[str](charge for charge, traits in CHARGES.items() if traits.is_on_a_peak)


@dataclass(frozen=True)
class Mistake:
    name: str
    """Stable, for programs."""
    text: str
    make: Callable[[Trial], Trial]
    codes: frozenset[str] | None = None
    """The only lines that it stands for, where the change has side effects on others."""


def mistakes(trial: Trial) -> Iterator[Mistake]:
    """The likelier first."""
    for name, text, rules in (
        ("balancing_not_deducted", Sentence("analysis:downward_balancing_not"), ("balancing", "lds_balancing")),
        ("lds_tolerance_missed", Sentence("analysis:lds_tolerance_missed"), ("lds_tolerance",)),
        ("storage_overlooked", Sentence("analysis:exempt_storage_inside"), ("lds_storage_draw",)),
        ("storage_booking_not_deducted", Sentence("analysis:bookings_exempt_storage"), ("lds_booking",)),
        ("storage_exemption_missed", Sentence("analysis:exemption_storage_missed"), ("storage_exemption",)),
    ):
        yield Mistake(name, text, partial(_without_rules, rules))
    text = Sentence("analysis:draw_exempt_storage")
    yield Mistake("storage_draw_not_deducted", text, _with_idle_storage, _OVER_CAPACITY)
    if last_year := _book_or_none(partial(book_for, trial.month.plus(-12))):
        yield Mistake(
            "last_years_price", Sentence("analysis:last_year_price", id=last_year.id), partial(_priced_by, last_year)
        )
    if trial.book.amended_by and (first := _book_or_none(partial(book_for, trial.month, law_as_of=trial.book.issued))):
        text = Sentence("analysis:price_from_before", amended_by=", ".join(trial.book.amended_by))
        yield Mistake("amendment_missed", text, partial(_priced_by, first))
    if trial.whole_kw:
        yield Mistake("peak_not_rounded", Sentence("analysis:peak_not_rounded"), partial(_with_whole_kw, False))
    else:
        yield Mistake("peak_rounded", Sentence("analysis:peak_rounded_whole"), partial(_with_whole_kw, True))
    yield Mistake("peak_rounded_up", Sentence("analysis:peak_rounded_up"), partial(_in_whole_kw, 999), _ON_A_PEAK)
    yield Mistake("peak_rounded_down", Sentence("analysis:peak_rounded_down"), partial(_in_whole_kw, 0), _ON_A_PEAK)
    yield Mistake("losses_added_twice", Sentence("analysis:transformer_losses_were"), partial(_with_more_losses, True))
    text = Sentence("analysis:flat_transformer_losses")
    yield Mistake("losses_added", text, partial(_with_more_losses, False))
    text = Sentence("analysis:transformer_losses_were_not")
    yield Mistake("losses_not_added", text, _without_losses)


def _book_or_none(find: Callable[[], PriceBook]) -> PriceBook | None:
    try:
        return find()
    except Refusal:
        return None


def _with_sections(trial: Trial, change: Callable[[str, Section], Section]) -> Trial:
    sections = {name: change(name, getattr(trial.book, name)) for name in SECTIONS}
    return replace(trial, book=trial.book.model_copy(update=sections))


def _without_rules(names: tuple[str, ...], trial: Trial) -> Trial:
    absent = dict.fromkeys(names)
    return _with_sections(trial, lambda _, own: own.model_copy(update={"rules": own.rules.model_copy(update=absent)}))


def _with_idle_storage(trial: Trial) -> Trial:
    """Storage that draws nothing stays exempt, so its bookings still come off the LDS's (4.34)."""
    series, reports = dict(trial.series), trial.settle().part24.values() if len(trial.sites) > 1 else ()
    exempt = (trial.sites[column.ean] for report in reports for column in report.summary.columns)
    for key in ((ean, Channel.IMPORT) for site in exempt for ean in site.meter_eans()):
        if held := series.get(key):
            series[key] = _holding(held, np.zeros_like(held.values_w))
    return replace(trial, series=series)


def _priced_by(other: PriceBook, trial: Trial) -> Trial:
    """This year's rules at another book's prices."""
    return _with_sections(
        trial, lambda name, own: own.model_copy(update={"prices": own.prices | getattr(other, name).prices})
    )


def _with_whole_kw(whole_kw: bool, trial: Trial) -> Trial:
    return replace(trial, whole_kw=whole_kw)


def _in_whole_kw(added_w: int, trial: Trial) -> Trial:
    """The highest of rounded values is the rounded peak."""
    series = dict(trial.series)
    for site in trial.sites.values():
        for key in ((ean, channel) for ean in site.meter_eans() for channel in (Channel.IMPORT, Channel.EXPORT)):
            if held := series.get(key):
                series[key] = _holding(held, (held.values_w.astype(np.int64) + added_w) // 1000 * 1000)
    return replace(trial, series=series, whole_kw=False)


def _with_more_losses(where_stated: bool, trial: Trial) -> Trial:
    """At meters that state a transformer, its losses once more. At the others, the flat maximum (4.7.2)."""
    series, network, law = dict(trial.series), trial.network, law_of(trial.book)
    for ean, site in trial.sites.items():
        operator = network.operator_of(ean)
        for feed, _, connections in feeds_in_service(site, network.days_of(ean)):
            level = law.grid_of(operator).level(operator, feed.voltage)
            most = level.prices.get(Item.MAX_LOSS_PERCENT)
            for each in connections:
                stated = each.meter and in_month(each.meter.transformer, trial.month.text)
                flat = Transformer(loss_percent=most.value) if most and not stated else None
                if transformer := stated if where_stated else flat:
                    with suppress(Unbillable):  # Such a site is refused in any case.
                        lossy = with_losses(read_channels(series, each.ean, each.days), transformer, each.days, level)
                        for channel, trace in ((Channel.IMPORT, lossy.draw), (Channel.EXPORT, lossy.export)):
                            if trace and (held := series.get((each.ean, channel))):
                                values_w = np.where(each.days.mask, trace.values_w, held.values_w)
                                series[each.ean, channel] = _holding(held, values_w)
    return replace(trial, series=series)


def _without_losses(trial: Trial) -> Trial:
    def bare(meter: Meter) -> Meter:
        stated = in_month(meter.transformer, trial.month.text)
        kept = stated and Transformer(**stated.model_dump(include={"rated_kva", "primary_kv", "compensated"}))
        return meter.model_copy(update={"transformer": kept})

    sites = {}
    for ean, site in trial.sites.items():
        feeds = tuple(feed.model_copy(update={"meters": tuple(map(bare, feed.meters))}) for feed in site.feeds)
        sites[ean] = site.model_copy(update={"feeds": feeds})
    return replace(trial, sites=sites)


def _holding(series: Series, values_w: Watts) -> Series:
    """Other values, with the same gaps."""
    capped_w = np.minimum(values_w, np.iinfo(np.int32).max)
    return replace(series, values_w=np.where(series.values_w < 0, series.values_w, capped_w).astype(np.int32))
