"""The steps of docs/billing/first-statement.md, from a portal's export to a correction."""

from datetime import date
from decimal import Decimal

from tests.samples import NETWORK_USE_PER_KWH, SYSTEM_SERVICES_PER_KWH, czk, read_lines
from tests.services.readers.samples import METER, cez_old_rows, day_of, write_rows

MONTH_AT_400_KW = dict.fromkeys(day_of(date(2026, 3, 1), days=31), 400_000)
CONTRACT = f"""sites:
  - ean: "{METER}"
    operator: cez
    feeds: [{{voltage: VN, reserved_input_kw: 800, annual_capacity_kw: 600}}]
"""


def test_a_second_export_fills_the_gap_and_only_its_energy_is_billed(run, tmp_path):
    (march := tmp_path / "march").mkdir()
    here, rows = ("--folder", march, "--month", "2026-03"), cez_old_rows(MONTH_AT_400_KW)
    holed = [[row[0], "0", "neznámá hodnota", *row[3:]] if n in (900, 901) else row for n, row in enumerate(rows)]
    write_rows(march / f"{METER}.csv", holed, encoding="cp1250")
    (march / "sites.yaml").write_text(CONTRACT)
    assert run("close", *here)[0] == 3
    assert run("close", *here, "--allow-gaps")[0] == 0

    write_rows(march / f"{METER} (1).csv", rows, encoding="cp1250")
    assert run("close", *here)[0] == run("export", *here, "--out", tmp_path / "out", "--html", "--lang", "cs")[0] == 0
    [statement] = read_lines(tmp_path / "out" / "statements.jsonl")
    assert (statement["revision"], statement["status"], statement["causes"]) == (2, "corrected", ["reading"])
    whole_kwh, prices = 100 * len(MONTH_AT_400_KW), (NETWORK_USE_PER_KWH, SYSTEM_SERVICES_PER_KWH)
    assert Decimal(statement["delta"]) == sum(czk(whole_kwh * p) - czk((whole_kwh - 200) * p) for p in prices)
    assert "Opravné" in (tmp_path / "out" / "pages" / f"{METER}-2026-03-r2.html").read_text("utf-8")
