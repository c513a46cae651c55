import re
from pathlib import Path

PAGE = Path(__file__).parents[3] / "docs" / "law" / "clauses-market.md"


def test_no_clause_is_missing_from_the_page():
    listed = re.findall(r"^\| \(([0-9.]+)\) \| \S", PAGE.read_text(encoding="utf-8"), re.MULTILINE)
    assert listed == [f"7.{n}" for n in range(1, 16)] + ["20"]
