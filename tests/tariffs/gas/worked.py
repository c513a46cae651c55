"""Bills from a few keys, and the decision's two curves written out again for the tests to work from."""

from decimal import ROUND_HALF_UP, Decimal

from gridsettle.prices.calculators.shipped import book_for
from gridsettle_contracts.months import Month
from gridsettle_tariffs.gas.account import GasAccount, bill_gas
from gridsettle_tariffs.gas.book import GasBook

D = Decimal
BOOK = book_for(Month(2018, 1), "gas", GasBook)


def bill(section, month="2018-01", **keys):
    return bill_gas(GasAccount.model_validate({"month": month, section: keys}), BOOK)


def amounts(result, code):
    return [line.amount for line in result.lines if line.code == code]


def line_of(result, code):
    (line,) = (line for line in result.lines if line.code == code)
    return line


def czk(value):
    return D(value).quantize(D("0.01"), ROUND_HALF_UP)


def ck(k, a="355.2927", b="-17.1789"):
    """(3.1.2.1), for GasNet's local network unless told otherwise."""
    return (D(a) + D(b) * D(k).ln()) * 1000


def c_ppz(rk):
    """(1.4.4)"""
    return (D("121.7539") - D("13.8623") * D(rk).ln()) * 1000 / D("10.62")


def every_day(month, usual, **by_day):
    """A month of daily values: `d24=9` sets the 24th."""
    return {f"{month}-{day:02}": by_day.get(f"d{day}", usual) for day in range(1, Month.parse(month).days + 1)}


def booked(term, first_day=None, last_day=None, **keys):
    return {"term": term, "first_day": first_day, "last_day": last_day, **keys}
