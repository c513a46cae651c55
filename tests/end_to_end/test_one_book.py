"""All workers and every close of an installation go by the same prices."""

import json
from decimal import Decimal

import pytest

import gridsettle
from devtools.installation import eventually
from gridsettle_tariffs.electricity.prices.book import book_for, export_book
from tests.end_to_end.test_closing import MONTH, issued
from tests.kafka_faults import empty_redis
from tests.samples import MARCH, PARK, SYSTEM_SERVICES_PER_KWH, WORKS, bill, czk, month_of_readings, site

ENERGY_MWH = Decimal(300 * 743) / 1000


def book(folder, system_services, **head):
    """2026's prices with another one for system services (3.1.1), and the bill that it gives."""
    path = folder / f"book-{system_services}.yaml"
    text = export_book(book_for(MARCH).model_copy(update=head)).replace("'164.24'", f"'{system_services}'")
    path.write_text(text, encoding="utf-8")
    return path, bill() - czk(ENERGY_MWH * 1000 * SYSTEM_SERVICES_PER_KWH) + czk(ENERGY_MWH * system_services)


def shows(service, total):
    def last_totals():
        return {statement["site"]: Decimal(statement["total"]) for statement in service.messages("charges")}

    eventually(lambda: last_totals() == {WORKS: total, PARK: total}, what=f"both sites to show {total}")


def send_month(service):
    service.send("sites", site(), site(PARK))
    service.send("readings", month_of_readings(), month_of_readings(PARK))


def test_a_loaded_book_prices_the_open_months_at_once_and_no_closed_one(running, tmp_path):
    (first, first_total), (second, second_total) = book(tmp_path, 200), book(tmp_path, 300)
    draft, _ = book(tmp_path, 400, binding=False)
    send_month(running)
    shows(running, bill())
    with running.connect() as workspace:
        with pytest.raises(gridsettle.Refusal, match="not binding"):
            workspace.prices_load(draft)
        workspace.prices_load(draft, indicative=True)
        with pytest.raises(gridsettle.Refusal, match="prices load"):
            workspace.close(MARCH)
        assert "Loaded" in running.run("prices", "load", first, "--actor", "Billing").stdout
        shows(running, first_total)

        empty_redis(running)
        assert workspace.close(MARCH).delta() == 2 * first_total
        assert f"close --month 2026-03 --prices {second}" in workspace.prices_load(second).notes[-1]
        assert not workspace.close(MARCH).statements
        assert workspace.close(MARCH, prices=second).delta() == 2 * (second_total - first_total)
    listed = map(json.loads, running.run("prices", "loaded", "--json").stdout.splitlines())
    assert [entry["file"] for entry in listed] == [second.name, first.name, draft.name]


def test_one_workers_prices_hold_for_the_others_and_for_a_close(running, tmp_path):
    (first, total), (second, _) = book(tmp_path, 200), book(tmp_path, 300)
    send_month(running)
    shows(running, bill())
    running.worker("--prices", first).ready()
    shows(running, total)

    rival = running.worker("--prices", second).ready()
    assert "gridsettle prices load" in running.run("close", *MONTH, status=2).stderr
    assert {record["kind"] for record in running.messages("ledger")} <= {"widened"}
    rival.stop()
    with running.connect() as workspace:
        eventually(lambda: [entry.source for entry in workspace.prices_loaded()] == ["workers"])
        assert workspace.status(MARCH).systems["cez"].pending_czk == 2 * total
        workspace.close(MARCH)
    assert [Decimal(statement["total"]) for statement in issued(running)] == [total, total]
