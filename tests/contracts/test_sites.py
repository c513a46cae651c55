"""What a site's entry must get right on its own."""

import pytest
from pydantic import ValidationError

from gridsettle_contracts.errors import causes_of
from gridsettle_contracts.messages.sites import Site, in_month
from tests.tariffs.electricity.kit import M1, M2, A

COMPUTED = {"rated_kva": 400, "no_load_loss_kw": 0.4, "load_loss_kw": 4}


def entry(**keys):
    return {"ean": A, "operator": "pre", **keys}


def with_feed(**keys):
    return entry(feeds=[{"voltage": "VN", **keys}])


def with_transformer(transformer):
    return with_feed(meters=[{"ean": M1, "transformer": transformer}])


def test_a_value_holds_from_its_month_on():
    values = {"2026-06": 2, "2026-01": 1}
    assert [in_month(values, month) for month in ("2025-12", "2026-01", "2026-05", "2027-01")] == [None, 1, 1, 2]
    assert in_month(7, "2026-01") == 7


def test_equal_content_is_equal_however_it_is_written():
    one = Site.model_validate(with_feed(annual_capacity_kw={"2026-01": 500, "2026-06": "7.50"}, line="main"))
    other = Site.model_validate(with_feed(annual_capacity_kw={"2026-06": 7.5, "2026-01": "500.0"}))
    assert one.canonical() == other.canonical()
    assert Site.model_validate_json(one.model_dump_json()) == one


def test_a_feed_with_no_meters_has_the_sites_own():
    feeds = [{"voltage": "VN"}, {"voltage": "VVN", "meters": [{"ean": M1}, {"ean": M2}]}]
    assert Site.model_validate(entry(feeds=feeds)).meter_eans() == (A, M1, M2)
    assert Site.model_validate(entry()).meter_eans() == ()


def test_a_feed_may_follow_one_that_ended_in_an_earlier_month():
    feeds = [{"voltage": "VN", "last_day": "2026-03-31"}, {"voltage": "VN", "first_day": "2026-04-01"}]
    assert len(Site.model_validate(entry(feeds=feeds)).feeds) == 2


def test_flat_losses_follow_computed_ones_only_without_cooperation():
    with pytest.raises(ValidationError, match=r"\(4\.13\)"):
        Site.model_validate(with_transformer({"2025-01": COMPUTED, "2026-02": {"loss_percent": 4}}))
    site = Site.model_validate(
        with_transformer({"2025-01": COMPUTED, "2026-02": {"loss_percent": 4, "no_cooperation": True}})
    )
    assert in_month(site.feeds[0].meters[0].transformer, "2026-03").loss_percent == 4


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (entry(colour="red"), "colour: Extra inputs"),
        (entry(operator="eon"), "operator: 'eon' is none of"),
        (entry(operator={"2026-13": "cez"}), "is not a month"),
        (entry(first_day="2026-04-02", last_day="2026-04-01"), "is before first_day"),
        (entry(prices="cez"), "belong to the role lds"),
        (entry(role="lds", surcharge=["transformation", "losses"]), "surcharge: Input should be"),
        (entry(role="lds", surcharge="losses", individual_prices=True), "adds no surcharge"),
        (entry(role="lds", storage=True), "§ 54a"),
        (entry(regional_operator="pre"), "belongs to the role rds"),
        (entry(suppliers=[{"name": "a"}, {"name": "b"}]), "needs a first_day"),
        (entry(feeds=[{"voltage": "VN"}, {"voltage": "VN", "meters": [{"ean": M1}]}]), "two feeds are VN-main"),
        (entry(feeds=[{"voltage": "VN"}, {"voltage": "VVN"}]), "in two feeds on one day"),
        (entry(feeds=[{"voltage": "VN"}] * 25), "at most 24"),
        (entry(declared={"2026-01": {"exempt_kwh": "1e12"}}), "declared.2026-01.exempt_kwh: Input should be less"),
        (entry(declared={"2013-01": {"local_credited_kwh": 1}}), "parts of local_consumption_kwh"),
        (
            entry(conditions=[{"kind": "long_outage", "start": "2026-01-02T00:00Z", "end": "2026-01-02T01:00+01:00"}]),
            "end is not after start",
        ),
        (with_feed(reserved_input_kw=-1), "feeds.0.reserved_input_kw: Input should be greater"),
        (with_feed(reserved_input_kw="NaN"), "feeds.0.reserved_input_kw: Input should be a finite"),
        (with_feed(annual_capacity_kw={"2026-01": 1e9}), "feeds.0.annual_capacity_kw.2026-01: Input should be less"),
        (with_feed(monthly_capacity_kw={f"{1970 + n // 12}-{n % 12 + 1:02}": 1 for n in range(601)}), "at most 600"),
        (with_feed(line="backup", annual_capacity_kw=5), "(4.16)"),
        (with_feed(voltage="NN", annual_capacity_kw=5), "belong to VVN and VN"),
        (with_feed(breaker={"amperes": 25, "phases": 3}), "belong to NN"),
        (with_feed(voltage="NN", breaker={"amperes": 25, "phases": 2}), "phases is 1 or 3"),
        (with_feed(voltage="VVN", blocked_hours=[{"start": "08:00", "end": "09:00"}]), "belong to VN"),
        (with_feed(blocked_hours=[{"start": "08:10", "end": "09:00"}]), "blocked_hours.0.start"),
        (with_feed(meters=[{"ean": M1}, {"ean": M1}]), "listed twice"),
        (with_transformer({"loss_percent": 101}), "transformer.loss_percent: Input should be less"),
        (with_transformer({"loss_percent": "1.0000001"}), "decimal places"),
        (with_transformer({"load_loss_kw": 4}), "(8.1)"),
        (with_transformer({**COMPUTED, "loss_percent": 2}), "only one of"),
        (with_transformer({**COMPUTED, "annual_load": {"energy_kwh": 1, "operating_hours": 1}}), "(8.3)"),
        (with_transformer({"compensated": False}), "(4.57)"),
    ],
)
def test_a_fault_gives_one_cause(content, words):
    with pytest.raises(ValidationError) as error:
        Site.model_validate(content)
    (cause,) = causes_of(error.value)
    assert words in cause
