"""A sentence that can be said in any language of the catalogues, with none of its figures lost."""

from collections.abc import Callable, Iterable, Mapping
from datetime import date, datetime
from decimal import Decimal
from functools import partial
from pathlib import PurePath
from typing import TYPE_CHECKING, Self, TypeAlias

from gridsettle_contracts.sentences.catalogues import catalogue as catalogue
from gridsettle_contracts.sentences.catalogues import template

if TYPE_CHECKING:
    from gridsettle_contracts.months import Month


class FeedName(str):
    """Such as `VN-main`, which a page spells out."""


Value: TypeAlias = "str | int | float | Decimal | date | Month | PurePath | tuple[Value, ...] | None"
"""A text may be a `FeedName` or another `Sentence`. Any other text, such as an EAN or a key, is never translated."""


class Sentence(str):
    """It is its English text wherever a text is wanted, as in a statement's `warnings`."""

    kind: str
    """Its key in the catalogues. A subject comes before a colon, and a variant follows a dot, as in `gaps.one`."""
    values: Mapping[str, Value]

    def __new__(cls, kind: str, /, **values: Value) -> Self:
        sentence = super().__new__(cls, _filled("en", kind, values, _plain))
        sentence.kind, sentence.values = kind, values
        return sentence

    def __str__(self) -> str:
        """Itself, so that `str(error)` is still the sentence with which the error was raised."""
        return self

    def __reduce__(self) -> tuple[Callable[[], "Sentence"], tuple[()]]:
        return partial(Sentence, self.kind, **self.values), ()

    @property
    def identity(self) -> str:
        """What it says, whatever its wording."""
        return f"{self.kind}({','.join(_identity(value) for _, value in sorted(self.values.items()))})"

    def worded(self, language: str, show: Callable[[Value, str], str]) -> str:
        """In a language, with each value as `show` writes it, given the placeholder's format."""
        return _filled(language, self.kind, self.values, show)

    def with_texts(self, change: Callable[[str], str]) -> "Sentence":
        """The same sentence with each plain text among its values changed, as to hide an EAN."""
        return Sentence(self.kind, **{name: _changed(value, change) for name, value in self.values.items()})


def chained(*parts: Value) -> Sentence:
    """One after another. Unlike `+` and an f-string, it keeps the sentences among them."""
    return Sentence("text:chained", parts=parts)


def joined(separator: str, items: Iterable[Value]) -> Sentence:
    """As `str.join`, but it keeps the sentences among the items. The separator may be one too."""
    return chained(*[part for item in items for part in (separator, item)][1:])


def counted(count: int, noun: str) -> Sentence:
    """`3 sites`. Czech has a form of its own for two to four."""
    return Sentence(f"counts:{noun}.{'one' if count == 1 else 'few' if 2 <= count <= 4 else 'many'}", count=count)


def _filled(language: str, kind: str, values: Mapping[str, Value], show: Callable[[Value, str], str]) -> str:
    """`{year!s}` is written the same in every language, and so is `{name!r}`, in quotes."""
    parts = []
    for words, name, pattern, conversion in template(language, kind):
        parts.append(words)
        if name:
            value = values[name]
            parts.append(repr(value) if conversion == "r" else (_plain if conversion else show)(value, pattern or ""))
    return "".join(parts)


def _plain(value: Value, pattern: str = "") -> str:
    if isinstance(value, tuple):
        return ("" if pattern == "chained" else ", ").join(map(_plain, value))
    if isinstance(value, datetime) and not pattern:
        from gridsettle_contracts.months import stamp  # its refusals are sentences

        return stamp(value)
    return format(value, pattern or ("f" if isinstance(value, Decimal) else ""))


def _identity(value: Value) -> str:
    if isinstance(value, tuple):
        return " ".join(map(_identity, value))
    return value.identity if isinstance(value, Sentence) else _plain(value)


def _changed(value: Value, change: Callable[[str], str]) -> Value:
    if isinstance(value, tuple):
        return tuple(_changed(item, change) for item in value)
    return value.with_texts(change) if isinstance(value, Sentence) else change(value) if type(value) is str else value
