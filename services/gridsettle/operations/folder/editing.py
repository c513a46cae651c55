"""Changing one entry of a YAML file, and nothing else in it."""

import hashlib
import io
import re
from collections.abc import Callable, Mapping
from copy import deepcopy
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap
from ruamel.yaml.error import YAMLError
from ruamel.yaml.scalarstring import DoubleQuotedScalarString

from gridsettle.atomic import write_whole
from gridsettle.operations.folder.keeping import keep
from gridsettle.typed_input.faults import Faults
from gridsettle.typed_input.models import EntryReader, KeyPath
from gridsettle.typed_input.text import key_of
from gridsettle.typed_input.text_files import read_text
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.yaml_text import load_yaml

M = TypeVar("M", bound=BaseModel)
Changes = Mapping[KeyPath, object]
"""New values by their place in an entry. None removes one."""

_PLAIN_NUMBER = re.compile(r"(0|[1-9][0-9]{0,11})(\.[0-9]+)?")
_PLAIN_WORD = re.compile(r"(?!(?i:true|false|yes|no|on|off|null)$)[A-Za-z][A-Za-z0-9_]+")


def version_of(path: Path) -> str:
    """A form carries it, so that it never overwrites what it has not shown."""
    return hashlib.sha256(path.read_bytes() if path.exists() else b"").hexdigest()[:20]


def refuse_if_changed(path: Path, version: str) -> None:
    if version_of(path) != version:
        raise Refusal(Problem(Sentence("console:file_changed"), path.name))


def rewrite(folder: Path, path: Path, version: str, content: bytes) -> None:
    refuse_if_changed(path, version)
    keep(folder, path)
    write_whole(path, content, durable=True)


def content_of(path: Path) -> Any:
    """As the readers see it: every value is text."""
    return load_yaml(_text_of(path), path.name) or {}


def value_at(content: Any, place: KeyPath) -> Any:
    for step in place:
        if isinstance(step, int):
            content = _as_list(content)[step] if step < len(_as_list(content)) else None
        else:
            content = content.get(_spelling(content, step)) if isinstance(content, dict) else None
    return content


def with_part(whole: object, place: KeyPath, value: object) -> object:
    """A copy with that one part changed, or None if nothing is left of it."""
    changed = _unshared(whole) if isinstance(whole, dict) else {}
    _set(changed, place, value)
    return changed or None


def checked_entry(model: type[M], entry: object) -> M:
    reader = EntryReader()
    if (result := reader.read(model, entry or {})) is None:
        raise Faults({path: Problem(cause, remedy=remedy) for path, cause, remedy in reader.faults})
    return result


def edit(folder: Path, path: Path, version: str, at: KeyPath, changes: Changes, check: Callable[[Any], object]) -> None:
    """`check` sees the entry at `at` as it would then be read, and may refuse it."""
    refuse_if_changed(path, version)
    # A removal may take an item out of a list, which moves those after it. So removals come last, from the end.
    removals = [place for place, value in changes.items() if value is None]
    changes = {place: value for place, value in changes.items() if value is not None} | dict.fromkeys(removals[::-1])
    text, expected = _text_of(path), _unshared(content_of(path))
    for place, value in changes.items():
        _set(expected, (*at, *place), deepcopy(value))
    check(value_at(expected, at))
    if not changes:
        return
    try:
        edited = _edited(text.replace("\r\n", "\n"), {(*at, *place): value for place, value in changes.items()})
        # With an alias, one change reaches several entries. The readers' own view shows that, and any other slip.
        is_faithful = load_yaml(edited, path.name) == expected
    except (YAMLError, Refusal, ValueError, KeyError):
        is_faithful = False
    if not is_faithful:
        raise Refusal(Problem(Sentence("console:edit_by_hand"), path.name))
    rewrite(folder, path, version, (edited.replace("\n", "\r\n") if "\r\n" in text else edited).encode())


def _edited(text: str, changes: Changes) -> str:
    yaml = YAML()
    yaml.preserve_quotes, yaml.width = True, 4096
    first_item = re.search(r"^( *)- ", text, re.MULTILINE)
    offset = len(first_item[1]) if first_item else 2
    yaml.indent(mapping=2, sequence=offset + 2, offset=offset)
    document, stream = yaml.load(text), io.StringIO()
    if document is None:  # comments alone have no node to hang on
        stream.write(text if text.endswith("\n") or not text else f"{text}\n")
        document = CommentedMap()
    for place, value in changes.items():
        _set(document, place, _styled(value, yaml))
    yaml.dump(document, stream)
    return stream.getvalue()


def _text_of(path: Path) -> str:
    return read_text(path, path.name).replace("\u00a0", " ") if path.exists() else ""


def _unshared(content: Any) -> Any:
    if isinstance(content, dict):
        return {key: _unshared(value) for key, value in content.items()}
    return [_unshared(item) for item in content] if isinstance(content, list) else content


def _styled(value: object, yaml: YAML) -> object:
    """Text is quoted, so that neither an EAN nor a name such as `No` is taken for anything else."""
    if isinstance(value, dict):
        return {key: _styled(item, yaml) for key, item in value.items()}
    if isinstance(value, list):
        return [_styled(item, yaml) for item in value]
    if not isinstance(value, str) or _PLAIN_WORD.fullmatch(value):
        return value
    return yaml.load(value) if _PLAIN_NUMBER.fullmatch(value) else DoubleQuotedScalarString(value)


def _spelling(entry: Mapping[Any, object], key: str) -> str:
    return next((given for given in entry if key_of(str(given)) == key_of(key)), key)


def _as_list(content: Any) -> list[Any]:
    """A list of one may be written without its dash."""
    return content if isinstance(content, list) else [] if content is None else [content]


def _set(node: Any, place: KeyPath, value: object) -> None:
    """Makes what is missing on the way, and removes what a removal leaves empty."""
    step, rest = place[0], place[1:]
    key: Any = step if isinstance(step, int) else _spelling(node, step)
    is_there = key < len(node) if isinstance(step, int) else key in node
    if value is None and not is_there:
        return
    if rest:
        inner = node[key] if is_there else None
        inner = _as_list(inner) if isinstance(rest[0], int) else {} if inner is None else inner
        _set(inner, rest, value)
        value = inner or None
    if value is None:
        del node[key]
    elif isinstance(step, int) and not is_there:
        node.append(value)
    elif not is_there or node[key] is not value:
        node[key] = value
