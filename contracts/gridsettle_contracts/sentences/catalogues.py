"""The templates of each language. No file is read before one of its sentences is said."""

from collections.abc import Mapping
from functools import cache
from importlib import resources
from string import Formatter
from typing import NamedTuple

LANGUAGES = ("en", "cs")


class Piece(NamedTuple):
    """A template's words up to a placeholder, and that placeholder as `str.format` reads it."""

    words: str
    name: str | None
    pattern: str | None
    conversion: str | None


@cache
def catalogue(language: str) -> Mapping[str, str]:
    """The templates of the files in the language's own folder, by kind. They are read together."""
    files = (resources.files(__package__) / language).iterdir()
    return {kind: text for file in files if file.is_file() for kind, text in _parsed(file.read_text("utf-8")).items()}


@cache
def subject(language: str, name: str) -> Mapping[str, str]:
    """The templates of the kinds that start with `name:`. Their file is read alone."""
    return _parsed((resources.files(__package__) / language / "subjects" / f"{name}.yaml").read_text("utf-8"))


@cache
def template(language: str, kind: str) -> tuple[Piece, ...]:
    name, colon, key = kind.partition(":")
    text = subject(language, name)[key] if colon else catalogue(language)[kind]
    return tuple(Piece(*piece) for piece in Formatter().parse(text))


def _parsed(text: str) -> dict[str, str]:
    import yaml  # not `yaml_text`, whose refusals are sentences

    templates: dict[str, str] = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return templates
