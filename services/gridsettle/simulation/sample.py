"""The demo's network: seven invented sites, each there to show one thing."""

from gridsettle.simulation.network import Network
from gridsettle.simulation.plans import InventedSite, Kind, invented_ean
from gridsettle.simulation.tenants import InventedTenant
from gridsettle_contracts.months import Month

MONTH = Month(2026, 3)

# Its furnace draws more when the transmission operator asks, which alone takes it over its capacity (4.31).
FACTORY = InventedSite(
    ean=invented_ean(1),
    name="Foundry",
    kind=Kind.CONTINUOUS,
    operator="cez",
    reserved_input_kw=3500,
    annual_capacity_kw=2000,
    peak_kw=1950,
    balancing_kw=900,
)

# It stays within its capacity because it may deduct its battery's draw (4.33) and booking (4.34).
PARK = InventedSite(
    ean=invented_ean(2),
    name="Industrial park",
    kind=Kind.LDS,
    operator="cez",
    reserved_input_kw=3000,
    annual_capacity_kw=1200,
    monthly_capacity_kw={MONTH.text: 800},
)

# It gives back over 80 % of its draw, so it pays for no capacity (§ 54a).
BATTERY = InventedSite(
    ean=invented_ean(3),
    name="Battery",
    kind=Kind.BATTERY,
    operator=PARK.ean,
    reserved_input_kw=1000,
    annual_capacity_kw=1000,
    peak_kw=1000,
    tg_phi=0.02,
)

# It booked too little, and pays for an overrun (4.24).
MACHINE_SHOP = InventedSite(
    ean=invented_ean(4),
    name="Machine shop",
    kind=Kind.TWO_SHIFTS,
    operator=PARK.ean,
    reserved_input_kw=900,
    annual_capacity_kw=650,
    peak_kw=620,
    surge_kw=720,
)

# Its compressors have no compensation, so it pays for its power factor (4.59).
COLD_STORE = InventedSite(
    ean=invented_ean(5),
    name="Cold store",
    kind=Kind.CONTINUOUS,
    operator=PARK.ean,
    reserved_input_kw=700,
    annual_capacity_kw=500,
    peak_kw=440,
    tg_phi=0.45,
)

_IN_THE_PARK = {"street": "Vymyšlená", "city": "Kocourkov", "postcode": "99901"}

# It is on a rate with two tariffs, and buys its energy from the park too.
BAKERY = InventedTenant(
    ean=invented_ean(6),
    name="Bakery",
    kind=Kind.CONTINUOUS,
    operator=PARK.ean,
    peak_kw=18,
    rate="C25d",
    amperes=63,
    has_low_tariff=True,
    multiplier=20,
    customers=[
        {
            "name": "Ukázková pekárna s.r.o.",
            "id": "bakery",
            "company_id": "00000019",
            "vat_id": "CZ00000019",
            "address": _IN_THE_PARK | {"number": "6"},
            "supply": {"per_mwh": 2440, "per_month": 139},
        }
    ],
)

# Its tenant changes within the month, so each of its lines is split.
WORKSHOP = InventedTenant(
    ean=invented_ean(7),
    name="Workshop",
    kind=Kind.OFFICES,
    operator=PARK.ean,
    peak_kw=6,
    rate="C02d",
    amperes=25,
    customers=[
        {"name": "Ukázkové truhlářství s.r.o.", "id": "joinery", "address": _IN_THE_PARK | {"number": "7"}},
        {
            "name": "Ukázková tiskárna s.r.o.",
            "id": "printers",
            "first_day": MONTH.first_day.replace(day=16),
            "address": _IN_THE_PARK | {"number": "7"},
        },
    ],
)


ISSUER = {
    "name": "Ukázkový průmyslový areál a.s.",
    "company_id": "00000027",
    "vat_id": "CZ00000027",
    "iban": "CZ6508000000192000145399",
    "address": _IN_THE_PARK | {"number": "1"},
    "premises": _IN_THE_PARK | {"number": "2"},
    "email": "fakturace@example.org",
    "phone": "555 010 020",
    "energy_mix": {"coal": 44, "nuclear": 42, "gas": 6, "renewable": 7, "other": 1},
    "note": "Toto je ukázka se smyšlenými údaji. Neplaťte ji.",
}
"""The park, as it stands on its invoices."""


def sample_network() -> Network:
    return Network([FACTORY, PARK, BATTERY, MACHINE_SHOP, COLD_STORE, BAKERY, WORKSHOP])
