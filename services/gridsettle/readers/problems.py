"""Gathers problems, so that the user sees them all at once and yet not a million alike."""

from collections.abc import Iterator
from contextlib import contextmanager

from gridsettle.readers.limits import MAX_PROBLEMS_PER_FILE
from gridsettle_contracts.errors import Problem, Refusal


class Problems:
    def __init__(self, limit: int = MAX_PROBLEMS_PER_FILE, file: str | None = None) -> None:
        self._limit, self._file = limit, file
        self._found: dict[Problem, None] = {}

    def __bool__(self) -> bool:
        return bool(self._found)

    @property
    def full(self) -> bool:
        """Whether looking for more is pointless."""
        return len(self._found) > self._limit

    def add(self, *problems: Problem) -> None:
        for problem in problems:
            if not self.full:
                self._found[problem] = None

    @contextmanager
    def gathering(self) -> Iterator[None]:
        """Keep the problems of a `Refusal` that the block raises, and go on after the block."""
        try:
            yield
        except Refusal as refusal:
            self.add(*refusal.problems)

    def listed(self) -> list[Problem]:
        found = list(self._found)[: self._limit]
        if self._file:
            found.sort(key=lambda problem: problem.row or 0)
        return [*found, Problem(f"only the first {self._limit} problems are shown", self._file)] if self.full else found

    def refuse_if_any(self) -> None:
        if self:
            raise Refusal(*self.listed())
