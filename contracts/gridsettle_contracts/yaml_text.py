"""YAML read so that nothing is lost: a number stays the text that was typed, and a repeated key is refused."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

import yaml

from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence

MAX_YAML_CHARACTERS = 64 * 2**20
MAX_YAML_DEPTH = 32
MAX_ALIASED_VALUES = 2_000_000
"""Values that aliases may stand for, in all. A few lines of nested aliases can otherwise name billions."""

_PARSER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_MEANINGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False, "null": None}
_WORDS = {form: meaning for word, meaning in _MEANINGS.items() for form in (word, word.title(), word.upper())}
_WORDS.update({"": None, "~": None})
_TEXT_TAGS = {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "timestamp")}
_MERGE_KEY = "<<"


@dataclass(frozen=True, slots=True)
class YamlDocument:
    """A document's content, and where each part of it was written."""

    content: Any
    _lines: dict[int, dict[str | int, int]]

    def line_of(self, path: Iterable[str | int], spell: Callable[[str], str] = str) -> int | None:
        """The line of the value at a path of keys and list positions, or of as much of the path as exists.

        Keys match if `spell` makes them equal.
        """
        value, line = self.content, None
        for step in path:
            lines = self._lines.get(id(value), {})
            if step not in lines:
                step = next((key for key in lines if spell(str(key)) == spell(str(step))), step)
            if step not in lines:
                break
            value, line = value[step], lines[step]
        return line


@dataclass(slots=True)
class _Open:
    """A list or map whose end has not come yet."""

    content: Any
    anchor: str | None = None
    line: int = 0
    values_before: int = 0
    key: str | None = None
    lines: dict[str | int, int] = field(default_factory=dict)


class _Builder:
    """Builds from the parser's events. PyYAML's own composer recurses without a limit, and loses the lines."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.open = [_Open([])]
        self.lines: dict[int, dict[str | int, int]] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = self.aliased = 0

    def take(self, event: Any) -> None:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.ScalarEvent):
            self._scalar(event, line)
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(self.open) > MAX_YAML_DEPTH:
                raise self._refusal(Sentence("contracts:nested_deeper_than", limit=MAX_YAML_DEPTH), line)
            content: Any = {} if isinstance(event, yaml.MappingStartEvent) else []
            self.open.append(_Open(content, event.anchor, line, self.values))
        elif isinstance(event, yaml.CollectionEndEvent):
            self._close(self.open.pop())
        elif isinstance(event, yaml.AliasEvent):
            self._alias(str(event.anchor), line)

    def _scalar(self, event: Any, line: int) -> None:
        if event.tag is not None and event.tag not in _TEXT_TAGS:
            raise self._refusal(
                Sentence("contracts:tag_not_supported", tag=event.tag[:40]), line, Sentence("contracts:put_text_quotes")
            )
        parent = self.open[-1]
        is_key = parent.key is None and isinstance(parent.content, dict)
        value = event.value if is_key or event.style or event.tag else _WORDS.get(event.value, event.value)
        if event.anchor:
            self.anchors[event.anchor] = value, 1
        self._add(value, line)

    def _alias(self, anchor: str, line: int) -> None:
        if anchor not in self.anchors:
            raise self._refusal(Sentence("contracts:names_nothing_complete", anchor=anchor[:40]), line)
        value, size = self.anchors[anchor]
        self.values += size
        self.aliased += size
        if self.aliased > MAX_ALIASED_VALUES:
            raise self._refusal(Sentence("contracts:aliases_stand_more", limit=MAX_ALIASED_VALUES), line)
        self._add(value, line)

    def _close(self, done: _Open) -> None:
        if _MERGE_KEY in done.lines:
            merged, line = done.content.pop(_MERGE_KEY), done.lines.pop(_MERGE_KEY)
            for source in merged if isinstance(merged, list) else [merged]:
                if not isinstance(source, dict):
                    raise self._refusal(Sentence("contracts:takes_map_list"), line)
                for key, value in source.items():
                    done.content.setdefault(key, value)
                    done.lines.setdefault(key, line)
        self.lines[id(done.content)] = done.lines
        if done.anchor:
            self.anchors[done.anchor] = done.content, self.values - done.values_before + 1
        self._add(done.content, done.line)

    def _add(self, value: Any, line: int) -> None:
        parent = self.open[-1]
        self.values += 1
        if isinstance(parent.content, list):
            parent.lines[len(parent.content)] = line
            parent.content.append(value)
        elif parent.key is not None:
            parent.content[parent.key], parent.key = value, None
        elif not isinstance(value, str):
            raise self._refusal(Sentence("contracts:key_must_plain"), line)
        elif value in parent.lines:
            cause = Sentence("contracts:key_already_row", value=value[:60], row=parent.lines[value])
            raise self._refusal(cause, line, Sentence("contracts:keep_one_two"))
        else:
            parent.key, parent.lines[value] = value, line

    def _refusal(self, cause: str, line: int, remedy: str | None = None) -> Refusal:
        return Refusal(Problem(cause, self.file, line, remedy))


def load_document(text: str, file: str) -> YamlDocument:
    """Parse one document within the limits above, or raise `Refusal` with the line."""
    if len(text) > MAX_YAML_CHARACTERS:
        raise Refusal(Problem(Sentence("contracts:longer_than_limit", limit=MAX_YAML_CHARACTERS), file))
    builder = _Builder(file)
    try:
        for event in yaml.parse(text, _PARSER):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        raise Refusal(_syntax_problem(error, text, file)) from None
    except (yaml.YAMLError, UnicodeError) as error:
        raise Refusal(Problem(Sentence("contracts:not_valid_yaml", cause=str(error).splitlines()[0]), file)) from None
    documents = [document for document in builder.open[0].content if document is not None]
    if len(documents) > 1:
        raise Refusal(
            Problem(Sentence("contracts:holds_several_yaml"), file, remedy=Sentence("contracts:remove_between_them"))
        )
    return YamlDocument(documents[0] if documents else None, builder.lines)


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, file: str) -> Problem:
    line = error.problem_mark.line + 1 if error.problem_mark else None
    has_tab = line is not None and "\t" in "".join(text.split("\n", line)[line - 1 : line])
    remedy = Sentence("contracts:indent_spaces_not") if has_tab else Sentence("contracts:check_indentation_quote")
    return Problem(Sentence("contracts:not_valid_yaml_2", problem=error.problem), file, line, remedy)


def load_yaml(text: str, file: str) -> Any:
    """The document as dicts, lists, booleans, nulls and strings."""
    return load_document(text, file).content
