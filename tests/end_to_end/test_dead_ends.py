"""Whatever one accepted message does, a later message or a command can undo."""

import json
import random
from decimal import Decimal

import pytest

import gridsettle
from devtools.installation import eventually
from gridsettle.store.rejections import MAX_LISTED
from gridsettle_contracts.limits import MAX_VERSION
from tests.end_to_end.test_closing import MONTH, part23
from tests.kafka_faults import committed, empty_redis
from tests.samples import (
    MARCH,
    METER,
    PARK,
    PEAK,
    TENANT,
    WORKS,
    activation,
    bill,
    month_of_readings,
    reading,
    site,
)


@pytest.fixture
def workspace(running):
    with running.connect() as connected:
        yield connected


def total_after_close(workspace, ean=WORKS):
    closed = workspace.close(MARCH)
    assert closed.is_final, closed.held
    return workspace.history(ean, MARCH)[-1].total


def at_peak(workspace):
    return [value for value in workspace.values(WORKS, MARCH) if (value.channel, value.start) == ("import", PEAK)]


def test_a_value_or_a_cancellation_at_the_highest_version_is_voided(running, workspace):
    stuck = reading(900, MAX_VERSION, status="estimated")
    running.send("sites", site())
    running.send("readings", month_of_readings(), stuck, reading(420, MAX_VERSION + 1), partition=0)
    running.send("readings", json.dumps(stuck, indent=1).encode(), partition=1)
    assert total_after_close(workspace) == bill(300, 900)
    assert "gridsettle void" in workspace.rejected()[0].cause
    assert [(v.value, v.version, v.status) for v in at_peak(workspace)] == [(900_000, MAX_VERSION, "estimated")]
    assert f"900.000  {MAX_VERSION}" in running.run("values", "--meter", WORKS, *MONTH).stdout
    workspace.archive(MARCH)

    assert "readings/0/1 " in running.run("messages", "--ean", WORKS, *MONTH).stdout
    assert "1 more" in running.run("void", "readings/0/1", "--reason", "A test of the meter").stdout
    assert [(v.value, v.version) for v in at_peak(workspace)] == [(300_000, 0)]
    assert total_after_close(workspace) == bill()
    workspace.archive(MARCH)
    assert not workspace.close(MARCH).statements

    running.send("sites", {"ean": WORKS, "version": MAX_VERSION, "cancelled": True})
    assert total_after_close(workspace) == 0
    workspace.void("sites/0/1", reason="The wrong site")
    assert total_after_close(workspace) == bill()

    running.send("readings", stuck, partition=0)  # the same content can be sent anew
    empty_redis(running)
    assert total_after_close(workspace) == bill(300, 900)
    states = [message.state for message in workspace.messages(ean=WORKS) if message.place.startswith("readings")]
    assert states == ["accepted", "voided", "voided", "accepted"]

    for place, cause in [
        ("ledger/0/0", "not the place of an input"),
        ("readings/0/99", "no committed message"),
        ("readings/7/0", "no committed message"),
        ("readings/0/2", "rejected dismiss"),
    ]:
        with pytest.raises(gridsettle.Refusal, match=cause):
            workspace.void(place, reason="Why not")


def test_a_wrong_part_23_says_what_it_hides_and_can_be_cancelled(running, workspace):
    running.send("sites", site())
    running.send("readings", month_of_readings(), reading(500))
    running.send("summaries", {**part23(WORKS, 10_000), "system": "8591824000007"})
    assert total_after_close(workspace) == bill(300, 500, balancing_kw=10)
    running.send("activations", activation(60))
    assert any("replaces activations that differ" in note for note in workspace.close(MARCH, part23=True).notes)
    assert total_after_close(workspace) == bill(300, 500, balancing_kw=10)
    assert "replaces this site's activations" in workspace.history(WORKS, MARCH)[-1].warnings[0]

    running.send("summaries", {"part": 23, "system": "8591824000007", "month": "2026-03", "cancelled": True})
    assert total_after_close(workspace) == bill(300, 500, balancing_kw=60)
    running.send("summaries", {**part23(WORKS, 20_000), "version": 2})
    assert total_after_close(workspace) == bill(300, 500, balancing_kw=20)


def test_a_part_23_of_two_operators_holds_each_only_until_its_own_arrives_or_it_is_cancelled(running, workspace):
    mixed = {**part23(WORKS, 10_000), "columns": [part23(ean, 10_000)["columns"][0] for ean in (WORKS, PARK)]}
    running.send("sites", site(), site(TENANT), site(PARK, operator="egd"))
    running.send("readings", *map(month_of_readings, (WORKS, TENANT, PARK)), reading(500))
    running.send("summaries", mixed)
    assert workspace.close(MARCH).held.keys() == {WORKS, TENANT, PARK}
    running.send("summaries", part23(WORKS, 20_000))  # at the same version it is a rival
    assert WORKS in workspace.close(MARCH).held
    running.send("summaries", {**part23(WORKS, 20_000), "version": 2})
    assert workspace.close(MARCH).held.keys() == {PARK}
    assert workspace.history(WORKS, MARCH)[-1].total == bill(300, 500, balancing_kw=20)

    running.send("summaries", part23(PARK, 10_000))  # at the same version, and it says the same
    closed = workspace.close(MARCH)
    assert closed.is_final and not any("was not used" in note for note in closed.notes)
    running.send("summaries", {**mixed, "version": 3})
    assert not workspace.close(MARCH).is_final
    running.send("summaries", {**mixed, "version": 3, "cancelled": True})
    closed = workspace.close(MARCH)
    assert closed.is_final and not closed.statements


def test_a_stray_month_is_due_only_until_its_input_is_cancelled_or_voided(running, workspace):
    def open_months():
        return {due.order.month.text: due.refusal for due in workspace.close_due() if not due.is_final}

    strays = [reading(1, start="2016-03-10T10:00+01:00"), reading(1, start="2026-01-10T10:00+01:00")]
    summary = {"part": 23, "system": "8591824000007", "month": "2016-04"}
    running.send("sites", site())
    running.send("readings", month_of_readings(), *strays, reading(1, start="2016-05-10T10:00+02:00"))
    running.send("summaries", summary)
    months = open_months()
    assert months.keys() == {"2016-03", "2016-04", "2016-05", "2026-01"}
    assert "gridsettle messages --month 2016-05" in months["2016-05"]

    running.send("readings", *({**stray, "cancelled": True} for stray in strays))
    running.send("summaries", {**summary, "cancelled": True})
    [message] = workspace.messages(month="2016-05")
    workspace.void(message.place, reason="The meter's clock was wrong")
    assert not open_months()


def test_a_rejection_for_which_the_list_has_no_room_is_listed_all_the_same(running, workspace):
    listed = {f"activations/0/{offset}": "" for offset in range(MAX_LISTED)}
    template = {"topic": "t", "partition": 0, "offset": 0, "timestamp_ms": 0, "kind": "not_json", "cause": ""}
    listed = {name: json.dumps({**template, "id": name, "size_bytes": 1, "message": ""}) for name in listed}
    running.redis.hset(f"{running.prefix}:rejected", mapping=listed)  # sending that many would only take longer
    running.send("readings", b"?", reading(1), reading(-1), b"?", partition=0)
    found = workspace.rejected()
    assert len(found) == MAX_LISTED + 3
    assert [(r.id, r.kind, r.ean) for r in found[-2:]] == [
        ("readings/0/2", "invalid", WORKS),
        ("readings/0/3", "not_json", None),
    ]
    workspace.dismiss(["readings/0/0", *listed])
    assert [rejected.id for rejected in workspace.close(MARCH).rejections] == ["readings/0/2", "readings/0/3"]
    assert workspace.dismiss(None) == 2
    assert not workspace.rejected()


def wrong_messages(draw):
    """One of each kind, all valid."""

    def ean():
        return draw.choice([WORKS, PARK, TENANT])

    def version():
        return draw.choice([0, 1, 50, MAX_VERSION])

    def columns(*eans):
        return [{"ean": ean, "power_w": [draw.randrange(1, 90_000)] * MARCH.slots} for ean in eans]

    head = {"month": "2026-03", "version": version()}
    return [
        ("readings", reading(draw.randrange(2_000_000), version(), ean())),
        ("readings", {**month_of_readings(ean(), draw.randrange(900)), "version": version()}),
        ("readings", reading(1, version(), ean(), cancelled=True)),
        ("readings", {**reading(1, version(), ean(), "2026-03-31T23:45+02:00"), "import_w": [700_000] * 2}),
        ("activations", activation(draw.randrange(1, 200), version(), ean())),
        ("activations", activation(1, version(), TENANT, cancelled=True)),
        ("sites", site(ean(), capacity_kw=draw.randrange(900), operator="egd", version=version())),
        ("sites", {"ean": ean(), "version": version(), "cancelled": True}),
        ("sites", site(METER, feed={"meters": [{"ean": WORKS}]})),
        ("sites", {"operator_id": "cez", "ean": "8591824000007", "version": version()}),
        ("summaries", {**head, "part": 23, "columns": columns(WORKS)}),
        ("summaries", {**head, "part": 23, "columns": columns(WORKS, TENANT)}),
        ("summaries", {**head, "part": 23, "columns": columns(WORKS), "chunks": 2}),
        ("summaries", {**head, "part": 24, "system": PARK, "columns": columns(TENANT)}),
    ]


def substance(statement):
    lines = [(line.key, line.quantity, line.amount) for line in statement.lines if line.quantity or line.amount]
    return statement.operator, statement.warnings, lines


@pytest.mark.parametrize("seed", [1])
def test_any_wrong_message_once_voided_leaves_the_next_close_as_it_would_have_been(running, workspace, seed):
    draw = random.Random(seed)
    running.send("sites", site(), site(PARK, role="lds"), site(TENANT, operator=PARK))
    running.send("readings", *map(month_of_readings, (WORKS, PARK, TENANT)))
    running.send("activations", activation(50, ean=TENANT))
    others = {s.site: substance(s) for s in workspace.close(MARCH).parsed_statements() if s.site != WORKS}
    reports = set(workspace.export(MARCH).reports.values())

    for number, (topic, message) in enumerate(wrong_messages(draw), 1):
        before = committed(running, topic)
        running.send(topic, message, partition=0)
        [place] = committed(running, topic).keys() - before.keys()
        running.send(topic, *[message] * draw.randrange(2))
        running.send("readings", reading(400 + number, version=number))
        if draw.random() < 0.5:
            workspace.close(MARCH)
        if draw.random() < 0.3:
            workspace.archive(MARCH)
        workspace.void(place, reason="It is wrong")
        if draw.random() < 0.2:
            empty_redis(running)

        assert total_after_close(workspace) == bill(300, 400 + number), (place, message)
        exported = workspace.export(MARCH)
        assert {s.site: substance(s) for s in exported.statements if s.total and s.site != WORKS} == others
        assert reports <= set(exported.reports.values())

    def last_shown():
        return {s["site"]: Decimal(s["total"]) for s in running.messages("charges") if s["month"] == "2026-03"}

    eventually(lambda: last_shown().get(METER, 0) == 0, what="the voided site's statement to be withdrawn")
