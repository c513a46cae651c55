"""JSON as a portal or a script saved it: keys in any spelling, and the wanted objects at any depth."""

import json
from collections.abc import Iterator, Sequence
from typing import Any

import polars as pl

from gridsettle.typed_input.sheets import Sheet
from gridsettle.typed_input.text import key_of
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence

JsonObject = dict[str, Any]
"""By `key_of` its keys."""


def parse_json(text: str, file: str) -> Any:
    try:
        # Numbers stay text, so that no float rounds them.
        return json.loads(text, parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=_object)
    except json.JSONDecodeError as error:
        raise Refusal(
            Problem(
                Sentence("typed:not_valid_json", cause=error.msg), file, error.lineno, Sentence("typed:download_again")
            )
        ) from None
    except (RecursionError, ValueError) as error:
        raise Refusal(Problem(Sentence("typed:not_valid_json_2", error=str(error)), file)) from None


def _object(pairs: list[tuple[str, Any]]) -> JsonObject:
    fields = {key_of(key): value for key, value in pairs}
    if len(fields) < len(pairs):
        raise ValueError(Sentence("typed:object_key_twice"))
    return fields


def objects_in(content: Any, *keys: str) -> Iterator[JsonObject]:
    """The outermost objects that have all these keys, in the file's order."""
    waiting = [content]
    while waiting:
        value = waiting.pop()
        if isinstance(value, dict) and all(key in value for key in keys):
            yield value
        elif isinstance(value, dict | list):
            waiting += reversed(value.values() if isinstance(value, dict) else value)


def text_of(value: object) -> str | None:
    """JSON can spell half of a character, which polars cannot hold."""
    return None if value is None else str(value)[:200].encode(errors="replace").decode()


def sheet_of(columns: Sequence[Sequence[str | None]], file: str) -> Sheet:
    return Sheet.of(pl.DataFrame([pl.Series(str(n), cells, pl.String) for n, cells in enumerate(columns)]), file)
