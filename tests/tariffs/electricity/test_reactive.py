"""The power factor and reactive supply. EG.D at VN: network use 98.61, energy 2 503.33 Kč/MWh."""

from decimal import Decimal

import pytest

from tests.tariffs.electricity.kit import M1, M2, A, World, czk, feed


def loaded(kvar, *meters, role="customer", **keys):
    world = World().site(A, feed("VN", *meters, **{"annual_capacity_kw": 1000, **keys}), role=role)
    return world.draw(A, 1000).put(A, "reactive_import", kvar)


def charge(surcharge, peak_mw=1, energy_mwh=720, per_mw=230551):
    return czk(f"{peak_mw} * {per_mw} * {surcharge} + (98.61 + 2503.33) * {surcharge} * {energy_mwh}")


@pytest.mark.parametrize(
    ("kvar", "surcharge"),
    [
        ("328.999", 0),
        (329, "0.0285"),
        ("484.999", "0.0285"),
        (485, "0.1238"),
        (751, "0.2807"),
        (1021, "0.4858"),
        ("1333.999", "0.4858"),
        (1334, 1),
    ],
)
def test_the_bands(kvar, surcharge):
    assert loaded(kvar).amounts("power") == ({"power_factor": charge(surcharge)} if surcharge else {})


def test_the_monthly_price_applies_with_no_annual_booking():
    assert loaded(500, annual_capacity_kw=0).line("power_factor").amount == charge("0.1238", per_mw=254260)


def test_no_active_energy_is_no_charge():
    assert loaded(500).draw(A, 0).amounts("power") == {}


def test_who_pays():
    for role in ("customer", "producer_2", "storage", "lds", "producer_1", "foreign_island"):
        codes = loaded(500, role=role).put(A, "reactive_export", 1).amounts().keys() & {
            "power_factor",
            "reactive_supply",
        }
        assert len(codes) == (0 if role in ("producer_1", "foreign_island") else 2)


def test_where_it_is_evaluated():
    def at(**terms):
        world = loaded(100, A, {"ean": M1, "reserved_input_kw": 500}, M2, power_factor=terms)
        world.draw(M1, 100).put(M1, "reactive_import", 50).draw(M2, 100).put(M2, "reactive_import", 140)
        return {line.meter: line.amount for line in world.lines("power_factor")}

    assert at() == {M1: charge("0.1238", 0.1, 72)}  # the other two together: 240 / 1100
    assert at(at="meter") == {M1: charge("0.1238", 0.1, 72), M2: charge(1, 0.1, 72)}
    assert at(at="feed") == {}  # 290 / 1200


def test_agreed_terms():
    assert loaded(500, power_factor={"billed": False}).amounts("power") == {}
    assert loaded(500, power_factor={"free_tg_phi": "0.5"}).amounts("power") == {}
    assert loaded(501, power_factor={"free_tg_phi": "0.5"}).line("power_factor").amount == charge("0.1238")
    world = loaded(500, power_factor={"hours": [{"start": "06:00", "end": "18:00"}]}).draw(A, 1000, {"3 20:00": 1500})
    assert world.line("power_factor").amount == charge("0.1238", energy_mwh=360)


def test_both_energies_come_from_the_same_quarter_hours():
    world = loaded(0).draw(A, 1000, {"1 00:00": None}).put(A, "reactive_import", 328, {"1 00:00": 900_000})
    assert world.amounts("power") == {}


@pytest.mark.parametrize(
    ("rated_kva", "primary_kv", "value"),
    [(249, 22, 0), (250, 6, 145), (1599, 35, 320), (6300, 110, 0), (25000, 110, 5707)],
)
def test_no_load_losses(rated_kva, primary_kv, value):
    meter = {"ean": A, "transformer": {"rated_kva": rated_kva, "primary_kv": primary_kv, "compensated": False}}
    figures = loaded(400, meter, last_day="2026-04-10").line("power_factor").evidence.figures
    assert figures.get("no_load_kvarh", 0) == value * 24 * 10 // 30
    assert figures["tg_phi"] == Decimal((400 * 240 + value * 8) // 240) / 1000


def test_reactive_supply():
    assert loaded(0).put(A, "reactive_export", "12.5").line("reactive_supply").amount == czk("12.5 * 0.72 * 440")
