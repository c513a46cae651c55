"""Turns what a person typed into a model. The model's own fields say what each text is meant to be."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin

from pydantic import AwareDatetime, BaseModel, ValidationError

from gridsettle.typed_input.dates import DateOrder, parse_date, parse_instant, parse_month
from gridsettle.typed_input.numbers import POINT, NumberStyle, parse_number, parse_whole
from gridsettle.typed_input.problems import Problems
from gridsettle.typed_input.text import bare_ean, key_of, parse_flag, quoted, suggestion
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.sites import System
from gridsettle_contracts.months import PRAGUE, MonthText
from gridsettle_contracts.sentences.sentence import Sentence, chained, joined
from gridsettle_contracts.sentences.validation import cause_of
from gridsettle_contracts.yaml_text import YamlDocument

M = TypeVar("M", bound=BaseModel)
KeyPath = tuple[str | int, ...]
TO_FILL_IN = "FILL IN"
"""What `init` writes where only the contract has the answer."""


@dataclass(slots=True)
class Shape:
    """The forms that a field accepts."""

    scalar: Any = None
    choices: dict[str, Any] = field(default_factory=dict)
    model: type[BaseModel] | None = None
    items: "Shape | None" = None
    keys: "Shape | None" = None
    values: "Shape | None" = None


@cache
def shapes_of(model: type[BaseModel]) -> dict[str, Shape]:
    """A model's keys, with their forms."""
    if not model.__pydantic_complete__:
        model.model_rebuild()
    return {info.alias or name: _shape(info.rebuild_annotation(), Shape()) for name, info in model.model_fields.items()}


def _shape(annotation: Any, shape: Shape) -> Shape:
    origin, arguments = get_origin(annotation), get_args(annotation)
    # Nested Annotated types are flattened, so these two are known by their validators.
    if special := [kind for kind in (MonthText, System) if get_args(kind)[1] in arguments]:
        shape.scalar = special[0]
    elif origin is Annotated:
        _shape(arguments[0], shape)
    elif origin in (Union, UnionType):
        for argument in arguments:
            _shape(argument, shape)
    elif origin is Literal:
        shape.scalar = type(arguments[0])
        shape.choices |= {key_of(choice): choice for choice in arguments if isinstance(choice, str)}
    elif origin in (tuple, list, frozenset):
        shape.items = _shape(arguments[0], Shape())
    elif origin is dict:
        shape.keys, shape.values = (_shape(argument, Shape()) for argument in arguments)
    elif isinstance(annotation, type) and issubclass(annotation, BaseModel):
        shape.model = annotation
    elif annotation is not NoneType:
        shape.scalar = annotation
    return shape


@dataclass(slots=True)
class EntryReader:
    """Reads one entry, and keeps each fault with the path to it."""

    numbers: NumberStyle = POINT
    dates: DateOrder | None = None
    faults: list[tuple[KeyPath, str, str | None]] = field(default_factory=list)

    def read(self, model: type[M], entry: object) -> M | None:
        content = self._value(entry, Shape(model=model), ())
        try:
            result = model.model_validate(content)
        except ValidationError as error:
            self._add_faults_of(error, content)
            return None
        return None if self.faults else result

    def _value(self, value: object, shape: Shape, path: KeyPath) -> object:
        if isinstance(value, dict) and shape.model and not (shape.values and any(key[:1].isdigit() for key in value)):
            return self._fields(value, shape.model, path)
        if isinstance(value, dict) and shape.keys and shape.values:
            typed = {
                self._value(key, shape.keys, (*path, key)): self._value(item, shape.values, (*path, key))
                for key, item in value.items()
            }
            if len(typed) < len(value):
                self.faults.append((path, Sentence("typed:two_keys_mean"), Sentence("typed:keep_one_them")))
            return typed
        if value == TO_FILL_IN:
            self.faults.append((path, Sentence("typed:still_filled"), Sentence("typed:take_from_site")))
            return value
        if isinstance(value, str | bool) and shape.scalar:
            try:
                return self._scalar(value, shape, path)
            except ValueError as error:
                self.faults.append(
                    (path, str(error), suggestion(str(value), shape.choices.values()) if shape.choices else None)
                )
                return value
        if shape.items and value is not None:
            items = value if isinstance(value, list) else [value]
            return [self._value(item, shape.items, (*path, n)) for n, item in enumerate(items)]
        self.faults.append((path, Sentence("typed:expected", described=_described(shape)), None))
        return value

    def _fields(self, entry: Mapping[str, object], model: type[BaseModel], path: KeyPath) -> dict[str, object]:
        shapes, typed = shapes_of(model), {}
        for key, value in entry.items():
            name = key if key in shapes else next((known for known in shapes if key_of(known) == key_of(key)), key)
            if name in typed:
                self.faults.append(
                    ((*path, key), Sentence("typed:given_twice", name=name), Sentence("typed:keep_one_two"))
                )
            elif name not in shapes and model.model_config.get("extra") != "ignore":
                self.faults.append(((*path, key), Sentence("typed:unknown_key"), suggestion(key, shapes)))
            elif name in shapes and value is not None:
                typed[name] = self._value(value, shapes[name], (*path, key))
        return typed

    def _scalar(self, value: str | bool, shape: Shape, path: KeyPath) -> object:
        kind = shape.scalar
        if kind is bool:
            return value if isinstance(value, bool) else parse_flag(value)
        if isinstance(value, bool):
            raise ValueError(Sentence("typed:yaml_takes_word"))
        if kind is Decimal:
            return parse_number(_without_unit(value, path), self.numbers)
        if shape.choices:
            if key_of(value) not in shape.choices:
                raise ValueError(Sentence("typed:not_known_value", value=quoted(value)))
            return shape.choices[key_of(value)]
        if kind is int:
            return parse_whole(value, self.numbers)
        if kind is date:
            return parse_date(value, self.dates)
        if kind in (datetime, AwareDatetime):
            # With its fixed offset, as it would come from JSON: times in one named zone compare by the wall clock.
            return parse_instant(value, self.dates).astimezone(PRAGUE).isoformat()
        if kind is MonthText:
            return parse_month(value).text
        if kind is System or key_of(str(path[-1])) in ("ean", "meter"):
            return digits if (digits := bare_ean(value))[:1].isdigit() else _operator_id(value)
        return unicodedata.normalize("NFC", value.strip())

    def _add_faults_of(self, error: ValidationError, content: object) -> None:
        """pydantic reports each form of a field that failed. Only the form that the user chose is of interest."""
        known = [_keys(path) for path, _, _ in self.faults]
        faults = error.errors(include_url=False, include_input=False)
        for fault in sorted(faults, key=lambda fault: fault["type"].endswith("_type")):
            path, missing = _path_in(content, fault["loc"]), fault["type"] == "missing"
            if missing:
                path = (*path, fault["loc"][-1])
            if not any(other[: len(path)] == _keys(path) for other in known) or not path:
                known.append(_keys(path))
                self.faults.append((path, Sentence("typed:missing") if missing else cause_of(fault), None))


def _operator_id(name: str) -> str:
    """`ČEZ Distribuce, a. s.` is `cez`, and `EG.D` is `egd`. Any other word stays, to be refused."""
    letters = key_of(name).replace("_", "")
    company = re.fullmatch(r"(ceps|cez|egd|pre|uced|sv)(distribuce)?(as|sro)?", letters)
    return company[1] if company else key_of(name)


def _without_unit(text: str, path: KeyPath) -> str:
    """`500 kW` under a key that ends in `_kw` is 500. Any other unit stays, and is refused."""
    key = next((key_of(s) for s in reversed(path) if isinstance(s, str) and not re.search("[0-9]{4}", s)), "")
    unit = key.rpartition("_")[2].replace("percent", "%")
    return re.sub(rf"\s*{re.escape(unit)}$", "", text.strip()[:100], flags=re.IGNORECASE)


def _keys(path: KeyPath) -> tuple[str, ...]:
    return tuple(key_of(str(step)) for step in path)


def _path_in(content: Any, location: KeyPath) -> KeyPath:
    """An error's location, without the names of the forms that were tried."""
    path = []
    for step in location:
        if step in (content if isinstance(content, dict) else range(len(content)) if isinstance(content, list) else ()):
            content = content[step]
            path.append(step)
    return tuple(path)


def _described(shape: Shape) -> str:
    forms = {
        Sentence("typed:single_value"): shape.scalar,
        Sentence("typed:keys_values"): shape.model,
        Sentence("typed:map_such")
        if shape.keys and shape.keys.scalar is MonthText
        else Sentence("typed:map"): shape.values,
        Sentence("typed:list"): shape.items,
    }
    return joined(Sentence("text:or"), (form for form, accepted in forms.items() if accepted))


def read_entry(
    model: type[M], entry: object, file: str | None, row_of: Callable[[KeyPath], int | None], reader: EntryReader
) -> M:
    """An entry as its model, or a `Refusal` with each of its faults."""
    result = reader.read(model, entry)
    if result is not None:
        return result
    problems = []
    for path, cause, remedy in reader.faults:
        keys = ".".join(step[:60] for step in path if isinstance(step, str))
        problems.append(Problem(chained(keys, ": ", cause) if keys else cause, file, row_of(path), remedy))
    raise Refusal(*problems)


def yaml_entries(
    document: YamlDocument, key: str, file: str, model_of: Callable[[object], type[M]]
) -> Iterator[tuple[M, int | None]]:
    """The sound entries of the list under a top-level key, with their rows, then one `Refusal` for all the others."""
    key, entries = section(document, key)
    if not isinstance(entries, list | None) or not key:
        raise Refusal(Problem(Sentence("typed:expected_list_entries", key=key or "a key"), file))
    problems = Problems(file=file)
    for n, entry in enumerate(entries or ()):

        def row_of(path: KeyPath, n: int = n) -> int | None:
            return document.line_of((key, n, *path), key_of)

        try:
            yield read_entry(model_of(entry), entry, file, row_of, EntryReader()), row_of(())
        except Refusal as refusal:
            problems.add(*refusal.problems)
        if problems.full:
            break
    problems.refuse_if_any()


def section(document: YamlDocument, name: str) -> tuple[str, object]:
    """A top-level key as it was spelled, and its value. The key is empty if there is none."""
    content = document.content if isinstance(document.content, dict) else {}
    return next(((key, value) for key, value in content.items() if key_of(key) == name), ("", None))
