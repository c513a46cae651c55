from datetime import date

import pytest
from pydantic import ValidationError

from gridsettle.settlement.fingerprints import of_contract
from gridsettle_contracts.messages.customers import tenancies
from gridsettle_contracts.messages.lines import Line
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.months import Month

ADDRESS = {"number": "7", "city": "Telč", "postcode": "58856"}
APRIL = Month(2026, 4)


def site(*customers):
    listed = [{"address": ADDRESS} | customer for customer in customers]
    return Site.model_validate({"ean": "859182499990000027", "operator": "cez", "customers": listed})


def test_a_customer_stays_until_the_last_day_or_the_next_one():
    entry = site(
        {"name": "Mill"},
        {"name": "Forge", "id": "f", "first_day": "2026-04-11", "last_day": "2026-04-20"},
        {"name": "Dairy", "first_day": "2026-04-25"},
        {"name": "Later", "first_day": "2026-05-01"},
    )
    held = tenancies(entry.customers, date(2026, 4, 1), date(2026, 4, 30))
    assert [(who.key, first.day, last.day) for who, first, last in held] == [
        ("Mill", 1, 10),
        ("f", 11, 20),
        ("Dairy", 25, 30),
    ]


@pytest.mark.parametrize("second", [{}, {"first_day": "2026-04-20"}])
def test_two_customers_never_share_a_day(second):
    with pytest.raises(ValidationError, match="Forge needs a first_day after the days of Mill"):
        site({"name": "Mill", "last_day": "2026-04-20"}, {"name": "Forge"} | second)


def test_only_who_pays_for_which_days_is_in_the_fingerprint():
    mill = of_contract(site({"name": "Mill", "id": "m"}), APRIL)
    mended = {"name": "Mill Ltd", "id": "m", "email": "a@example.com", "supply": {"per_mwh": 1}}
    assert of_contract(site(mended, {"name": "Later", "first_day": "2026-05-01"}), APRIL) == mill
    assert of_contract(site({"name": "Mill"}), APRIL) != mill
    assert of_contract(site({"name": "Later", "first_day": "2026-05-01"}), APRIL) == of_contract(site(), APRIL)


def test_nothing_names_a_customer_while_there_is_none():
    line = Line(code="network_use", clause="4.3", quantity=1, unit="MWh", unit_price=1, amount=1)
    assert "customer" not in line.model_dump() and "customers" not in site().model_dump()
    assert line.key == ("network_use", None, None, None) != line.model_copy(update={"customer": "m"}).key
