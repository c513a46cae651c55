"""A person in charge of the service's closes: review, plans, holds, locks and the record of runs."""

import json
from contextlib import nullcontext
from decimal import Decimal

import pytest

import gridsettle
from devtools.installation import eventually
from gridsettle.operations.watching import Watcher
from tests.samples import PARK, WORKS, activation, bill, bill_over_input, month_of_readings, reading, site

MONTH = "2026-03"


def connected(service, **keywords):
    return gridsettle.connect(**service.settings, **keywords)


def rebuilt(service):
    service.redis.delete(*service.redis.keys(f"{service.prefix}:*"))


def test_a_month_end_with_a_review(installation):
    running, token = installation, "t" * 32
    running.worker(api_tokens=f"{token}:all").ready()
    running.send("sites", site(), site(PARK))
    running.send("readings", month_of_readings(), month_of_readings(PARK), reading(300_000))
    with connected(running) as workspace:
        first = workspace.close(MONTH, reason="March", actor="billing")
        assert (list(first.statements), list(first.held)) == ([f"{PARK}/{MONTH}/1"], [WORKS])
        assert workspace.status(MONTH).systems["cez"].review[WORKS].seconds >= 0
        answer = json.loads(
            running.workers[0].get(f"/v1/status?month={MONTH}", {"Authorization": f"Bearer {token}"})[1]
        )
        assert answer["systems"]["cez"]["review"].keys() == {WORKS}
        waiting = f'gridsettle_waiting_on_person{{cause="review",month="{MONTH}",system="cez"}} 1.0'.encode()
        eventually(lambda: waiting in running.workers[0].get("/metrics")[1])

        seen = json.loads(running.run("close", "--month", MONTH, "--accept", WORKS, "--dry-run", "--json").stdout)
        assert (seen["run"], seen["statements"], Decimal(seen["delta"])) == (None, 1, bill_over_input(300_000))
        running.send("readings", reading(9000, version=2))
        with pytest.raises(gridsettle.Refusal, match="nothing was issued"):
            workspace.close(MONTH, accept=WORKS, plan=seen["plan"])
        assert workspace.history(WORKS, MONTH) == [] and len(workspace.runs()) == 1

        workspace.hold(WORKS, MONTH, reason="disputed")
        assert "disputed" in workspace.close(MONTH, accept=WORKS).held[WORKS][0]
        workspace.lock(MONTH, actor="audit")
        rebuilt(running)
        with pytest.raises(gridsettle.Refusal, match=r"locked by audit.*gridsettle unlock"):
            workspace.close(MONTH)
        assert [due.closed.statements for due in workspace.close_due()] == [{}]
        status = workspace.status(MONTH)
        assert (status.lock.actor, status.systems["cez"].on_hold[WORKS].reason) == ("audit", "disputed")
        assert (status.systems["cez"].pending_czk, status.systems["cez"].review) == (bill_over_input(9000), {})
        workspace.unlock(MONTH)
        workspace.release(WORKS, MONTH)
        with pytest.raises(gridsettle.Refusal, match="not on hold"):
            workspace.release(WORKS, MONTH)

        plan = workspace.close(MONTH, dry_run=True).plan
        assert workspace.close(MONTH, plan=plan).run.plan == plan
        running.send("readings", reading(9001, version=3))
        assert "Held for review" in workspace.close(MONTH).held[WORKS][0]
        running.send("readings", reading(500, version=4))
        running.send("activations", activation(10, start="2026-03-02T10:00+01:00"))
        running.send("activations", activation(50, status="estimated"))
        assert "an estimated activation" in workspace.close(MONTH).held[WORKS][0]
        running.send("activations", activation(50))
        with connected(running, review_above_czk=1000) as careful:
            assert "over the threshold" in careful.close(MONTH).held[WORKS][0]
            assert careful.close(MONTH, accept=WORKS).is_final
        runs = workspace.runs(MONTH)

    assert (runs[0].actor, runs[0].reason, runs[0].held, runs[1].accepted) == ("billing", "March", 1, (WORKS,))
    assert sum(run.statements for run in runs) == 3
    assert sum(run.delta for run in runs) == bill() + bill(300, 500, balancing_kw=50)
    assert {run["id"]: run for run in running.messages("runs")} == {r.id: r.model_dump(mode="json") for r in runs}


def test_what_lands_while_a_close_runs_is_not_overtaken(running):
    running.send("sites", site(), site(PARK))
    running.send("readings", month_of_readings(), month_of_readings(PARK))

    def closing_while(meanwhile):
        """`meanwhile` happens once the close has read the month, and before it sends its statements."""
        waiting = [meanwhile]
        watcher = Watcher(step=lambda _: nullcontext(lambda *_: waiting and waiting.pop()()))
        with connected(running, watcher=watcher) as closer:
            return closer.close(MONTH)

    with connected(running) as other:
        closed = closing_while(lambda: other.hold(WORKS, MONTH))
        assert (list(closed.statements), list(closed.held)) == ([f"{PARK}/{MONTH}/1"], [WORKS])
        other.release(WORKS, MONTH)
        with pytest.raises(gridsettle.Refusal, match="locked"):
            closing_while(lambda: other.lock(MONTH))
        other.unlock(MONTH)
        rebuilt(running)
        assert other.history(WORKS, MONTH) == []

        closing_while(lambda: other.close(MONTH))
        runs = other.runs()
    assert (sum(run.statements for run in runs), sum(run.delta for run in runs)) == (2, 2 * bill())
    assert all(run.ended for run in runs)
