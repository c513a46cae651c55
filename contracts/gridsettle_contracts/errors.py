"""How bad input is refused: where, what, and what to do. `str()` of a problem or a refusal is a `Sentence`."""

from dataclasses import dataclass

from pydantic import ValidationError

from gridsettle_contracts.sentences.sentence import Sentence, chained, joined
from gridsettle_contracts.sentences.validation import cause_of


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault in the user's input."""

    cause: str
    file: str | None = None
    row: int | None = None
    remedy: str | None = None

    def __str__(self) -> str:
        place = [part for part in (self.file, self.row and Sentence("text:row", row=self.row)) if part]
        text = chained(joined(", ", place), ": ", self.cause) if place else self.cause
        if not self.remedy:
            return text
        return chained(text, " " if text.endswith(".") else ". ", self.remedy)


class Refusal(Exception):
    """Input that gives no answer. The command line prints its problems and exits with 2."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = tuple(Problem(p) if isinstance(p, str) else p for p in problems)
        super().__init__(joined("\n", map(str, self.problems)))


def causes_of(error: ValidationError) -> list[str]:
    """A validation error as one `path: cause` sentence for each fault."""
    causes = []
    for fault in error.errors(include_url=False, include_input=False):
        path = ".".join(str(step)[:60] for step in fault["loc"])
        causes.append(chained(path, ": ", cause_of(fault)) if path else cause_of(fault))
    return causes
