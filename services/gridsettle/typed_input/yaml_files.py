"""A calculator's YAML file, read into its model. Every fault names the file and the row."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from gridsettle.typed_input.limits import MAX_PROBLEMS_PER_FILE
from gridsettle.typed_input.opening import refusing_unreadable
from gridsettle.typed_input.text_files import read_text
from gridsettle_contracts.errors import Problem, Refusal, causes_of
from gridsettle_contracts.sentences.sentence import Sentence, chained
from gridsettle_contracts.values import Model
from gridsettle_contracts.yaml_text import YamlDocument, load_document

M = TypeVar("M", bound=Model)

SeriesReader = Callable[[Any, Path], Any]
"""Takes a key's value and the YAML file's folder, and gives the series that the value stands for."""

_REMEDIES = {
    "extra_forbidden": Sentence("typed:no_such_key"),
    "decimal_parsing": Sentence("typed:write_number_no"),
}


def read_model(path: Path, model: type[M], series: Mapping[str, SeriesReader] | None = None) -> M:
    """`series` has the keys, at the top or in a section, whose value may name a file."""
    with refusing_unreadable(str(path)):
        document = load_document(read_text(path, str(path)), str(path))
    if not isinstance(document.content, dict):
        raise Refusal(
            Problem(Sentence("typed:holds_no_keys"), str(path), remedy=Sentence("typed:example_prints_input"))
        )
    sections = [((key,), value) for key, value in document.content.items() if isinstance(value, dict)]
    for place, section in [((), document.content), *sections]:
        for key, read in (series or {}).items():
            if section.get(key) is not None:
                with blaming(path, document.line_of((*place, key)), f"{key}: "):
                    section[key] = read(section[key], path.parent)
    return _validated(document, str(path), model)


def _validated(document: YamlDocument, file: str, model: type[M]) -> M:
    try:
        return model.model_validate(document.content)
    except ValidationError as error:
        problems = [
            Problem(cause, file, document.line_of(fault["loc"]), _REMEDIES.get(fault["type"]))
            for cause, fault in zip(causes_of(error), error.errors(), strict=True)
        ]
        raise Refusal(*problems[:MAX_PROBLEMS_PER_FILE]) from None


@contextmanager
def blaming(path: Path, row: int | None = None, prefix: str = "") -> Iterator[None]:
    """Put down to this file any problem that names none. The rules know no files."""
    try:
        yield
    except Refusal as refusal:
        problems = (
            problem if problem.file else replace(problem, cause=chained(prefix, problem.cause), file=str(path), row=row)
            for problem in refusal.problems
        )
        raise Refusal(*problems) from None
