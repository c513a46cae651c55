"""Each line to its customer: monthly prices by days, energy by when it was drawn, and an overrun by its peak."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import datetime
from decimal import Decimal

from gridsettle_contracts.messages.lines import Line, Share
from gridsettle_contracts.messages.statements import CustomerPart
from gridsettle_contracts.values import trimmed
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.electricity.charges import Charge, traits_of
from gridsettle_tariffs.electricity.findings import Finding, Findings
from gridsettle_tariffs.electricity.metering.register_energy import Daily, drawn_on, spread
from gridsettle_tariffs.electricity.metering.site_month import FeedMonth, SiteMonth
from gridsettle_tariffs.electricity.metering.tenancy import NOBODY, customers_by_day, tenancies_of
from gridsettle_tariffs.electricity.results import notice
from gridsettle_tariffs.electricity.rules.energy import LOW_TARIFF, low_tariff_kwh
from gridsettle_tariffs.electricity.units import ZERO, finite
from gridsettle_tariffs.pricebooks.books import Price


def with_customers(site: SiteMonth, findings: Iterable[Finding]) -> Findings:
    """The same findings, with each line given to its customer or split among several."""
    by_day = customers_by_day(site)
    if not by_day:
        yield from findings
        return
    for finding in findings:
        if isinstance(finding, Line):
            for line in _split(site, finding, by_day):
                yield line.model_copy(update={"customer": line.customer or None})
        else:
            yield finding
    if empty := sum(customer == NOBODY for customer in by_day.values()):
        yield notice("days_without_customer", count=empty)
    changes = [day for day in site.days.numbers[:-1] if by_day[day] != by_day[day + 1]]
    if unread := [day for day in changes if not all(_is_read_on(site, feed, day) for feed in site.feeds)]:
        yield notice("handover_not_read", day=str(site.month.first_day.replace(day=unread[0])))


def parts_of(site: SiteMonth) -> tuple[CustomerPart, ...]:
    if not site.entry.customers:
        return ()
    drawn, low = [_drawn(site, feed) for feed in site.feeds], [_low(site, feed) for feed in site.feeds]
    parts = []
    for customer, first_day, last_day in tenancies_of(site):
        days, known = range(first_day.day, last_day.day + 1), [each for each in low if each is not None]
        parts.append(
            CustomerPart(
                customer=customer.key,
                name=customer.name,
                first_day=first_day,
                last_day=last_day,
                import_kwh=_on(days, drawn),
                low_tariff_kwh=_on(days, known) if known else None,
            )
        )
    return tuple(parts)


def _on(days: Iterable[int], energies: list[Daily]) -> Decimal:
    return trimmed(sum((daily.get(day, ZERO) for day in days for daily in energies), ZERO))


def _split(site: SiteMonth, line: Line, by_day: dict[int, str]) -> Iterator[Line]:
    customers = list(dict.fromkeys(by_day.values()))
    feeds = [feed for feed in site.feeds if line.feed in (None, feed.name)]
    if line.customer is not None:  # a monthly price, which `by_days` has split
        yield line
    elif len(customers) == 1:
        yield line.model_copy(update={"customer": customers[0]})
    elif line.unit in ("MW", "month"):
        days = _days_by_customer(by_day, feeds)
        for customer, count in days.items():
            yield _part(line, customer, line.quantity, Share(days=count, of_days=sum(days.values())))
    elif traits_of(line.code).is_on_a_peak and line.evidence.peak:
        yield line.model_copy(update={"customer": by_day[datetime.fromisoformat(line.evidence.peak.start).day]})
    else:
        yield from _by_energy(site, line, feeds, by_day)


def _days_by_customer(by_day: dict[int, str], feeds: list[FeedMonth]) -> dict[str, int]:
    days: defaultdict[str, int] = defaultdict(int)
    for day, customer in by_day.items():
        if any(day in feed.days.numbers for feed in feeds):
            days[customer] += 1
    return days


def _by_energy(site: SiteMonth, line: Line, feeds: list[FeedMonth], by_day: dict[int, str]) -> Iterator[Line]:
    """The running total is rounded, so that the parts add up to the line's quantity. With no energy, days decide."""
    energies, counts = [_basis(site, feed, line) for feed in feeds], _days_by_customer(by_day, feeds)
    weights = {each: _on((day for day in by_day if by_day[day] == each), energies) for each in counts}
    if not any(weights.values()):
        weights = {customer: Decimal(count) for customer, count in counts.items()}
    whole, reached, given = trimmed(sum(weights.values(), ZERO)), ZERO, ZERO
    for customer, weight in weights.items():
        reached += weight
        quantity = (line.quantity if reached == whole else finite(line.quantity * reached / whole)) - given
        given += quantity
        part = _part(line, customer, trimmed(quantity), line.share)
        share = f"{line.quantity:f} {line.unit} × {weight:f} / {whole:f}"
        formula = f"{line.evidence.formula}; {share}" if line.evidence.formula else share
        yield part.model_copy(update={"evidence": line.evidence.model_copy(update={"formula": formula})})


def _part(line: Line, customer: str, quantity: Decimal, share: Share | None) -> Line:
    price = Price(value=line.unit_price, clause=line.clause)
    place = {"feed": line.feed, "meter": line.meter, "detail": line.detail}
    part = priced(line.code, quantity, line.unit, price, share=share, evidence=line.evidence, **place)
    return part.model_copy(update={"customer": customer})


def _basis(site: SiteMonth, feed: FeedMonth, line: Line) -> Daily:
    """The energy that the line is a price of."""
    channels = next((point.channels for point in feed.points if point.ean == line.meter), feed.channels)
    others = {
        Charge.REACTIVE_SUPPLY.value: channels.reactive_export,
        Charge.POWER_FACTOR.value: channels.reactive_draw or channels.draw,
        Charge.GENERATION_BONUS.value: channels.export,
    }
    if line.code in others:
        return drawn_on(trace, feed.days) if (trace := others[line.code]) else {}
    drawn, low = _drawn(site, feed), _low(site, feed)
    if line.detail == LOW_TARIFF:
        return low or {}
    if low and line.code == Charge.NETWORK_USE and "on_another_line_kwh" in line.evidence.figures:
        return {day: max(drawn_kwh - low.get(day, ZERO), ZERO) for day, drawn_kwh in drawn.items()}
    return drawn


def _is_declared(site: SiteMonth, feed: FeedMonth) -> bool:
    return feed.is_nn and feed.registers is None and site.declared.import_kwh is not None


def _drawn(site: SiteMonth, feed: FeedMonth) -> Daily:
    if feed.registers:
        return feed.registers.drawn_kwh
    if _is_declared(site, feed):
        days = feed.days.numbers
        return {day: spread(feed.draw_kwh, number, len(days)) for number, day in enumerate(days, 1)}
    return drawn_on(feed.channels.draw, feed.days)


def _low(site: SiteMonth, feed: FeedMonth) -> Daily | None:
    """A declared part of the low tariff follows the draw."""
    if feed.registers and not feed.registers.lacks_low:
        return feed.registers.low_kwh
    if not feed.is_nn or (low_kwh := low_tariff_kwh(site, feed)) is None:
        return None
    daily, reached, given = {}, ZERO, ZERO
    for day, drawn_kwh in _drawn(site, feed).items():
        reached += drawn_kwh
        daily[day] = (round(low_kwh * reached / feed.draw_kwh, 3) if reached < feed.draw_kwh else low_kwh) - given
        given += daily[day]
    return daily


def _is_read_on(site: SiteMonth, feed: FeedMonth, day: int) -> bool:
    """Whether the energy before the end of that day is measured apart from the energy after it."""
    if day not in feed.days.numbers[:-1]:
        return True
    if feed.registers:
        end = site.month.first_day.replace(day=day)
        return not any(span.from_day < end < span.to_day for span in feed.registers.spans)
    return not _is_declared(site, feed)
