"""How much work a site's entry causes, counted and not timed."""

from contextlib import closing

import pytest

from gridsettle.settlement.drafts import MonthPlan
from gridsettle.settlement.terms import Flags
from gridsettle.simulation.plans import invented_ean
from gridsettle.store.snapshots import read_snapshot
from tests.samples import MARCH, METER, NEW_METER, PARK, TENANT, WORKS, reading, site
from tests.services.pipeline.test_interleavings import Stages

EANS = [invented_ean(serial) for serial in range(100, 112)]


@pytest.fixture
def stages(redis_url, prefix):
    made = Stages(redis_url, prefix)
    with closing(made.store):
        yield made


def months_evaluated(stages):
    return sorted(key.rpartition(":")[2] for key in stages.store.texts("KEYS", stages.store.keys.stamps("*")))


@pytest.mark.parametrize("operators", [[PARK] * len(EANS), [PARK, *EANS[:-1]]], ids=["inside", "chain"])
def test_a_tree_is_settled_once_however_many_claims_its_entries_would_fill(stages, monkeypatch, operators):
    stages.ingest("sites", site(PARK, role="lds"))
    stages.ingest("readings", reading(1, meter=PARK))
    stages.evaluate()
    sizes, settle = [], MonthPlan.settle
    monkeypatch.setattr(MonthPlan, "settle", lambda *given: sizes.append(len(given[1])) or settle(*given))
    monkeypatch.setattr("gridsettle.pipeline.evaluate.MARKS_A_CLAIM", 2)
    stages.ingest("sites", *(site(ean, operator=above, role="lds") for ean, above in zip(EANS, operators, strict=True)))
    stages.evaluate()
    assert sizes == [len(EANS) + 1]


def test_an_entry_reaches_the_months_of_its_own_tree_and_those_that_are_closed(stages):
    stages.ingest("sites", site(PARK, role="lds"), site(WORKS, operator=PARK, feed={"meters": [{"ean": METER}]}))
    stages.ingest("readings", reading(1, meter=NEW_METER, start="2025-11-10T10:00+01:00"))
    stages.ingest("readings", reading(1, meter=METER, start="2026-01-10T10:00+01:00"))
    stages.ingest("ledger", Flags().terms(MARCH).record(MARCH, None).model_dump(mode="json"))
    stages.evaluate()
    stages.ingest("sites", site(TENANT, operator=PARK))
    stages.evaluate()
    assert months_evaluated(stages) == ["2026-01", "2026-03"]
    assert all(read_snapshot(stages.store, month, TENANT)[0].standing for month in ("2026-01", "2026-03"))
