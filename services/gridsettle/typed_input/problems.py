"""Gathers problems, so that the user sees them all at once and yet not a million alike."""

import math
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from gridsettle.typed_input.limits import MAX_PROBLEMS_PER_FILE
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence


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
        """One file's problems come by row, and a cause that repeats is given once."""
        found = list(self._found)[: self._limit]
        if self._file:
            alike: dict[Problem, list[Problem]] = defaultdict(list)
            for problem in sorted(found, key=lambda problem: problem.row or math.inf):
                alike[replace(problem, row=None)].append(problem)
            found = [_with_others(first, others) for first, *others in alike.values()]
        more = Problem(Sentence("typed:more_problems_than", limit=self._limit), self._file or Sentence("typed:input"))
        return [*found, more] if self.full else found

    def refuse_if_any(self) -> None:
        if self:
            raise Refusal(*self.listed())


def _with_others(problem: Problem, others: list[Problem]) -> Problem:
    rows = ", ".join(str(other.row) for other in others)
    return (
        replace(problem, cause=Sentence("typed:also_row", cause=problem.cause, s="s" * (len(others) > 1), rows=rows))
        if others
        else problem
    )
