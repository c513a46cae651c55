"""Register states through Kafka: a month, its corrections, an archive, a void and a rebuild."""

from decimal import Decimal

import gridsettle
from devtools.installation import eventually
from tests.end_to_end.test_operations import empty_redis
from tests.samples import TENANT, WORKS, write_folder
from tests.tenants import ADDRESS, LDS, bill_of, state, tenant


def test_a_tenants_states_are_billed_corrected_archived_and_rebuilt(running, tmp_path, monkeypatch):
    def last(month):
        found = [each for each in running.messages("charges") if each["month"] == month]
        return (found[-1]["status"], Decimal(found[-1]["total"])) if found else None

    for name, value in running.environment().items():
        monkeypatch.setenv(name, value)
    folder = write_folder(tmp_path / "in", [LDS, tenant(customers=[{"name": "Mill", "address": ADDRESS}])], {})
    (folder / "stavy.csv").write_text(f"EAN;31.1.2026;31.3.2026\n{TENANT};0;590\n")
    with gridsettle.connect() as workspace:
        assert [month.text for month in workspace.publish(folder).months] == ["2026-02", "2026-03"]
        eventually(lambda: last("2026-02") == ("provisional", bill_of(280)), what="a month between two states")
        workspace.close("2026-03")
        workspace.archive("2026-03")
        assert [each.total for each in workspace.history(TENANT, "2026-03")] == [bill_of(310)]

        # A state in between changes both months, and one that is not valid changes nothing.
        running.send("registers", state("02-28", 90), state("03-31", -1), state("03-31", 590))
        eventually(lambda: last("2026-03") == ("provisional", bill_of(500)), what="the pending correction")
        workspace.close("2026-03")
        [rejected] = running.messages("rejected")
        assert (rejected["ean"], rejected["kind"]) == (TENANT, "invalid")

        running.send("registers", state("03-31", 600))
        assert "two different states" in workspace.status("2026-03").systems[LDS["ean"]].conflicts[TENANT][0]
        running.send("registers", state("03-31", 690, version=1))
        empty_redis(running)
        workspace.close("2026-03")
        history = workspace.history(TENANT, "2026-03")
        assert [each.total for each in history] == [bill_of(310), bill_of(500), bill_of(600)]
        assert (history[-1].causes, history[-1].customers[0].import_kwh) == (("reading",), 600)
        assert workspace.balance("2026-03")[0].below == bill_of(600)

        # A void withdraws a state whatever its version, and holds through a rebuild.
        running.send("registers", state("02-28", 5, version=99))
        eventually(lambda: last("2026-02") == ("provisional", bill_of(5)), what="the wrong state")
        workspace.void(workspace.messages(ean=TENANT, month="2026-02")[-1].place, reason="A slip of the pen")
        eventually(lambda: last("2026-02") == ("provisional", bill_of(90)), what="the state before it")
        running.send("registers", *(state(day, 1, meter=WORKS) for day in ("02-28", "03-31")))
        eventually(lambda: workspace.status("2026-03").unclaimed == [WORKS], what="the states of no site's meter")
        workspace.void(workspace.messages(ean=WORKS)[-1].place, reason="The wrong meter")
        assert workspace.status("2026-03").unclaimed == []
        empty_redis(running)
        assert not workspace.close("2026-03").statements
    assert {each["format"] for each in running.messages("ledger") if each["kind"] == "statements"} == {2}
