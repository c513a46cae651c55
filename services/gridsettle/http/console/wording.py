"""The console's words, and everything else that it shows, in the page's language."""

from dataclasses import dataclass, replace
from functools import cache

from gridsettle.reports.wording.language import Language, language
from gridsettle_contracts.errors import Problem
from gridsettle_contracts.sentences.catalogues import subject
from gridsettle_contracts.sentences.sentence import Sentence, Value

LANGUAGES = {"cs": "Česky", "en": "English"}


@dataclass(frozen=True)
class Wording(Language):
    def sentence(self, said: object) -> str:
        """A sentence whose remedy is a command has a twin, `console:instead.<kind>`, whose remedy is a button."""
        if isinstance(said, Sentence) and self._knows(twin := f"instead.{said.kind.replace(':', '.')}"):
            said = Sentence(f"console:{twin}", **said.values)
        return super().sentence(said)

    def text(self, key: str, **values: Value) -> str:
        return self.sentence(Sentence(f"console:{key}", **values))

    def text_or(self, key: str, otherwise: str = "") -> str:
        return self.text(key) if self._knows(key) else otherwise

    def told(self, problem: Problem, in_file: str | None = None) -> str:
        """As a whole sentence, with its place unless that is `in_file`."""
        problem = replace(problem, file=None) if problem.file == in_file else problem
        text = self.sentence(str(problem)).rstrip(".")
        return f"{text}." if problem.file else f"{text[:1].upper()}{text[1:]}."

    def _knows(self, key: str) -> bool:
        return key in subject(self.tag, "console")


@cache
def wording(tag: str) -> Wording:
    return Wording(tag, language(tag).words)
