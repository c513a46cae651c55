"""A statement's warnings in the reader's language."""

from collections.abc import Iterable
from typing import NamedTuple

from gridsettle.reports.wording.language import Language
from gridsettle.settlement.mending import sentences_for
from gridsettle.settlement.revisions import NOT_IN_SERVICE
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.results import Notice


class Worded(NamedTuple):
    text: str
    is_untranslated: bool = False


def worded_warnings(statement: Statement, notices: Iterable[Notice], words: Language) -> list[Worded]:
    texts = warning_sentences(statement, notices)
    return [Worded(words.sentence(text), words.tag != "en" and not isinstance(text, Sentence)) for text in texts]


def warning_sentences(statement: Statement, notices: Iterable[Notice]) -> list[str]:
    """A statement keeps only the English texts, so one that today's `notices` no longer have stays in English."""
    known = {text: text for text in (NOT_IN_SERVICE, *(notice.text for notice in notices))}
    known |= {text: text for text in sentences_for(statement.warnings)} if statement.status == "corrected" else {}
    if not statement.feeds:  # a correction to zero has no notices, and may end in the new operator's name
        moves = (Sentence("moved", operator=text.rstrip(".").rpartition(" ")[2]) for text in statement.warnings)
        known |= {move: move for move in moves}
    return [known.get(text, text) for text in statement.warnings]
