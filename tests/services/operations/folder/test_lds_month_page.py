"""The page that takes an LDS through a month and a correction, followed step by step."""

import csv
import re
import shlex
from decimal import Decimal

from typer.testing import CliRunner

from gridsettle.cli.main import build_app
from tests.contracts.test_documents import DOCS
from tests.samples import czk
from tests.tenants import bill_of


def steps_of(name):
    """Each block, with the file that the text before it names."""
    page = (DOCS / "billing" / name).read_text(encoding="utf-8")
    blocks = re.findall(r"(.*?)```(\w+)\n(.*?)```", page, re.DOTALL)
    return [(kind, re.findall(r"`(park/\w+\.(?:csv|yaml))`", text), block) for text, kind, block in blocks]


def test_both_languages_have_the_same_steps():
    assert steps_of("lds-month.cs.md") == steps_of("lds-month.md")


def test_the_commands_do_what_the_page_says(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "park").mkdir()
    app, done = build_app(), None
    for kind, files, block in steps_of("lds-month.md"):
        if kind == "sh":
            for line in block.splitlines():
                done = CliRunner().invoke(app, shlex.split(line)[1:], catch_exceptions=False)
                assert done.exit_code == 0, done.output
        elif kind == "text":
            assert done.stdout == block
        else:
            (tmp_path / files[0]).write_text(block, encoding="utf-8")

    def joinery(mwh):
        """C02d up to 3 × 25 A, the supply prices and the electricity tax, with VAT."""
        net = bill_of(mwh * 1000, fee=361) + mwh * 2500 + 90 + czk(mwh * Decimal("28.30"))
        return net + czk(net * 21 / 100)

    with (tmp_path / "invoices-04" / "invoices.csv").open(encoding="utf-8-sig") as file:
        _, *totals = (Decimal(row["total"].replace(",", ".")) for row in csv.DictReader(file, delimiter=";"))
    assert totals == [joinery(1), joinery(Decimal("0.9")) - joinery(1)]
