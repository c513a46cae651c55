"""A book's file: the text as issued, then dated changes. Reading it for a month applies those in force."""

from datetime import date
from pathlib import Path
from typing import Annotated, TypeVar

from pydantic import Field, JsonValue, ValidationError

from gridsettle_contracts.encodings import text_of
from gridsettle_contracts.errors import Problem, Refusal, causes_of
from gridsettle_contracts.months import Month, MonthText
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model
from gridsettle_contracts.yaml_text import load_document
from gridsettle_tariffs.pricebooks.books import Book

B = TypeVar("B", bound=Book)
M = TypeVar("M", bound=Model)
Document = dict[str, JsonValue]

MAX_BOOK_BYTES = 200_000
MAX_CHANGES = 50
_EXPORT = "gridsettle prices export"


class Change(Model):
    """An amendment, or any other dated change of a book."""

    source: str
    """The amendment's number, or the law that makes the change."""
    amends: bool = True
    """Whether statements cite it as an amendment of the book."""
    issued: date | None = None
    """If it is not known, the first day of `first_month` stands in."""
    first_month: MonthText
    set: Document
    """The keys that change, nested as in the book. `null` removes one."""


class _Changes(Model):
    changes: Annotated[tuple[Change, ...], Field(max_length=MAX_CHANGES)] = ()


class BookFile:
    """A parsed file. `spans` gives a whole book for each run of months with the same changes in force."""

    def __init__(self, text: str, file: str, exported_by: str = _EXPORT) -> None:
        """`exported_by` is the command that prints a book of the kind that is expected."""
        self._source = load_document(text, file)
        document = self._source.content
        if not isinstance(document, dict):
            raise Refusal(
                Problem(
                    Sentence("books:not_price_book"), file, remedy=Sentence("books:start_from", exported_by=exported_by)
                )
            )
        self.file = file
        self._changes = self._parse(_Changes, {"changes": document.get("changes") or ()}).changes
        self._document: Document = {key: value for key, value in document.items() if key != "changes"}

    @staticmethod
    def read(path: Path, exported_by: str = _EXPORT) -> "BookFile":
        try:
            with path.open("rb") as file:
                content = file.read(MAX_BOOK_BYTES + 1)
        except OSError as error:
            raise Refusal(Problem(Sentence("books:price_book_cannot", cause=error.strerror), str(path))) from None
        if len(content) > MAX_BOOK_BYTES:
            raise Refusal(Problem(Sentence("books:price_book_most", limit=MAX_BOOK_BYTES), str(path)))
        return BookFile(text_of(content), str(path), exported_by)

    def spans(self, kind: type[B], law_as_of: date | None = None) -> list[B]:
        """The books in order of time, without the changes issued after `law_as_of`."""
        issued = self._parse(kind, self._document)
        known = [
            change
            for change in sorted(self._changes, key=lambda change: change.first_month)
            if law_as_of is None or (change.issued or Month.parse(change.first_month).first_day) <= law_as_of
        ]
        if not known:
            return [issued]
        later = {change.first_month for change in known if issued.first_month < change.first_month <= issued.last_month}
        firsts = sorted({issued.first_month, *later})
        lasts = [*(Month.parse(first).plus(-1).text for first in firsts[1:]), issued.last_month]
        books = []
        for first, last in zip(firsts, lasts, strict=True):
            document, amended_by = self._document, list(issued.amended_by)
            for change in known:
                if change.first_month <= first:
                    document = _changed(document, change.set)
                    amended_by += [change.source] * change.amends
            head = {"first_month": first, "last_month": last, "amended_by": amended_by}
            books.append(self._parse(kind, {**document, **head}))
        return books

    def _parse(self, kind: type[M], content: object) -> M:
        try:
            return kind.model_validate(content)
        except ValidationError as error:
            rows = [self._source.line_of(fault["loc"]) for fault in error.errors()]
            problems = [Problem(cause, self.file, row) for cause, row in zip(causes_of(error), rows, strict=True)]
            raise Refusal(*problems[:20]) from None


def _changed(document: Document, change: Document) -> Document:
    result = dict(document)
    for key, value in change.items():
        held = result.get(key)
        if value is None:
            result.pop(key, None)
        else:
            result[key] = _changed(held, value) if isinstance(held, dict) and isinstance(value, dict) else value
    return result
