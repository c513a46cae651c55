"""`import gridsettle`: the public names, and the guards that they share with the commands."""

import subprocess
import sys
from datetime import date

import pytest

import gridsettle
from gridsettle.operations.folder.settle import settle_folder
from gridsettle.readers.folder import read_folder
from gridsettle.settlement.terms import Flags
from gridsettle.settlement.walk import FolderSource, Scope
from gridsettle_tariffs.electricity.prices.book import book_for, export_book
from tests.samples import MARCH, PARK, WORKS, bill, site, write_folder


@pytest.fixture
def folder(tmp_path):
    return write_folder(tmp_path / "in", [site(PARK), site(WORKS)], {PARK: (300, None), WORKS: (300, 500)})


def test_settle_gives_statements_in_order_and_writes_nothing(folder, capsys):
    result = gridsettle.settle(str(folder), month="2026-03")
    assert [(s.site, s.status) for s in result.statements] == [(WORKS, "final"), (PARK, "provisional")]
    assert result.statements[0].total == bill(300, 500)
    assert (list(result.held), result.is_final) == ([PARK], False)
    assert [path.name for path in folder.parent.iterdir()] == ["in"]
    assert capsys.readouterr() == ("", "")
    assert gridsettle.settle(folder, MARCH, allow_gaps=True, law_as_of="2026-04-01").is_final


def test_the_operator_of_the_setting_issues_only_its_own(folder, monkeypatch):
    monkeypatch.setenv("GRIDSETTLE_SYSTEM", "pre")
    result = gridsettle.settle(folder, "2026-03")
    assert (result.statements, len(result.to_check)) == ([], 2)


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({"month": "March"}, "month: "),
        ({"folder": "nowhere"}, "nowhere: there is no such folder"),
        ({"allow_gaps": "never"}, "allow_gaps: "),
        ({"alow_gaps": True}, "alow_gaps"),
        ({"law_as_of": "yesterday"}, "law_as_of: "),
        ({"lang": "de"}, "lang: "),
        ({"as_": "nobody"}, "as_: "),
        ({"html": True}, "Name their folder"),
        ({"prices": "absent.yaml"}, "absent.yaml"),
    ],
)
def test_a_wrong_argument_is_a_refusal(folder, keywords, cause):
    with pytest.raises(gridsettle.Refusal, match=cause):
        gridsettle.settle(**{"folder": folder, "month": "2026-03", **keywords})


def test_no_way_in_reprices_an_issued_month_unasked(folder, tmp_path):
    book = tmp_path / "book.yaml"
    book.write_text(export_book(book_for(MARCH)).replace("106.22", "100"), encoding="utf-8")
    first = gridsettle.settle(folder, MARCH, prices=book, out=tmp_path / "out")
    source = FolderSource(read_folder(folder), MARCH, {WORKS: first.statements[0]})

    with pytest.raises(gridsettle.Refusal, match="other prices"):
        gridsettle.settle(folder, MARCH, previous=tmp_path / "out")
    with pytest.raises(gridsettle.Refusal, match="other prices"):
        settle_folder(source, Flags().terms(MARCH), Scope())
    asked = settle_folder(source, Flags(law_as_of=date(2026, 4, 1)).terms(MARCH), Scope())
    assert [s.total for s in asked.own.statements if s.site == WORKS] == [bill(300, 500)]


def test_every_public_name_is_there_and_none_is_loaded_before_its_use(run):
    assert all(getattr(gridsettle, name) for name in gridsettle.__all__)
    assert run("--version") == (0, f"{gridsettle.__version__}\n", "")
    code = "import sys, gridsettle; print(*{'pydantic', 'numpy', 'polars'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "\n"


def test_a_positional_argument_of_the_wrong_type_is_named(tmp_path):
    with gridsettle.open_folder(tmp_path) as workspace, pytest.raises(gridsettle.Refusal, match=r"^site: "):
        workspace.history(859182499000000016, "2026-03")
    with pytest.raises(gridsettle.Refusal, match=r"^folder: Input should be a valid string$"):
        gridsettle.settle(3, "2026-03")
