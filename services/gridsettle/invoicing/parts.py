"""A customer's part of an issued statement, with the energy that the LDS sells and the tax on it."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from enum import StrEnum, auto
from typing import NamedTuple

from gridsettle.invoicing.parties import buyer_of
from gridsettle.invoicing.taxes import Taxes
from gridsettle_contracts.messages.customers import Customer, tenancies
from gridsettle_contracts.messages.invoices import Connection, Invoice, Party, Renewables, SupplyPoint
from gridsettle_contracts.messages.lines import Line, Share
from gridsettle_contracts.messages.site_values import in_month, shared_days
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.messages.statements import CustomerPart, Statement
from gridsettle_contracts.months import Month
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.units import ZERO, mega
from gridsettle_tariffs.pricebooks.books import Price


class Sale(StrEnum):
    """The codes of the lines that are on an invoice alone."""

    SUPPLY = auto()
    SUPPLY_FIXED = auto()
    ELECTRICITY_TAX = auto()


class Part(NamedTuple):
    buyer: Party
    reference: str
    point: SupplyPoint
    lines: tuple[Line, ...]


class Holding(NamedTuple):
    """Days that a statement gives to a customer, with the customer's entry."""

    days: CustomerPart
    customer: Customer


def holdings_of(statement: Statement, entry: Site | None) -> list[Holding] | None:
    """None if the site's entry no longer gives those days to those customers."""
    if not statement.feeds:  # a correction to zero
        return []
    if entry is None:
        return None
    month, found = Month.parse(statement.month), []
    if not statement.customers:
        first, last = shared_days(entry) or (month.first_day, month.last_day)
        return None if tenancies(entry.customers, max(first, month.first_day), min(last, month.last_day)) else []
    for days in statement.customers:
        held = tenancies(entry.customers, days.first_day, days.last_day)
        if [(each.key, first, last) for each, first, last in held] != [(days.customer, days.first_day, days.last_day)]:
            return None
        found.append(Holding(days, held[0].customer))
    return found


def part_of(
    statement: Statement,
    entry: Site,
    holdings: Sequence[Holding],
    taxes: Taxes,
    renewables_cap: Decimal | None,
    earlier: Sequence[Invoice],
) -> Part:
    """`holdings` are one customer's, and `earlier` are the site's documents of the months before."""
    customer, month = holdings[-1].customer, Month.parse(statement.month)
    billed = [line for line in statement.lines if line.quantity or line.amount]
    own = [_standing(line) for line in billed if line.customer == customer.key]
    sold = [line for holding in holdings for line in _sold(holding, month, taxes, is_dated=len(holdings) > 1)]
    parts, is_shared = tuple(holding.days for holding in holdings), any(n.customer != customer.key for n in billed)
    spans = [span for feed in statement.feeds for span in feed.registers]
    in_service = {feed.feed for feed in statement.feeds}
    point = SupplyPoint(
        name=statement.name,
        parts=parts,
        connections=tuple(
            Connection(rate=in_month(feed.nn_tariff, month.text), breaker=in_month(feed.breaker, month.text))
            for feed in entry.feeds
            if feed.voltage == "NN" and feed.name in in_service
        ),
        registers=tuple(s for s in spans if any(s.from_day < p.last_day and p.first_day <= s.to_day for p in parts)),
        feeds=() if is_shared else tuple(feed.model_copy(update={"registers": ()}) for feed in statement.feeds),
        missing_quarter_hours=statement.missing_quarter_hours,
        renewables=_renewables(own, entry, month, renewables_cap, is_shared),
        earlier_kwh=_earlier_kwh(customer.key, earlier),
    )
    return Part(buyer_of(customer), customer.reference, point, (*own, *sold))


def _standing(line: Line) -> Line:
    """Without what it says of the revision before, which need not be the one that was invoiced."""
    return line.model_copy(update={"delta": line.amount, "causes": ()})


def _sold(holding: Holding, month: Month, taxes: Taxes, *, is_dated: bool) -> Iterator[Line]:
    """The contract's prices, and the electricity tax on what is supplied (261/2007 part 47)."""
    days, supply = holding.days, in_month(holding.customer.supply, month.text)
    if supply is None:
        return
    detail = f"{days.first_day.day}.–{days.last_day.day}. {month.number}." if is_dated else None
    energy_mwh, count = mega(days.import_kwh), (days.last_day - days.first_day).days + 1
    if energy_mwh:
        yield priced(Sale.SUPPLY, energy_mwh, "MWh", Price(value=supply.per_mwh, clause=""), detail=detail)
    if supply.per_month:
        share, price = Share(days=count, of_days=month.days), Price(value=supply.per_month, clause="")
        yield priced(
            Sale.SUPPLY_FIXED, Decimal(1), "month", price, share=share if count < month.days else None, detail=detail
        )
    if energy_mwh and supply.electricity_tax:
        price = Price(value=taxes.electricity_tax_on(days.last_day), clause="261/2007")
        yield priced(Sale.ELECTRICITY_TAX, energy_mwh, "MWh", price, detail=detail)


def _renewables(
    lines: Sequence[Line], entry: Site, month: Month, cap: Decimal | None, is_shared: bool
) -> Renewables | None:
    """While the rate is zero there is no line. Then the energy that would bear it is that of system services."""
    if charged := [line.evidence.figures for line in lines if line.code == Charge.RENEWABLES]:
        if "by_energy_czk" not in (figures := charged[0]):
            return None
        return Renewables(
            by_rate_czk=figures["by_rate_czk"], by_energy_czk=figures["by_energy_czk"], is_shared=is_shared
        )
    declared = entry.declared.get(month.text)
    if cap is None or entry.role == "lds" or (declared and declared.traction_kwh):
        return None
    energy_mwh = sum((line.quantity for line in lines if line.code == Charge.SYSTEM_SERVICES), ZERO)
    return Renewables(by_rate_czk=ZERO, by_energy_czk=energy_mwh * cap)


def _earlier_kwh(customer: str, earlier: Sequence[Invoice]) -> dict[str, Decimal]:
    last = {each.month: each for each in earlier if each.customer == customer}
    return {month: drawn_kwh(each.point) for month, each in sorted(last.items()) if each.lines}


def drawn_kwh(point: SupplyPoint) -> Decimal:
    return sum((part.import_kwh for part in point.parts), ZERO)
