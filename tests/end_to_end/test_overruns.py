"""A plain Kafka client sends messages, and sees the events and the maxima."""

from decimal import Decimal

from devtools.installation import eventually
from tests.samples import (
    METER,
    OVERRUN_PER_KW,
    PARK,
    PEAK,
    TENANT,
    WORKS,
    activation,
    czk,
    month_of_readings,
    reading,
    site,
)


def sees(service, state, peak_kw, ean=WORKS):
    def last():
        events = [event for event in service.messages("overruns") if event["site"] == ean][-1:]
        return next(
            (e for e in events if (e["state"], e["peak_kw"] and Decimal(e["peak_kw"])) == (state, peak_kw)), None
        )

    return eventually(last, what=f"{state} at {peak_kw} kW")


def maxima(service, ean=WORKS):
    return service.redis.hgetall(f"{service.prefix}:maxima:2026-03:{ean}")


def test_a_peak_is_raised_and_an_activation_withdraws_it(running):
    running.send("sites", site())
    running.send("readings", month_of_readings(), reading(500))
    raised = sees(running, "raised", 500)
    assert (raised["kind"], raised["peak_start"], Decimal(raised["limit_kw"])) == ("capacity", PEAK, 400)
    assert Decimal(raised["amount"]) == czk(100 * OVERRUN_PER_KW)
    assert (maxima(running)["VN-main:net_w"], maxima(running)["VN-main:net_start"]) == ("500000", PEAK)

    running.send("activations", activation(250))
    withdrawn = sees(running, "withdrawn", 300)
    assert (withdrawn["id"], withdrawn["amount"]) == (raised["id"], "0.00")
    assert maxima(running) == {
        "VN-main:gross_w": "500000",
        "VN-main:gross_start": PEAK,
        "VN-main:net_w": "300000",
        "VN-main:net_start": "2026-03-01T00:00+01:00",
    }


def test_every_state_in_turn(running):
    running.send("sites", site())
    steps = [("approaching", 360), ("raised", 401), ("changed", 450), ("withdrawn", 400), ("raised", 420)]
    for version, (state, kw) in enumerate(steps, 1):
        running.send("readings", reading(kw, version))
        sees(running, state, kw)
    running.send("sites", {"ean": WORKS, "version": 1, "cancelled": True})
    sees(running, "withdrawn", None)
    assert [event["state"] for event in running.messages("overruns")] == [*(s for s, _ in steps), "withdrawn"]
    assert maxima(running) == {}
    eventually(lambda: running.messages("charges")[-1]["total"] == "0.00")


def test_the_threshold_of_approaching_is_a_setting(installation):
    installation.worker(approaching="0.5").ready()
    installation.send("sites", site())
    installation.send("readings", reading(200))
    sees(installation, "approaching", 200)


def test_readings_that_come_before_their_site_count_once_it_does(running):
    running.send("readings", reading(500, meter=METER))
    eventually(lambda: running.redis.exists(f"{running.prefix}:series:2026-03:{METER}:import"))
    running.send("sites", site(feed={"meters": [{"ean": METER}]}))
    sees(running, "raised", 500)


def test_a_tenants_balancing_reaches_its_lds_and_leaves_with_it(running):
    running.send("sites", site(PARK, role="lds"), site(TENANT, operator=PARK, capacity_kw=900))
    running.send("readings", reading(700, meter=PARK), reading(700, meter=TENANT))
    sees(running, "raised", 700, PARK)
    running.send("activations", activation(500, ean=TENANT))
    sees(running, "withdrawn", 200, PARK)
    running.send("sites", site(TENANT, capacity_kw=900, version=1))
    sees(running, "raised", 700, PARK)


def test_a_received_part_23_replaces_single_activations(running):
    running.send("sites", site(), site(TENANT))
    running.send("readings", reading(500))
    running.send("activations", activation(130))
    eventually(lambda: maxima(running).get("VN-main:net_w") == "370000")
    running.send("summaries", {"part": 23, "month": "2026-03", "columns": [{"ean": TENANT, "power_w": [1] * 2972}]})
    sees(running, "raised", 500)


def test_a_bad_message_is_rejected_and_its_partition_goes_on(running):
    running.send("sites", site())
    running.send("readings", b"\xffnot json", None, reading(-5), reading(500), partition=0)
    sees(running, "raised", 500)
    rejected = running.messages("rejected")
    assert [(r["id"], r["kind"]) for r in rejected] == [
        ("readings/0/0", "not_json"),
        ("readings/0/1", "not_json"),
        ("readings/0/2", "invalid"),
    ]
    assert rejected[0]["message"] == "\\xffnot json"
    assert (rejected[2]["ean"], rejected[2]["month"]) == (WORKS, "2026-03")
    assert "import_w.0" in rejected[2]["cause"]
