"""How bad input is refused: where, what, and what to do."""

from dataclasses import dataclass

from pydantic import ValidationError


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault in the user's input."""

    cause: str
    file: str | None = None
    row: int | None = None
    remedy: str | None = None

    def __str__(self) -> str:
        place = ", ".join(part for part in (self.file, self.row and f"row {self.row}") if part)
        text = f"{place}: {self.cause}" if place else self.cause
        return f"{text.rstrip('.')}. {self.remedy}" if self.remedy else text


class Refusal(Exception):
    """Input that gives no answer. The command line prints its problems and exits with 2."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = tuple(Problem(p) if isinstance(p, str) else p for p in problems)
        super().__init__("\n".join(map(str, self.problems)))


def causes_of(error: ValidationError) -> list[str]:
    """A validation error as one `path: cause` sentence for each fault."""
    causes = []
    for fault in error.errors(include_url=False, include_input=False, include_context=False):
        path = ".".join(str(step)[:60] for step in fault["loc"])
        cause = fault["msg"].removeprefix("Value error, ")
        causes.append(f"{path}: {cause}" if path else cause)
    return causes
