import hashlib
import json
import random
from decimal import Decimal

from devtools.installation import eventually, files_in
from gridsettle.simulation.folder import write_folder as write_network
from gridsettle.simulation.generator import generate
from gridsettle.simulation.plans import invented_ean
from tests.samples import (
    MARCH,
    PARK,
    TENANT,
    WORKS,
    activation,
    bill,
    month_of_readings,
    read_lines,
    reading,
    site,
    write_folder,
)

MONTH = ("--month", "2026-03")


def issued(service):
    once = {s["id"]: s for s in service.messages("charges") if s["revision"]}
    return sorted(once.values(), key=lambda statement: statement["id"])


def part23(ean, power_w):
    return {"part": 23, "month": "2026-03", "columns": [{"ean": ean, "power_w": [power_w] * MARCH.slots}]}


def exported(service, *flags, status=0):
    out = service.folder / "exported"
    service.run("export", *MONTH, "--out", out, *flags, status=status)
    return {statement["site"]: statement for statement in read_lines(out / "statements.jsonl")}


def test_publish_close_and_export_give_the_files_of_settle(running, tmp_path):
    write_network(
        generate(14, 3, lds_count=1, lds_size=6, lds_depth=2, overrunning=0.4, balancing=0.4), [MARCH], tmp_path / "in"
    )
    running.run("settle", tmp_path / "in", *MONTH, "--out", tmp_path / "settled")
    running.run("publish", tmp_path / "in")
    running.run("close", *MONTH)
    assert issued(running) == read_lines(tmp_path / "settled" / "statements.jsonl")
    exported(running)
    settled = files_in(tmp_path / "settled")
    assert files_in(tmp_path / "exported") == settled
    reports = {name: content for name, content in settled.items() if name.startswith("part")}
    assert {name[:6] for name in reports} == {"part23", "part24"}
    assert files_in(tmp_path / "reports") == reports
    announced = running.messages("reports")
    assert {r["file"]: r["sha256"] for r in announced} == {n: hashlib.sha256(c).hexdigest() for n, c in reports.items()}
    assert {(r["part"], r["sender"] == "ceps", r["deadline"]) for r in announced} == {
        (23, True, "2026-04-08T00:00+02:00"),
        (24, False, "2026-04-13T18:00+02:00"),
    }


def test_a_correction_is_pending_then_issued_once(running, tmp_path):
    running.run("publish", write_folder(tmp_path / "in", [site()], {WORKS: (300, 500)}))
    assert exported(running, status=3)[WORKS]["revision"] is None
    assert "would issue 1 statement" in running.run("close", *MONTH, "--dry-run").stdout
    assert running.decided() == []
    running.run("close", *MONTH)

    running.run("publish", write_folder(tmp_path / "in", [site()], {WORKS: (300, 450)}), "--version", 1)
    delta = bill(300, 450) - bill(300, 500)
    eventually(lambda: Decimal(running.messages("charges")[-1]["delta"]) == delta)
    assert running.messages("charges")[-1]["status"] == "provisional"
    assert Decimal(exported(running, status=3)[WORKS]["delta"]) == delta
    assert "capacity_overrun" in running.run("close", *MONTH).stdout
    ledger = running.messages("ledger")
    assert "nothing to issue" in running.run("close", *MONTH).stdout
    assert running.messages("ledger") == ledger

    assert [(s["status"], Decimal(s["delta"]), s["causes"]) for s in issued(running)] == [
        ("final", bill(300, 500), []),
        ("corrected", delta, ["reading"]),
    ]
    history = running.run("history", "--site", WORKS, *MONTH, "--json").stdout
    assert [json.loads(line) for line in history.splitlines()] == issued(running)
    assert f"{delta:+,.2f}" in running.run("history", "--site", WORKS, *MONTH).stdout


def test_a_conflict_keeps_the_lower_value_and_holds_the_site_until_a_higher_version(running):
    running.send("sites", site(), site(TENANT), site(TENANT, capacity_kw=500))
    running.send("readings", month_of_readings(), month_of_readings(TENANT))
    running.send("readings", reading(600), partition=0)
    running.send("readings", reading(500), partition=1)
    said = running.run("close", *MONTH, "--allow-gaps", status=3).stderr
    assert "2026-03-10T10:00+01:00" in said
    assert f"site {TENANT} came with two contents" in said
    assert Decimal(exported(running, status=3)[WORKS]["total"]) == bill(300, 500)
    assert issued(running) == []
    running.send("readings", reading(600, version=2))
    running.send("sites", site(TENANT, capacity_kw=500, version=1))
    running.run("close", *MONTH)
    assert [Decimal(s["total"]) for s in issued(running)] == [bill(300, 600), bill(capacity_kw=500)]


def test_flags_reach_only_their_scope_and_are_remembered(running):
    running.send("sites", site(), site(TENANT), site(PARK, operator="egd", expects=["part23"]))
    running.send("readings", *map(month_of_readings, (WORKS, TENANT, PARK)))
    running.send("readings", *(reading(0, meter=ean, cancelled=True) for ean in (WORKS, TENANT)))
    running.run("close", *MONTH, "--site", WORKS, "--allow-gaps")
    running.run("close", *MONTH, "--system", "egd", status=3)
    running.run("close", *MONTH, "--system", "egd", "--waive")
    running.send("readings", reading(310, start="2026-03-11T10:00+01:00"))
    assert f"Not final: {TENANT}" in running.run("close", *MONTH, status=3).stderr
    assert [s["id"] for s in issued(running)] == [f"{WORKS}/2026-03/1", f"{WORKS}/2026-03/2", f"{PARK}/2026-03/1"]
    assert "No site has the EAN" in running.run("close", *MONTH, "--site", invented_ean(99), status=2).stderr


def test_the_ledger_keeps_the_price_book(running):
    running.send("sites", site())
    running.send("readings", month_of_readings())
    running.run("close", *MONTH, "--law-as-of", "2025-12-01")
    # Before amendment 15/2025, (5.1.1) charged 2 MW × 45,998.22 Kč, which is under the cap of 495 Kč/MWh.
    assert Decimal(exported(running)[WORKS]["total"]) == bill() + Decimal("91996.44")
    assert "nothing to issue" in running.run("close", "--due", "--law-as-of", "2026-06-01").stdout
    running.run("close", *MONTH, "--law-as-of", "2026-06-01")
    assert (issued(running)[-1]["delta"], issued(running)[-1]["causes"]) == ("-91996.44", ["price_book"])


def test_each_operator_issues_its_own(running):
    running.send("sites", site(PARK, role="lds"), site(TENANT, operator=PARK))
    running.send("activations", activation(100, ean=TENANT))
    running.run("close", *MONTH, "--part23", "--as", "ceps")
    assert [(r["part"], r["recipient"]) for r in running.messages("reports")] == [(23, PARK)]
    running.send("readings", month_of_readings(PARK), month_of_readings(TENANT))
    running.run("close", *MONTH, "--allow-gaps", system=PARK)
    assert [s["site"] for s in issued(running)] == [TENANT]
    assert [(r["part"], r["recipient"]) for r in running.messages("reports")] == [(23, PARK), (24, "cez")]
    assert list(exported(running, "--as", PARK)) == [TENANT]
    assert [s["site"] for s in read_lines(running.folder / "exported/check/statements.jsonl")] == [PARK]
    running.send("sites", site())
    assert f"Not final: {WORKS}" in running.run("close", *MONTH, "--as", "cez", status=3).stderr


def test_reports_wait_while_their_input_is_in_conflict(running):
    running.send("sites", site(PARK, role="lds"), site(TENANT, operator=PARK))
    running.send("readings", month_of_readings(PARK), month_of_readings(TENANT))
    running.send("activations", activation(100, ean=TENANT))
    running.run("close", *MONTH)
    running.send("activations", activation(0, ean=TENANT))
    said = running.run("close", *MONTH, status=3).stderr
    assert all(f"Not final: Part {part} of {PARK}: Conflict" in said for part in (23, 24))
    running.send("summaries", *({**part23(TENANT, power_w), "system": PARK} for power_w in (1, 2)))
    running.send("activations", activation(100, version=1, ean=TENANT))
    assert f"Not final: Part 23 of {PARK}: Two different" in running.run("close", *MONTH, status=3).stderr
    assert [report["revision"] for report in running.messages("reports")] == [1, 1]


def test_a_report_that_is_not_whole_yet_holds_its_system(running):
    running.send("sites", site(), site(TENANT))
    running.send("readings", month_of_readings(), month_of_readings(TENANT), reading(500))
    eventually(lambda: len({s["site"] for s in running.messages("charges")}) == 2)
    running.send("summaries", {**part23(TENANT, 1), "chunks": 2})
    eventually(
        lambda: any(
            "1 of its 2 chunks" in str(s["warnings"]) for s in running.messages("charges") if s["site"] == WORKS
        )
    )
    running.run("close", *MONTH, status=3)
    assert issued(running) == []
    running.send("summaries", {**part23(WORKS, 70_000), "chunks": 2, "chunk": 2})
    running.run("close", *MONTH)
    assert Decimal(issued(running)[0]["total"]) == bill(300, 500, balancing_kw=70)


def test_a_partial_export_cannot_be_the_previous_run(running, tmp_path):
    folder = write_folder(tmp_path / "in", [site(), site(TENANT)], {WORKS: (300, 300), TENANT: (300, 300)})
    running.run("publish", folder)
    running.run("close", *MONTH)
    again = ("settle", folder, *MONTH, "--out", tmp_path / "out", "--previous", tmp_path / "exported")
    exported(running, "--site", WORKS)
    assert "only a part" in running.run(*again, status=2).stderr
    exported(running)
    running.run(*again)
    assert read_lines(tmp_path / "out" / "statements.jsonl") == issued(running)


def test_a_site_with_a_fault_is_held_back_alone_and_keeps_its_issue(running):
    running.send("sites", site(), site(TENANT))
    running.send("readings", month_of_readings(), month_of_readings(TENANT))
    running.run("close", "--due")
    running.send("sites", site(TENANT, operator=PARK, version=1))
    running.send("readings", reading(500))
    assert f"Cannot settle {TENANT}: its operator {PARK}" in running.run("close", *MONTH, status=3).stderr
    assert {ean: s["revision"] for ean, s in exported(running, status=3).items()} == {WORKS: 2, TENANT: 1}
    assert list(json.loads(running.run("status", *MONTH, "--json").stdout)["systems"][PARK]["faults"]) == [TENANT]
    assert "site held back" in running.workers[0].log.read_text()


def test_reports_larger_than_a_message_travel_in_chunks_both_ways(running, tmp_path):
    draw, eans = random.Random(1), [invented_ean(serial) for serial in range(100, 200)]
    sites = [{"ean": ean, "operator": "cez"} for ean in eans]
    running.send("sites", *sites)
    powers = ({"start": MARCH.stamp_of(0), "delivered_w": draw.choices(range(10**9), k=2972)} for _ in eans)
    running.send("activations", *(activation(0, ean=ean) | each for ean, each in zip(eans, powers, strict=True)))
    running.run("close", *MONTH, "--part23")
    assert sum(len(record.get("data", "")) for record in running.messages("ledger")) > 2**20
    report = (tmp_path / "reports" / "part23-cez-2026-03.csv").read_bytes()

    (write_folder(tmp_path / "in", sites, {}) / "received.csv").write_bytes(report)
    (tmp_path / "in" / "readings.csv").unlink()
    running.run("publish", tmp_path / "in")
    running.send("activations", activation(0, version=1, ean=eans[0]))
    assert len(running.messages("summaries")) == 5
    assert "nothing to issue" in running.run("close", *MONTH, "--part23").stdout


def test_with_no_worker_close_says_so_and_issues_nothing(installation, tmp_path):
    installation.run("publish", write_folder(tmp_path / "in", [site()], {WORKS: (300, 300)}))
    assert "No worker is running" in installation.run("close", *MONTH, "--timeout", 1, status=1).stderr
    assert installation.decided() == []
    assert "No worker is running" in installation.run("status", *MONTH).stdout
