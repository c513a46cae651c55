"""From a year's indicative prices to a final January, with no restart and no edit of a site."""

from decimal import Decimal

import pytest
import yaml

import gridsettle
from devtools.installation import eventually
from gridsettle_contracts.months import Month
from tests.end_to_end.test_closing import issued
from tests.samples import NON_NETWORK, PARK, WORKS, czk, lines_of, month_of_readings, reading, site
from tests.services.reports.folders import run

JANUARY, PEAK = Month(2027, 1), "2027-01-12T10:00+01:00"
WITHOUT_A_BOOK = "2019-03-12T10:00+01:00"


def january(meter):
    whole = {key: values[:1] * JANUARY.slots for key, values in month_of_readings().items() if isinstance(values, list)}
    return {"meter": meter, "start": JANUARY.stamp_of(0), **whole}


def test_a_worker_follows_january_at_indicative_prices_and_issues_it_at_the_loaded_ones(running, tmp_path):
    def maximum(month, ean):
        return running.redis.hgetall(f"{running.prefix}:maxima:{month}:{ean}")

    # The contract still holds 2026's bookings. The indicative book has no price of network use under the TSO.
    booked = site(feed={"monthly_capacity_kw": {"2026-12": 100}})
    running.send("sites", booked, site(PARK, operator="ceps", capacity_kw=None, feed={"voltage": "VVN"}))
    running.send("readings", january(WORKS), january(PARK), reading(2010, start=PEAK))
    running.send("readings", reading(700, start=WITHOUT_A_BOOK))
    with running.connect() as workspace:
        with pytest.raises(gridsettle.Refusal, match="not binding"):
            workspace.close(JANUARY)
        assert not workspace.close(JANUARY, indicative=True).statements
        assert any("2027-01 has no binding price book" in note for note in workspace.status("2026-12").notes)
        assert maximum("2027-01", WORKS)["VN-main:gross_w"] == "2010000"
        assert maximum("2027-01", PARK)["VVN-main:net_w"] == "300000"
        assert maximum("2019-03", WORKS)["VN-main:gross_start"] == WITHOUT_A_BOOK
        [overrun] = {each["id"]: each for each in running.messages("overruns") if each["kind"] == "input"}.values()
        assert Decimal(overrun["amount"]) == 10 * 761
        eventually(lambda: any("reserved_input" in lines_of(each) for each in running.messages("charges")))
        assert not issued(running)

        path = tmp_path / "2027.yaml"
        assert run("prices", "export", "2027", "--out", path).status == 0
        book = yaml.safe_load(path.read_text("utf-8")) | {"id": "99/2026", "binding": True, "issued": "2026-11-30"}
        book["distribution"]["prices"]["input_t1"]["values"]["cez VN"] = "200000"
        book["transmission"]["prices"]["network_use"] = {"clause": "2.16", "values": {"all": "59.41"}}
        path.write_text(yaml.safe_dump(book), "utf-8")
        checked = run("prices", "check", path)
        assert checked.status == 0 and "network_use is missing" not in checked.prose
        workspace.prices_load(path)
        assert not any("2027-01 has no" in note for note in workspace.status("2026-12").notes)
        assert workspace.close(JANUARY).is_final

    final = {statement["site"]: statement for statement in issued(running)}
    assert {(each["status"], each["price_book"]) for each in final.values()} == {("final", "99/2026")}
    energy_mwh = Decimal(300 * 2975 + 2010) / 4000
    assert {code: Decimal(line["amount"]) for code, line in lines_of(final[WORKS]).items()} == {
        "reserved_input": 2 * 200_000,
        "peak_demand": czk(Decimal("2.01") * 19_013),
        "input_overrun": 10 * 761,
        "network_use": czk(energy_mwh * Decimal("106.66")),
        "system_services": czk(energy_mwh * Decimal("164.24")),
        "non_network": NON_NETWORK,
    }
    assert len(running.workers) == 1 and PARK in final
