"""The figures by system, from messages that went through ingest and evaluate into a real Redis."""

import json
from collections import Counter
from datetime import datetime, timedelta
from types import SimpleNamespace

import pytest

from gridsettle.monitoring.price_metrics import binding_books
from gridsettle.monitoring.settlement_metrics import settlement_metrics
from gridsettle.monitoring.survey import Surveyor
from gridsettle.pipeline.evaluate import Evaluator
from gridsettle.pipeline.ingest import ingest
from gridsettle.settings import Settings
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.terms import default_terms
from gridsettle.settlement.walk import Scope, walk
from gridsettle.simulation.plans import invented_ean
from gridsettle.store import state
from gridsettle.store.connection import Store
from gridsettle.store.mirror import Mirror
from gridsettle.store.source import StoredMonth
from gridsettle.stream.batches import Batch
from gridsettle_contracts.messages.ledger import StatementsIssued
from gridsettle_contracts.months import Month
from gridsettle_contracts.topics import Topic
from tests.services.monitoring.scrapes import Scrape

A, B, LDS = (invented_ean(serial) for serial in (1, 2, 3))
FEBRUARY, MARCH = Month(2026, 2), Month(2026, 3)
TERMS = default_terms((), None, False, None)
# System services and ČEZ's use of the network at VN, in Kč/MWh: (3.1.1) and (4.44).
ENERGY_CZK_PER_MWH = 164.24 + 106.22


def at(text):
    return datetime.fromisoformat(text)


class Books:
    def __init__(self, redis_url, prefix):
        settings = Settings(redis=redis_url, prefix=prefix, statement_interval_s=0)
        self.store, self._offsets = Store(settings), Counter()
        self._evaluator = Evaluator(self.store, settings, TERMS)
        state.begin_rebuild(self.store, {})
        state.end_rebuild(self.store, state.read_state(self.store).epoch)

    def send(self, topic, *messages):
        first, sent_ms = self._offsets[topic], int(MARCH.end.timestamp() * 1000)
        records = [
            SimpleNamespace(topic=topic, partition=0, offset=first + i, timestamp=sent_ms, value=json.dumps(m).encode())
            for i, m in enumerate(messages)
        ]
        self._offsets[topic] += len(records)
        assert ingest(self.store, Batch(topic, 0, first, self._offsets[topic], records)) == []
        while self._evaluator.evaluate():
            pass

    def site(self, ean, operator="cez", **more):
        feeds = [{"voltage": "VN", "reserved_input_kw": 2000, "annual_capacity_kw": 1000}]
        self.send(Topic.SITES, {"ean": ean, "operator": operator, "feeds": feeds, **more})

    def read(self, ean, month=MARCH, slots=None, kw=400, **more):
        slots = slots or range(month.slots)
        reading = {"meter": ean, "start": month.stamp_of(slots.start), "import_w": [kw * 1000] * len(slots)}
        self.send(Topic.READINGS, reading | more)

    def issue(self, month=MARCH):
        for outcome in list(walk(StoredMonth(Mirror(self.store), month, {}), TERMS(month), Scope())):
            if isinstance(outcome, SiteOutcome) and outcome.issues:
                self.send(Topic.LEDGER, StatementsIssued(statements=outcome.issues).model_dump(mode="json"))

    def scrape(self, now, surveyor=None, issuer=None):
        survey = (surveyor or Surveyor(self.store, issuer)).survey(at(now))
        return Scrape(settlement_metrics(survey, at(now)))


@pytest.fixture
def books(redis_url, prefix):
    made = Books(redis_url, prefix)
    yield made
    made.store.close()


def test_gaps_and_a_silent_site_are_missing_and_the_future_is_not(books):
    books.site(A)
    books.site(B)
    books.read(A, slots=range(10))
    books.read(A, slots=range(13, 90))
    scrape = books.scrape("2026-03-02T00:05+01:00")
    assert scrape.total("expected_quarterhours", system="cez", month="2026-03") == 2 * 96
    assert scrape.total("missing_quarterhours") == 3 + 6 + 96
    assert scrape.total("silent_sites") == 1
    # Slot 89 ends at 22:30.
    assert scrape.total("newest_reading_age_seconds", system="cez") == 95 * 60
    assert scrape.total("owed") == 0


def test_lag_rises_with_no_new_input_and_no_new_survey(books):
    books.site(A)
    books.read(A, slots=range(96))
    now = at("2026-03-02T00:00+01:00")
    survey = Surveyor(books.store, None).survey(now)
    later = Scrape(settlement_metrics(survey, now + timedelta(hours=2)))
    assert later.total("missing_quarterhours") == 8
    assert later.total("newest_reading_age_seconds") == later.total("survey_age_seconds") == 7200


def test_a_month_in_which_nothing_came_is_missing_and_owed(books):
    books.site(A)
    books.read(A, FEBRUARY)
    scrape = books.scrape("2026-04-01T01:00+02:00")
    assert scrape.total("missing_quarterhours", month="2026-03") == 31 * 96 - 4
    assert scrape.total("missing_quarterhours", month="2026-04") == 4
    assert scrape.total("owed", month="2026-03", duty="statements") == 1
    assert scrape.total("owed", month="2026-03", duty="meter_data") == 1
    assert scrape.total("newest_reading_age_seconds") == 31 * 24 * 3600  # March is an hour short


def test_only_days_of_service_are_expected(books):
    books.site(A, first_day="2026-03-03")
    books.site(B, "egd", last_day="2026-03-04")
    books.read(B, slots=range(96))
    scrape = books.scrape("2026-03-04T00:00+01:00")
    assert scrape.total("missing_quarterhours", system="cez") == 96
    assert scrape.total("newest_reading_age_seconds", system="cez") == 24 * 3600
    assert scrape.total("missing_quarterhours", system="egd") == 2 * 96
    assert books.scrape("2026-03-20T00:00+01:00").total("missing_quarterhours", system="egd") == 3 * 96


def test_a_value_dated_in_the_future_does_not_hide_a_stale_system(books):
    books.site(A)
    books.site(B)
    books.read(A, slots=range(96))
    books.read(B, slots=range(2000, 2001))
    assert books.scrape("2026-03-03T00:00+01:00").total("newest_reading_age_seconds") == 24 * 3600


def test_a_tenant_with_a_monthly_reading_is_not_awaited(books):
    books.site(LDS, role="lds", name="Park")
    books.site(A, LDS, feeds=[{"voltage": "NN"}], declared={"2026-02": {"import_kwh": 100}})
    scrape = books.scrape("2026-03-03T00:00+01:00")
    assert scrape.total("missing_quarterhours", system="lds:Park") == 0
    assert scrape.total("newest_reading_age_seconds", system="lds:Park") is None


def test_deadlines_count_working_days_and_statements_are_owed_until_issued(books):
    books.site(A)
    books.read(A)
    surveyor, now = Surveyor(books.store, None), "2026-04-10T18:00+02:00"
    scrape = books.scrape(now, surveyor)
    # Easter takes 3 and 6 April, so the working days are the 1st, 2nd, 7th, 8th, 9th, 10th and 13th.
    hours = {"part23": -66, "meter_data": -24, "part24": 72, "statements": 72}
    for duty, left in hours.items():
        assert scrape.total("deadline_remaining_seconds", month="2026-03", duty=duty) == left * 3600
    assert scrape.total("owed", duty="statements") == scrape.total("owed") == 1
    assert scrape.total("unissued_czk") > 0
    books.issue()
    scrape = books.scrape(now, surveyor)
    assert scrape.total("owed") == scrape.total("unissued_czk") == 0


@pytest.mark.parametrize(
    ("issuer", "owed"),
    [
        (None, {"statements": 2, "part23": 1, "part24": 1}),
        ("ceps", {"statements": 0, "part23": 1, "part24": 0}),
        ("cez", {"statements": 1, "part23": 0, "part24": 0}),
        (LDS, {"statements": 1, "part23": 0, "part24": 1}),
    ],
)
def test_an_operator_owes_only_what_it_issues(books, issuer, owed):
    books.site(LDS, role="lds", name="Park", reference="P-7")
    books.site(A, LDS)
    books.read(LDS)
    books.read(A)
    books.send(Topic.ACTIVATIONS, {"ean": A, "start": MARCH.stamp_of(5), "direction": "down", "delivered_w": [9000]})
    scrape = books.scrape("2026-04-01T12:00+02:00", issuer=issuer)
    assert {duty: scrape.total("owed", duty=duty) for duty in owed} == owed
    assert {sample.labels.get("system") for sample in scrape.samples} == {None, "cez", "lds:P-7"}


def test_a_charge_and_a_refund_to_a_long_closed_month_show_and_do_not_cancel(books):
    for ean in (A, B):
        books.site(ean)
        books.read(ean)
    books.issue()
    surveyor, now = Surveyor(books.store, None), "2026-11-15T12:00+01:00"
    assert not [s for s in books.scrape(now, surveyor).samples if s.labels.get("month") == "2026-03"]
    books.read(A, slots=range(40), kw=500, version=1)  # 100 kW for 10 hours is 1 MWh
    books.read(B, slots=range(40), kw=300, version=1)
    scrape = books.scrape(now, surveyor)
    for direction in ("charge", "refund"):
        assert scrape.total("pending_corrections", month="2026-03", direction=direction) == 1
        assert scrape.total("pending_corrections_czk", direction=direction) == pytest.approx(ENERGY_CZK_PER_MWH)
    books.issue()
    assert books.scrape(now, surveyor).total("pending_corrections_czk") == 0


def test_a_cancelled_site_is_a_pending_refund_of_its_whole_statement(books):
    books.site(A)
    books.read(A)
    total = books.scrape("2026-04-15T12:00+02:00").total("unissued_czk")
    books.issue()
    books.send(Topic.SITES, {"ean": A, "version": 1, "cancelled": True})
    assert books.scrape("2026-04-15T12:00+02:00").total("pending_corrections_czk", direction="refund") == total


def test_old_months_take_turns_and_an_unchanged_one_is_not_tallied_again(books):
    books.site(A)
    for month in (FEBRUARY, MARCH):
        books.read(A, month)
        books.issue(month)
    surveyor, now = Surveyor(books.store, None, old_site_months=1), "2026-11-15T12:00+01:00"
    first, second = surveyor.survey(at(now)), surveyor.survey(at(now))
    assert all(one is other for one, other in zip(first.months, second.months, strict=True))
    for month in (FEBRUARY, MARCH):
        books.read(A, month, range(40), kw=500, version=1)
    assert [books.scrape(now, surveyor).total("pending_corrections") for _ in range(2)] == [1, 2]


def test_overruns_are_open_until_they_are_issued(books):
    books.site(A)
    books.read(A)
    books.read(A, slots=range(1), kw=1100, version=1)
    scrape = books.scrape("2026-04-02T12:00+02:00")
    assert scrape.total("open_overruns", kind="capacity") == scrape.total("open_overruns") == 1
    # (4.24) 0.1 MW at one and a half times ČEZ's monthly capacity price at VN, 281 823 Kč/MW.
    assert scrape.total("open_overruns_czk") == pytest.approx(0.1 * 1.5 * 281_823)
    books.issue()
    assert books.scrape("2026-04-02T12:00+02:00").total("open_overruns") == 0


def test_a_conflict_and_a_month_with_no_price_book_are_counted(books):
    books.site(A)
    books.read(A, slots=range(4))
    books.read(A, slots=range(4), kw=401)
    books.read(A, Month(2020, 1))
    scrape = books.scrape("2026-03-02T00:00+01:00")
    assert scrape.total("conflicted_sites", month="2026-03") == 1
    assert scrape.total("faulty_sites", month="2020-01") == 1
    assert scrape.total("missing_quarterhours", month="2020-01") == 0


def test_there_is_no_survey_during_a_rebuild(redis_url, prefix):
    store = Store(Settings(redis=redis_url, prefix=prefix))
    state.begin_rebuild(store, {"readings/0": 5})
    assert Surveyor(store, None).survey(at("2026-03-02T00:00+01:00")) is None
    store.close()


@pytest.mark.parametrize(
    ("now", "binding"),
    [
        ("2026-11-30T23:00+01:00", {"2026-11": 1, "2026-12": 1}),
        ("2026-12-01T00:00+01:00", {"2026-12": 1, "2027-01": 0}),
        ("2099-12-31T12:00+01:00", {"2099-12": 0, "2100-01": 0}),
    ],
)
def test_a_month_without_a_binding_book_shows_a_month_ahead(now, binding):
    assert {sample.labels["month"]: sample.value for sample in binding_books(TERMS, at(now)).samples} == binding
