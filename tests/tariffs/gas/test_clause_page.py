import re
from pathlib import Path

PAGE = Path(__file__).parents[3] / "docs" / "law" / "clauses-gas.md"

# How many points the decision has under each number.
CHILDREN = {
    "1": 5, "1.1": 12, "1.1.1": 2, "1.1.2": 3, "1.2": 10, "1.3": 1, "1.4": 15, "1.4.12": 7, "1.5": 1, "2": 6, "3": 13,
    "3.1": 14, "3.1.2": 2, "3.1.14": 3, "3.3": 2, "3.3.1": 2, "3.4": 1, "3.7": 6, "3.11": 2, "3.13": 3, "VII": 5,
}  # fmt: skip


def test_no_point_is_missing_from_the_page():
    points = {f"{parent}.{n}" for parent, count in CHILDREN.items() for n in range(1, count + 1)}
    points |= {"II", "III", "IV", "V", "VI", "VIII", "IX"}
    listed = set(re.findall(r"^\| \(([0-9IVX.]+)\) \| \S", PAGE.read_text(encoding="utf-8"), re.MULTILINE))
    assert listed - CHILDREN.keys() == points - CHILDREN.keys()
