"""The results, as Markdown."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

LINEAR_SLACK = 1.25


class Figure(NamedTuple):
    value: float
    unit: str

    def __str__(self) -> str:
        return f"{rounded(self.value)} {self.unit}".strip()


class Target(NamedTuple):
    """A bound on a row's ratio, or with a unit on our own figure."""

    side: Literal["at least", "at most"]
    bound: float
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.side} {rounded(self.bound)} {self.unit or '×'}"

    def holds_for(self, value: float) -> bool:
        return value >= self.bound if self.side == "at least" else value <= self.bound


@dataclass(frozen=True)
class Row:
    work: str
    ours: Figure
    beside: str = ""
    theirs: float | None = None
    """In the unit of ours."""
    targets: tuple[Target, ...] = ()
    runs: int = 1

    @property
    def ratio(self) -> float | None:
        return None if self.theirs is None else self.ours.value / self.theirs

    def verdicts(self) -> list[str]:
        values = (self.ours.value if target.unit else self.ratio for target in self.targets)
        return ["reached" if t.holds_for(v) else "**missed**" for t, v in zip(self.targets, values, strict=True)]

    def cells(self) -> list[str]:
        return [
            self.work,
            str(self.ours),
            self.beside,
            "" if self.theirs is None else str(Figure(self.theirs, self.ours.unit)),
            "" if self.ratio is None else rounded(self.ratio),
            "; ".join(map(str, self.targets)),
            "; ".join(self.verdicts()),
            str(self.runs),
        ]


def linear(size: int, smaller_size: int) -> tuple[Target]:
    return (Target("at most", LINEAR_SLACK * size / smaller_size),)


def rounded(value: float) -> str:
    """To three significant digits."""
    return f"{float(f'{value:.3g}'):,g}"


def markdown(rows: Iterable[Row]) -> str:
    heading = ["Work", "gridsettle", "Beside", "Its figure", "Ratio", "Target", "Result", "Runs"]
    lines = [heading, ["---", "--:", "---", "--:", "--:", "---", "---", "--:"], *(row.cells() for row in rows)]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)
