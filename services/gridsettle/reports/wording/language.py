"""Words, numbers and dates as a Czech or an English reader expects them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from functools import cache, cached_property
from importlib import resources

import yaml

from gridsettle_contracts.months import PRAGUE, Month, stamp
from gridsettle_contracts.sentences.sentence import FeedName, Sentence, Value
from gridsettle_contracts.values import trimmed
from gridsettle_tariffs.billing.money import to_czk

NO_BREAK = "\u00a0"
_CLAUSE_OR_NUMBER = re.compile(r"\((?:\d+/\d{4} )?\d+(?:\.\d+)+\)|(?<![\w.])(?P<number>\d+(?:\.\d+)?)")
_SYMBOL = re.compile(r"\b(?:[kM]Wh?|[kM]VArh|Kč|T[12]|[AK])\b")


@dataclass(frozen=True)
class Language:
    tag: str
    words: Mapping[str, Mapping[str, str]]

    def word(self, section: str, key: str) -> str:
        """A key that has no wording, such as a supplier's name, stands for itself."""
        return self.words.get(section, {}).get(key, key)

    def say(self, key: str, **values: object) -> str:
        """The sentence `section.key`, with its values put in."""
        section, name = key.split(".")
        return self.words[section][name].format(**values)

    def sentence(self, said: object) -> str:
        """A `Sentence`, a `Problem` or an error in this language, with its numbers, dates and feeds.

        Any other text stays as it is.
        """
        text = str(said)
        return text.worded(self.tag, self._value) if isinstance(text, Sentence) else text

    def _value(self, value: Value, pattern: str = "") -> str:
        if isinstance(value, Month):
            return self.month(value)
        if isinstance(value, tuple):
            return ("" if pattern == "chained" else ", ").join(map(self._value, value))
        if isinstance(value, Decimal | int | float):
            return self.number(Decimal(str(value)) if isinstance(value, float) else value, pattern or ",f")
        if isinstance(value, date):
            if pattern:
                return format(value, pattern)
            return self.time(stamp(value)) if isinstance(value, datetime) else self.day(value)
        return self.feed(value) if isinstance(value, FeedName) else format(self.sentence(value), pattern)

    def number(self, value: Decimal | int, pattern: str = ",f") -> str:
        """With every digit, unless `pattern` says otherwise."""
        marks = self.words["format"]
        text = format(trimmed(Decimal(value)), pattern)
        return text.translate({ord(","): marks["thousands"], ord("."): marks["decimal"]})

    def quantity(self, value: Decimal, unit: str) -> str:
        is_money = unit.startswith("Kč") and value == round(value, 2)
        return f"{self.number(value, ',.2f' if is_money else ',f')}{NO_BREAK}{self.word('unit', unit)}".rstrip()

    def czk(self, amount: Decimal, *, signed: bool = False) -> str:
        return f"{self.number(to_czk(amount), '+,.2f' if signed and amount else ',.2f')}{NO_BREAK}Kč"

    def month(self, month: Month) -> str:
        return f"{self._month_name(month.number)} {month.year}"

    def day(self, day: date) -> str:
        return self.say(
            "format.day", day=day.day, month=day.month, month_name=self._month_name(day.month), year=day.year
        )

    def time(self, stamp: str) -> str:
        """Prague time. Only the hour that autumn repeats needs its offset."""
        local = datetime.fromisoformat(stamp).astimezone(PRAGUE)
        is_repeated = local.replace(fold=0).utcoffset() != local.replace(fold=1).utcoffset()
        return f"{self.day(local)} {local:%H:%M}" + (f" (UTC{stamp[-6:]})" if is_repeated else "")

    def feed(self, name: str) -> str:
        voltage, _, line = name.partition("-")
        return f"{self.word('line', line)} {voltage}"

    def clause(self, clause: str) -> str:
        return self._translated(clause)

    def formula(self, english: str) -> str | None:
        """A rule's formula, or None if it has words that this language lacks."""
        if self._phrases and re.search(r"[^\W\d_]", _SYMBOL.sub("", self._phrases.sub("", english))):
            return None
        numbers = _CLAUSE_OR_NUMBER.sub(lambda m: self.number(Decimal(m[0])) if m["number"] else m[0], english)
        return self._translated(numbers)

    def _translated(self, english: str) -> str:
        return self._phrases.sub(lambda match: self.word("phrase", match[0]), english) if self._phrases else english

    @cached_property
    def _phrases(self) -> re.Pattern[str] | None:
        longest_first = sorted(self.words.get("phrase", ()), key=len, reverse=True)
        return re.compile(rf"\b(?:{'|'.join(map(re.escape, longest_first))})\b") if longest_first else None

    def _month_name(self, number: int) -> str:
        return self.words["format"]["months"].split()[number - 1]


@cache
def language(tag: str) -> Language:
    """`cs` or `en`."""
    file = resources.files(__package__) / "words" / f"{tag}.yaml"
    return Language(tag, yaml.safe_load(file.read_text("utf-8")))
