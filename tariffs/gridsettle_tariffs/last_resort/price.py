"""A site's month with the supplier of last resort. A bare clause is of decree 13/2025."""

from collections.abc import Iterator, Mapping
from datetime import UTC, datetime
from decimal import Decimal, localcontext

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.lines import Evidence, Line
from gridsettle_contracts.months import PRAGUE, QUARTER_HOUR, stamp
from gridsettle_contracts.values import trimmed
from gridsettle_tariffs.billing.bills import Bill, Doubt, Finding, Remark, bill_of, share_of, some_of
from gridsettle_tariffs.billing.exchange import rate_on
from gridsettle_tariffs.billing.lines import priced
from gridsettle_tariffs.billing.money import EXACT, to_czk
from gridsettle_tariffs.last_resort.benchmark import max_standing_price, max_surcharge
from gridsettle_tariffs.last_resort.book import LastResortBook
from gridsettle_tariffs.last_resort.supply import Supply, quarter_hours
from gridsettle_tariffs.pricebooks.books import Price

Weights = Mapping[datetime, Decimal]


def bill_last_resort(supply: Supply, book: LastResortBook) -> Bill:
    with localcontext(EXACT):
        return bill_of(supply, book, _findings(supply, book))


def _findings(supply: Supply, book: LastResortBook) -> Iterator[Finding]:
    if book.method == "allowed_costs":
        yield from price_from_costs(supply, book)
        return
    top_surcharge, top_standing = book.max_surcharge_czk_per_mwh, book.max_standing_czk_per_month
    if top_surcharge is None or top_standing is None:
        raise Refusal(f"The price book {book.id} needs max_surcharge_czk_per_mwh and max_standing_czk_per_month.")
    if supply.benchmark is not None:
        top_surcharge = Price(value=max_surcharge(supply.benchmark, book), clause="20")
        top_standing = Price(value=max_standing_price(supply.benchmark), clause="20")
        yield Doubt(
            f"The maxima of {top_surcharge.value} Kč/MWh and {top_standing.value} Kč a month come from the "
            "input's benchmark. Only the published ones of (7.14) and (7.15) bind."
        )
    surcharge = within_maximum(supply.surcharge_czk_per_mwh, top_surcharge, "surcharge_czk_per_mwh")
    standing = within_maximum(supply.standing_czk_per_month, top_standing, "standing_czk_per_month")
    if supply.electricity_czk_per_mwh is None:
        yield from _at_day_ahead_prices(by_quarter_hours(supply, book), book, surcharge)
    elif book.method == "not_at_hand":
        yield from given_price(supply, supply.electricity_czk_per_mwh, surcharge)
    else:
        raise Refusal(
            f"electricity_czk_per_mwh: under {book.id}, Part 20 sets this price. "
            "Give day_ahead_eur_per_mwh and czk_per_eur in its place."
        )
    yield standing_part(supply, standing)


def _at_day_ahead_prices(supply: Supply, book: LastResortBook, surcharge: Price) -> Iterator[Finding]:
    energy_kwh, doubts = _energy(supply)
    yield from doubts
    if supply.profile is not None:
        weights = profile_weights(supply, supply.profile)
    else:
        weights, _ = reading_weights(supply, supply.readings_kwh or {})
    if not any(weights.values()):
        yield Remark("No energy was read, so (20) gives no price of electricity and none is billed.")
        return
    yield variable_part(supply, weights, energy_kwh, surcharge)
    if book.method == "not_at_hand":
        yield Remark(
            f"The annex to which (7.13) of {book.id} leaves the price of electricity is not at hand, so the price "
            "follows Part 20 of 13/2025. If you know the price, give it as electricity_czk_per_mwh."
        )


def _energy(supply: Supply) -> tuple[Decimal, list[Doubt]]:
    """In kWh."""
    if supply.energy_kwh is not None:
        return supply.energy_kwh, []
    readings, missing = reading_weights(supply, supply.readings_kwh or {})
    starts = some_of([stamp(start) for start in missing])
    doubt = Doubt(f"No reading for {len(missing)} of the quarter-hours of supply: {starts}.")
    return sum(readings.values(), Decimal(0)), [doubt] if missing else []


def _energy_at(supply: Supply, price: Price, evidence: Evidence) -> Iterator[Finding]:
    energy_kwh, doubts = _energy(supply)
    yield from doubts
    yield priced("last_resort_energy", trimmed(energy_kwh / 1000), "MWh", price, evidence=evidence)


def given_price(supply: Supply, electricity: Decimal, surcharge: Price) -> Iterator[Finding]:
    """11/2024 (7.12), (7.13) The energy at the user's C_DPIvsE, plus C_DPIvsOR."""
    evidence = Evidence(
        figures={"electricity_czk_per_mwh": electricity, "surcharge_czk_per_mwh": surcharge.value},
        formula=f"{electricity:f} (7.13: as given) + {surcharge.value:f} ({surcharge.clause})",
    )
    yield from _energy_at(supply, Price(value=electricity + surcharge.value, clause="7.12"), evidence)


def price_from_costs(supply: Supply, book: LastResortBook) -> Iterator[Finding]:
    """5/2012 (7) The supplier's own price, which holds all of its costs and its profit."""
    electricity = supply.electricity_czk_per_mwh
    if electricity is None or electricity < 0:
        raise Refusal(
            f"(7.1) of {book.id} leaves the price to the supplier's costs: give electricity_czk_per_mwh, of 0 or more. "
            "`gridsettle derive --example last-resort-2013` shows how to work out the highest."
        )
    if supply.surcharge_czk_per_mwh is not None or supply.benchmark is not None:
        raise Refusal(f"{book.id} has no surcharge and no benchmark. electricity_czk_per_mwh is the whole price.")
    evidence = Evidence(figures={"electricity_czk_per_mwh": electricity})
    yield from _energy_at(supply, Price(value=electricity, clause="7.1"), evidence)
    if supply.standing_czk_per_month is not None:
        yield standing_part(supply, Price(value=supply.standing_czk_per_month, clause="7.1"))
    yield Remark("(7.2) has the supplier bill the regulated prices too. They are the site's statement from `settle`.")


def by_quarter_hours(supply: Supply, book: LastResortBook) -> Supply:
    """An hour's price holds for its four quarter-hours, on a day of the hourly market that has no finer price."""
    if book.hourly_prices_until is None:
        return supply
    prices = supply.day_ahead_eur_per_mwh
    day_of = {start: start.astimezone(PRAGUE).date() for start in prices}
    finer = {day for start, day in day_of.items() if start.astimezone(UTC).minute}
    hours = [start for start, day in day_of.items() if day <= book.hourly_prices_until and day not in finer]
    spread = {hour.astimezone(UTC) + n * QUARTER_HOUR: prices[hour] for hour in hours for n in range(4)}
    return supply.model_copy(update={"day_ahead_eur_per_mwh": prices | spread})


def within_maximum(own: Decimal | None, maximum: Price, key: str) -> Price:
    """(7.14), (7.15) A supplier may ask less than the maximum, and never more."""
    if own is None:
        return maximum
    if own > maximum.value:
        raise Refusal(f"{key}: {own:f} is above the maximum of {maximum.value:f} in ({maximum.clause}).")
    return Price(value=own, clause=maximum.clause)


def profile_weights(supply: Supply, profile: Weights) -> Weights:
    """(20) a) The profile's index in every quarter-hour of the month, even where supply is shorter."""
    month = supply.billed_month
    starts = quarter_hours(month.first_day, month.last_day)
    _require(profile, starts, "profile", "(20) a) needs the whole month")
    weights = {start: profile[start] for start in starts}
    if not any(weights.values()):
        raise Refusal(f"profile: every index in {month} is zero, so it weights no price.")
    return weights


def reading_weights(supply: Supply, readings_kwh: Weights) -> tuple[Weights, list[datetime]]:
    """(20) b) The energy in each quarter-hour of supply, and the quarter-hours that have no reading."""
    days = supply.days_in(supply.billed_month)
    starts = quarter_hours(days[0], days[-1])
    weights = {start: readings_kwh[start] for start in starts if start in readings_kwh}
    if not weights:
        raise Refusal(f"readings_kwh has no reading from {days[0]} to {days[-1]}.")
    return weights, [start for start in starts if start not in weights]


def day_ahead_price(supply: Supply, start: datetime) -> Decimal:
    """(20) DT_h in Kč/MWh, at the rate of the Prague day of delivery."""
    return supply.day_ahead_eur_per_mwh[start] * rate_on(start.astimezone(PRAGUE).date(), supply.czk_per_eur, "20")


def electricity_price(supply: Supply, weights: Weights) -> Decimal:
    """(7.13), (20) C_DPIvsE = Σ (DT_h × weight) / Σ weight, in Kč/MWh. It is a final price, so it is rounded."""
    starts = [start for start, weight in weights.items() if weight]
    _require(supply.day_ahead_eur_per_mwh, starts, "day_ahead_eur_per_mwh", "(20) needs a price for each")
    weighted = sum(day_ahead_price(supply, start) * weights[start] for start in starts)
    return to_czk(weighted / sum(weights.values(), Decimal(0)))


def variable_part(supply: Supply, weights: Weights, energy_kwh: Decimal, surcharge: Price) -> Line:
    """(7.12) The energy at C_DPIvs = C_DPIvsE + C_DPIvsOR."""
    electricity = electricity_price(supply, weights)
    weighted_by = "the readings" if supply.profile is None else "the load profile"
    evidence = Evidence(
        figures={
            "electricity_czk_per_mwh": electricity,
            "surcharge_czk_per_mwh": surcharge.value,
            "quarter_hours": Decimal(len(weights)),
        },
        formula=f"{electricity:f} (7.13: day-ahead prices weighted by {weighted_by}) "
        f"+ {surcharge.value:f} ({surcharge.clause})",
    )
    price = Price(value=electricity + surcharge.value, clause="7.12")
    return priced("last_resort_energy", trimmed(energy_kwh / 1000), "MWh", price, evidence=evidence)


def standing_part(supply: Supply, standing: Price) -> Line:
    """(7.15) The monthly price, in proportion to the days of supply."""
    month = supply.billed_month
    share = share_of(len(supply.days_in(month)), month.days)
    return priced("last_resort_standing", Decimal(1), "month", standing, share=share)


def _require(series: Weights, starts: list[datetime], key: str, why: str) -> None:
    if missing := [stamp(start) for start in starts if start not in series]:
        raise Refusal(f"{key} has no value for {len(missing)} of the quarter-hours, and {why}: {some_of(missing)}.")
