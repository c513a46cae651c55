"""The bonus, brief reactive supply and agreed terms of decision 5/2012."""

import zlib
from decimal import Decimal

import pytest
from pydantic import ValidationError

from gridsettle.settlement.terms import Terms
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.prices.book import PriceBook, book_for
from tests.tariffs.electricity.kit import M1, M2, A, World, czk, feed

APRIL, NOON = "2013-04", "7 12:00"


def producer(*feeds, month=APRIL, book=None, operator="egd", **declared):
    world = World(month, book=book).site(A, *feeds or [feed()], role="producer_2", operator=operator, declared=declared)
    return world.draw(A, 0).draw(M1, 0).draw(M2, 0)


@pytest.mark.parametrize(("voltage", "price"), [("VVN", 12), ("VN", 14), ("NN", 28)])
def test_the_bonus_goes_by_voltage(voltage, price):
    line = producer(feed(voltage), bonus_kwh=50_500).line("generation_bonus")
    assert (line.amount, line.clause) == (czk(f"-50.5 * {price}"), "1.1 to 1.3")


def test_energy_with_a_feed_in_tariff_gets_no_bonus():
    assert producer(bonus_kwh=50_000, feed_in_kwh=20_000).line("generation_bonus").amount == -30 * 14
    with pytest.raises(ValidationError, match="feed_in_kwh"):
        producer(bonus_kwh=1, feed_in_kwh=2)


def test_a_site_at_two_voltages_says_where_its_plant_is():
    feeds = feed("VVN", M1), feed("VN", M2)
    assert producer(*feeds, bonus_kwh=1000, bonus_voltage="VVN").line("generation_bonus").amount == -12
    assert "bonus_voltage" in producer(*feeds, bonus_kwh=1000).refusal()
    assert "bonus_voltage" in producer(bonus_kwh=1000, bonus_voltage="NN").refusal()


def test_no_bonus_under_the_tso_or_in_another_year():
    assert "none under ceps" in producer(feed("VVN"), operator="ceps", bonus_kwh=1).refusal()
    assert "none in 2026-04" in producer(month="2026-04", bonus_kwh=1).refusal()


def test_the_book_from_before_these_terms_is_the_same_book():
    shipped = book_for(Month(2013, 4))
    content = shipped.model_dump(mode="json")
    section = content["distribution"]
    section["prices"]["generation_bonus"]["values"]["VN"] = "15"
    assert Terms(PriceBook.model_validate(content)).fingerprint != Terms(shipped).fingerprint

    del section["prices"]["generation_bonus"]
    for rule in ("generation_bonus", "brief_reactive_supply", "agreed_backup", "agreed_forced_outage"):
        del section["rules"][rule]
    recorded = PriceBook.model_validate(content)
    assert Terms(recorded).fingerprint == Terms(shipped).fingerprint == zlib.crc32(recorded.canonical().encode())
    assert producer(book=Terms(recorded).book, bonus_kwh=1000).line("generation_bonus").amount == -14


def supplying(brief_kvarh, draw_kw=100):
    """720 kVArh at VVN and 1 440 at VN."""
    world = World(APRIL).site(A, feed("VVN", M1), feed("VN", M2), declared={"brief_reactive_kvarh": brief_kvarh})
    for meter, kvar in ((M1, 1), (M2, 2)):
        world.draw(meter, draw_kw).put(meter, Channel.REACTIVE_EXPORT, kvar)
    return world


@pytest.mark.parametrize(
    ("brief_kvarh", "billed_mvarh"), [(0, ("0.72", "1.44")), (220, ("0.5", "1.44")), (1160, ("0", "1"))]
)
def test_brief_reactive_supply_is_free(brief_kvarh, billed_mvarh):
    lines = supplying(brief_kvarh).lines("reactive_supply")
    assert [line.amount for line in lines] == [czk(f"{mvarh} * 440") for mvarh in billed_mvarh]


def test_brief_supply_fits_what_was_measured_and_the_power_factor():
    assert "at most 2160" in supplying(2161).refusal()
    # 1 440 kWh at cos φ = 0.999 carry under 65 kVArh.
    assert "at most 64.5" in supplying(65, draw_kw=1).refusal()


def with_backup(terms, month=APRIL):
    world = World(month).site(A, feed("VN", M1), feed("VN", M2, line="backup", backup_terms=terms))
    return world.draw(M1, 0).draw(M2, 0, {NOON: 320})


@pytest.mark.parametrize(
    ("terms", "expected"),
    [
        ({"capacity_kw": 100}, {"capacity_monthly": czk("0.1 * 138940")}),
        ({"capacity_monthly": 50_000}, {"capacity_measured": czk("0.32 * 50000")}),
        ({"capacity_kw": 100, "capacity_monthly": 50_000}, {"capacity_monthly": czk("0.1 * 50000")}),
        ({"capacity_kw": 0}, {}),
        ({"2013-05": {"capacity_kw": 0}}, {"capacity_measured": czk("0.32 * 138940")}),
    ],
)
def test_a_backup_pays_as_agreed(terms, expected):
    assert with_backup(terms).amounts("capacity") == expected


def test_no_other_year_or_line_has_agreed_backup_terms():
    assert "backup_terms" in with_backup({"capacity_kw": 0}, "2026-04").refusal()
    ended = with_backup({"2013-01": {"capacity_kw": 0}, "2014-01": {}}, "2026-04")
    assert ended.line("capacity_measured").quantity == Decimal("0.32")
    single_part = feed(line="backup", tariff="single_part", backup_terms={"capacity_kw": 0})
    assert "does not pay" in World(APRIL).site(A, single_part).draw(A, 0).refusal()
    with pytest.raises(ValidationError, match="backup_terms"):
        World(APRIL).site(A, feed(backup_terms={"capacity_kw": 0}))


def in_outage(month=APRIL, **keys):
    world = World(month)
    outage = world.during("forced_outage", "7 00:00", "10 00:00", installed_kw=500)
    world.site(A, feed(annual_capacity_kw=600), role="producer_2", conditions=[outage], **keys)
    return world.draw(A, 0, {NOON: 900})


def test_forced_outages_may_last_as_long_as_agreed():
    assert in_outage(forced_outage_hours=72).amounts("capacity_") == {
        "capacity_annual": czk("0.6 * 116982"),
        "capacity_excess": czk("300 * 138.940"),
    }
    assert "48" in in_outage().refusal()
    assert "71" in in_outage(forced_outage_hours=71).refusal()
    assert "forced_outage_hours" in in_outage("2026-04", forced_outage_hours=72).refusal()


def test_unset_terms_are_in_no_message_and_no_book():
    site = Site(ean=A, operator="egd", feeds=[feed()], declared={APRIL: {"exempt_kwh": 1}})
    written = site.model_dump_json() + book_for(Month(2026, 4)).model_dump_json()
    assert not [word for word in ("bonus", "feed_in", "brief", "agreed", "_terms", "outage_hours") if word in written]
