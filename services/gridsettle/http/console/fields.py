"""Forms over an entry of a YAML file: what each field shows, and what was changed in it."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from gridsettle.http.console.typing_in import Kind, as_written, edited, shown_day, shown_number, shown_time
from gridsettle.http.console.visit import Visit
from gridsettle.operations.folder.editing import Changes, value_at, with_part
from gridsettle.operations.folder.entries import Entry, dated_change, value_in
from gridsettle.typed_input.dates import parse_date, parse_instant
from gridsettle.typed_input.faults import Faults
from gridsettle.typed_input.models import TO_FILL_IN, KeyPath
from gridsettle.typed_input.numbers import parse_number
from gridsettle.typed_input.text import key_of
from gridsettle_contracts.errors import Problem

Style = Literal["", "long", "at-nn", "above-nn"]


@dataclass(frozen=True)
class Field:
    path: KeyPath
    label: str
    """Its words are `console:field.<label>`, and its hint is `console:hint.<label>`."""
    kind: Kind = "text"
    choices: Mapping[str, str] | None = None
    default: str = ""
    """What an absent key means."""
    dated: KeyPath = ()
    """The value that it is, or is a part of, if that can be a map of months."""
    style: Style = ""
    """One for a voltage is hidden at the others, unless something is in it."""

    @property
    def name(self) -> str:
        return ".".join(map(str, self.path))


@dataclass(frozen=True)
class Section:
    title: str
    fields: Sequence[Field]
    is_optional: bool = False
    """It is folded until something is in it."""


@dataclass
class Form:
    visit: Visit
    entry: Entry
    sections: Sequence[Section]
    suggested: Mapping[str, str] = field(default_factory=dict)
    """By name, for fields that the entry leaves empty."""

    @property
    def fields(self) -> list[Field]:
        return [each for section in self.sections for each in section.fields]

    @cached_property
    def was(self) -> dict[str, str]:
        """By name, as the file has them."""
        return {each.name: self._shown(each) for each in self.fields}

    @cached_property
    def values(self) -> dict[str, str]:
        suggested = (
            {} if self.visit.form else {name: text for name, text in self.suggested.items() if not self.was[name]}
        )
        return self.was | suggested | edited(self.visit)

    def is_filled(self, section: Section) -> bool:
        return any(self.values[each.name] != each.default or each.name in self.errors for each in section.fields)

    @cached_property
    def errors(self) -> dict[str, str]:
        """By the field's name. Those that are about no one field are under an empty name."""
        found: dict[str, list[str]] = {}
        for path, problem in self.visit.faults.items():
            found.setdefault(self._field_at(path), []).append(self.visit.words.told(problem))
        return {name: " ".join(texts) for name, texts in found.items()}

    def changes(self, *, from_now_on: bool = False) -> Changes:
        """Only what was changed is written, so each other value stays as its author spelled it."""
        typed, faults = edited(self.visit), dict[KeyPath, Problem]()
        changes, dated = dict[KeyPath, object](), dict[KeyPath, object]()
        for each in self.fields:
            if each.name not in typed and self._raw(each) != TO_FILL_IN:
                continue
            try:
                value = as_written(text, each.kind, self.visit) if (text := typed.get(each.name)) else None
            except ValueError as error:
                faults[each.path] = Problem(error.args[0])
                continue
            if not each.dated:
                changes[each.path] = value
            elif each.dated == each.path:
                dated[each.path] = value
            else:
                whole = dated.get(each.dated, self._in_force(each.dated))
                part = None if value == each.default else value
                dated[each.dated] = with_part(whole, each.path[len(each.dated) :], part)
        if faults:
            raise Faults(faults)
        for place, new in dated.items():
            changes |= dated_change(self.entry, place, new, self.visit.month, from_now_on=from_now_on)
        order = {each.dated or each.path: position for position, each in enumerate(self.fields)}
        return dict(sorted(changes.items(), key=lambda change: order.get(change[0], len(order))))

    def _in_force(self, place: KeyPath) -> object:
        return value_in(value_at(self.entry.content, place), self.visit.month)

    def _raw(self, each: Field) -> object:
        if each.dated:
            return value_at(self._in_force(each.dated), each.path[len(each.dated) :])
        return value_at(self.entry.content, each.path)

    def _shown(self, each: Field) -> str:
        raw = self._raw(each)
        if raw is None or raw == TO_FILL_IN:
            return each.default
        text = str(raw).lower() if isinstance(raw, bool) else " ".join(str(raw).split())
        with suppress(ValueError):
            if each.kind == "number":
                return shown_number(parse_number(text), self.visit)
            if each.kind == "day":
                return shown_day(parse_date(text), self.visit)
            if each.kind == "time":
                return shown_time(parse_instant(text), self.visit)
        return next((choice for choice in each.choices or () if key_of(choice) == key_of(text)), text)

    def _field_at(self, path: KeyPath) -> str:
        """The field itself, or the first of a whole that is missing."""
        keys = _keys(path)
        for each in self.fields:
            own = _keys(each.path)
            is_missing = value_at(self.entry.content, path) is None and not isinstance(path[-1], int) if path else False
            if own == keys or (is_missing and own[: len(keys)] == keys):
                return each.name
        return ""


def options(visit: Visit, key: str, *values: str) -> dict[str, str]:
    return {value: visit.words.text_or(f"choice.{key}.{value}", value) if value else "" for value in values}


def _keys(path: KeyPath) -> list[str | int]:
    """Without the months of a map."""
    return [
        step if isinstance(step, int) else key_of(step) for step in path if isinstance(step, int) or step[:1].isalpha()
    ]
