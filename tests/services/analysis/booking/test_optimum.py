"""The search against brute force: every whole booking of a small site, priced by the rules."""

import random
from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest

from gridsettle.analysis.booking.alternatives import Contracts, total_of
from gridsettle.analysis.booking.corners import ROUNDING_CZK
from gridsettle.analysis.booking.optimum import cheapest_bookings
from gridsettle.analysis.booking.reserved_input import outlook
from gridsettle.analysis.trial import FolderMonth
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.terms import Flags
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.inputs.series import Series
from tests.services.reports.folders import OTHER, SITE, site

INPUT_KW = 22
FEED = {"voltage": "VN", "reserved_input_kw": INPUT_KW}
TRIAL = {"kind": "trial_operation", "start": "2026-01-01T00:00+01:00", "end": "2026-01-02T00:00+01:00"}
OUTAGE = {**TRIAL, "kind": "operator_outage"}
BACKUP = {"voltage": "VN", "line": "backup", "meters": [{"ean": OTHER}]}
BATTERY = site(OTHER, {"annual_capacity_kw": 6}, operator=SITE, role="storage")
NETWORKS = {
    "customer": [site(feeds=[FEED])],
    "trial operation, from mid-month": [site(feeds=[{**FEED, "last_day": "2026-03-12"}], conditions=[TRIAL])],
    "backup standing in": [site(feeds=[FEED, BACKUP], conditions=[OUTAGE])],
    "lds": [site(feeds=[FEED], role="lds")],
    "lds with exempt storage": [site(feeds=[FEED], role="lds"), BATTERY],
    "transmission": [site(feeds=[{**FEED, "voltage": "VVN"}], operator="ceps")],
}


def months_of(entries, seed, count=3):
    chance, months = random.Random(seed), []
    for month in map(Month(2026, 1).plus, range(count)):

        def series(base_w, most_w, month=month):
            values_w = np.full(month.slots, base_w, np.int32)
            values_w[[5, 500]] = chance.randint(base_w, most_w), chance.randint(base_w, most_w)
            return Series(values_w)

        held = {
            (SITE, Channel.IMPORT): series(3000, 24_000),
            (SITE, Channel.REACTIVE_IMPORT): series(chance.choice([0, 5000]), 5000),
            (SITE, Channel.DOWN): series(0, 2000),
            (OTHER, Channel.IMPORT): series(1000, 20_000 if len(entries) == 1 else 2000),
            (OTHER, Channel.EXPORT): series(1000, 1000),
        }
        inputs = Inputs(sites=[Site.model_validate(entry) for entry in entries], series={month: held})
        trial = FolderMonth(inputs, month, Flags().terms(month)).trial(SITE)
        months.append(Contracts(trial, SITE, trial.sites[SITE].feeds[0].name))
    return months


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize("name", NETWORKS)
def test_no_whole_booking_costs_less(name, seed):
    months = months_of(NETWORKS[name], f"{name}{seed}")
    found = cheapest_bookings(months)
    found_czk = sum(
        each.booked(found.annual_kw, kw).total_czk for each, kw in zip(months, found.monthly_kw, strict=True)
    )

    least_czk = min(
        sum(min(each.booked(annual_kw, kw).total_czk for kw in range(INPUT_KW - annual_kw + 1)) for each in months)
        for annual_kw in range(INPUT_KW + 1)
    )
    assert Decimal(0) <= found_czk - least_czk <= ROUNDING_CZK * len(months)


@pytest.mark.parametrize("seed", range(3))
def test_no_whole_reserved_input_costs_less_in_2027(seed):
    months, book = months_of(NETWORKS["customer"], seed, count=12), Flags(indicative=True).terms(Month(2027, 1)).book
    ahead = [replace(each, trial=replace(each.trial, book=book)) for each in months]
    least_czk = min(sum(total_of(each.with_input(input_kw)) for each in ahead) for input_kw in range(1, 30))
    assert outlook(months, book).cheapest.total_czk == least_czk
