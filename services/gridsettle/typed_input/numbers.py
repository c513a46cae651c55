"""Numbers with a decimal comma or point, and with or without thousands marks."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from gridsettle.typed_input.text import fold, quoted, tidy
from gridsettle_contracts.sentences.sentence import Sentence

_PLAIN = re.compile(r"(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][-+]?[0-9]{1,2})?")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?P<mark>[ .,'’])[0-9]{3}(?:(?P=mark)[0-9]{3})*(?:(?!(?P=mark))[.,][0-9]+)?")
_TWO_WAYS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
"""`1,250` is one and a quarter, or over a thousand."""
FIGURE = (
    r"^\s*[-+−(]?\s?(?:[0-9]+|[0-9]{1,3}(?:[\s.,'’][0-9]{3})+)?[.,]?[0-9]+(?:[eE][-+]?[0-9]+)?[-)]?"
    r"\s*(?i:[km]?(?:w|var)h?)?\s*$"
)
"""A cell that is a number in some style, perhaps with a unit of power. A date is none. polars takes it too."""
_FIGURE = re.compile(FIGURE)
_NO_VALUE = {"", "-", "--", "n/a", "na", "#n/a", "nan", "null", "none", "#neni_k_dispozici"}


@dataclass(frozen=True, slots=True)
class NumberStyle:
    """How to read a number such as `1,250`. Every other number speaks for itself."""

    decimal_marks: str = "."
    thousands_marks: str = ""

    @staticmethod
    def of(texts: Iterable[str], separator: str | None) -> "NumberStyle":
        """What a table's other numbers show, else what goes with its separator, which a workbook does not have."""
        decimal, thousands, doubtful, has_whole = set[str](), set[str](), set[str](), False
        for text in texts:
            digits = tidy(text).strip("+-() ").rstrip("kKMWwhVvAaRr ")
            if match := _TWO_WAYS.fullmatch(digits):
                doubtful.add(match[1])
            elif match := _GROUPED.fullmatch(digits):
                thousands.add(match["mark"])
                decimal.update({".", ","}.intersection(digits) - {match["mark"]})
            elif _PLAIN.fullmatch(digits):
                decimal.update({".", ","}.intersection(digits))
                has_whole |= digits.isdigit() and bool(digits.strip("0"))
        if separator is None:
            # A numeric cell always has a decimal point, whatever text cells show.
            decimal |= {"."} | ({","} - thousands)
        elif not decimal:
            decimal = {"," if separator == ";" else "."}
            if separator != "," and len(doubtful) == 1 and not has_whole:
                decimal = doubtful
            elif separator not in ";," and doubtful:
                decimal = set()
        return NumberStyle("".join(sorted(decimal - thousands)), "".join(sorted(thousands - decimal)))

    def completed(self, decimal_mark: str) -> "NumberStyle":
        """With the user's word for the marks that the table left in doubt."""
        doubtful = [mark for mark in ".," if mark not in self.decimal_marks + self.thousands_marks]
        return NumberStyle(
            self.decimal_marks + "".join(mark for mark in doubtful if mark == decimal_mark),
            self.thousands_marks + "".join(mark for mark in doubtful if mark != decimal_mark),
        )


POINT = NumberStyle()


def is_no_value(text: str) -> bool:
    """Whether a cell is empty, or says so."""
    return fold(text) in _NO_VALUE


def is_figure(text: str) -> bool:
    return len(text) <= 80 and bool(_FIGURE.match(text))


def parse_number(text: str, style: NumberStyle = POINT) -> Decimal:
    """The exact number in `1 234,5`, `1,234.5`, `−3` or `1E3`, or `ValueError`."""
    digits, sign = tidy(text), ""
    if digits.startswith("(") and digits.endswith(")"):
        digits, sign = digits[1:-1], "-"
    elif digits.startswith(("-", "+")):
        digits, sign = digits[1:].lstrip(), digits[0]
    elif digits.endswith("-"):
        digits, sign = digits[:-1], "-"
    if match := _TWO_WAYS.fullmatch(digits):
        if match[1] in style.thousands_marks:
            digits = digits.replace(match[1], "")
        elif match[1] not in style.decimal_marks:
            raise ValueError(Sentence("typed:ambiguous_may_mark", text=quoted(text), mark=match[1]))
    elif match := _GROUPED.fullmatch(digits):
        digits = digits.replace(match["mark"], "")
    if digits.startswith("=formula"):
        raise ValueError(Sentence("typed:formula_no_saved"))
    if len(digits) > 60 or not _PLAIN.fullmatch(digits):
        raise ValueError(Sentence("typed:not_number", text=quoted(text)))
    return Decimal(sign + digits.replace(",", "."))


def parse_whole(text: str, style: NumberStyle = POINT) -> int:
    number = parse_number(text, style)
    if number != number.to_integral_value():
        raise ValueError(Sentence("typed:not_whole_number", text=quoted(text)))
    return int(number)
