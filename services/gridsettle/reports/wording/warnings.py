"""A statement's warnings in the reader's language. The rules write them in English."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from gridsettle.reports.wording.language import Language
from gridsettle.settlement.revisions import NOT_IN_SERVICE
from gridsettle_contracts.messages.statements import Statement
from gridsettle_tariffs.electricity.results import Notice

_NAMED = re.compile(
    r"(?P<time>\d{4}-\d\d-\d\dT\d\d:\d\d[+-]\d\d:\d\d)|(?P<feed>\b(?:VVN|VN|NN)-(?:main|backup)\b)|\b\d{18}\b"
)
_MOVED = "The site has moved to "


class Worded(NamedTuple):
    text: str
    is_untranslated: bool = False


def worded_warnings(statement: Statement, notices: Iterable[Notice], words: Language) -> list[Worded]:
    """A statement keeps only the texts, so one that today's `notices` no longer have stays in English."""
    if "notice" not in words.words:
        return [Worded(_NAMED.sub(lambda match: _named(match, words), text)) for text in statement.warnings]
    kinds = {NOT_IN_SERVICE: "not_in_service", **{notice.text: notice.kind for notice in notices}}
    worded = (
        _worded(text, "moved" if text.startswith(_MOVED) else kinds.get(text), words) for text in statement.warnings
    )
    return list(dict.fromkeys(worded))


def _worded(english: str, kind: str | None, words: Language) -> Worded:
    sentence = words.words["notice"].get(kind or "")
    if sentence is None:
        return Worded(english, is_untranslated=True)
    named = ", ".join(dict.fromkeys(_named(match, words) for match in _NAMED.finditer(english)))
    return Worded(f"{sentence} {words.say('page.concerns')} {named}." if named else sentence)


def _named(match: re.Match[str], words: Language) -> str:
    return words.time(match[0]) if match["time"] else words.feed(match[0]) if match["feed"] else match[0]
