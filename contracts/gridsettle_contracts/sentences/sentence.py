"""A sentence that can be said in any language of the catalogues, with none of its figures lost."""

from collections.abc import Callable, Mapping
from datetime import datetime
from decimal import Decimal
from functools import cache, partial
from importlib import resources
from typing import Self, TypeAlias

from gridsettle_contracts.months import stamp
from gridsettle_contracts.values import plain
from gridsettle_contracts.yaml_text import load_yaml


class FeedName(str):
    """Such as `VN-main`, which a page spells out."""


Value: TypeAlias = "str | int | Decimal | datetime | tuple[Value, ...]"
"""A text may be a `FeedName` or another `Sentence`. Any other text, such as an EAN or a key, is never translated."""


@cache
def catalogue(language: str) -> Mapping[str, str]:
    """The templates of `en` or `cs`, by kind. Each subject has a file in the language's folder."""
    files = (resources.files(__package__) / language).iterdir()
    return {kind: text for file in files for kind, text in load_yaml(file.read_text("utf-8"), file.name).items()}


class Sentence(str):
    """It is its English text wherever a text is wanted, as in a statement's `warnings`."""

    kind: str
    """Its key in the catalogues. A variant follows a dot, as in `gaps.one`."""
    values: Mapping[str, Value]

    def __new__(cls, kind: str, /, **values: Value) -> Self:
        sentence = super().__new__(cls, catalogue("en")[kind].format_map({k: _plain(v) for k, v in values.items()}))
        sentence.kind, sentence.values = kind, values
        return sentence

    def __reduce__(self) -> tuple[Callable[[], "Sentence"], tuple[()]]:
        return partial(Sentence, self.kind, **self.values), ()

    @property
    def identity(self) -> str:
        """What it says, whatever its wording."""
        return f"{self.kind}({','.join(_identity(value) for _, value in sorted(self.values.items()))})"

    def with_texts(self, change: Callable[[str], str]) -> "Sentence":
        """The same sentence with each plain text among its values changed, as to hide an EAN."""
        return Sentence(self.kind, **{name: _changed(value, change) for name, value in self.values.items()})


def _plain(value: Value) -> str:
    if isinstance(value, tuple):
        return ", ".join(map(_plain, value))
    return plain(value) if isinstance(value, Decimal) else stamp(value) if isinstance(value, datetime) else str(value)


def _identity(value: Value) -> str:
    if isinstance(value, tuple):
        return " ".join(map(_identity, value))
    return value.identity if isinstance(value, Sentence) else _plain(value)


def _changed(value: Value, change: Callable[[str], str]) -> Value:
    if isinstance(value, tuple):
        return tuple(_changed(item, change) for item in value)
    return value.with_texts(change) if isinstance(value, Sentence) else change(value) if type(value) is str else value
