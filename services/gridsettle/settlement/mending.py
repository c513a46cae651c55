"""Corrections that come from a mended rule, and from no input. They have no `causes`, so a warning names the rule."""

import re
from collections.abc import Iterable, Sequence

from gridsettle_contracts.messages.lines import Cause, Line
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.mends import BROUGHT_BY, REACH, Mend, Mended

_AND = "+"


def with_mends(inputs: dict[Cause, str], mended: Iterable[Mended]) -> dict[Cause, str]:
    """The book's fingerprint is followed by the mends that bore on the month, so that each is announced once."""
    names = sorted({each.mend.value for each in mended})
    return {**inputs, "price_book": _AND.join([inputs["price_book"], *names])} if names else inputs


def changed_inputs(statement: Statement, last: Statement) -> tuple[Cause, ...]:
    return tuple(
        cause
        for cause, value in statement.inputs.items()
        if value.partition(_AND)[0] != last.inputs.get(cause, "").partition(_AND)[0]
    )


def new_since(last: Statement, mended: Iterable[Mended], changed: Sequence[Cause]) -> list[Mended]:
    """Without those that the changed input may have brought into play: the last issue may then have been right."""
    known = last.inputs.get("price_book", "").split(_AND)
    return [each for each in mended if each.mend not in known and set(changed).isdisjoint(BROUGHT_BY[each.mend])]


def reach_of(mended: Iterable[Mended]) -> set[str]:
    return {code for each in mended for code in REACH[each.mend]}


def warnings_for(lines: Sequence[Line], mended: Sequence[Mended], *, on_same_input: bool) -> list[Sentence]:
    """Each mend that reaches a changed line. Where none does and no input changed, the lines' own clauses are named."""
    changed_lines = [line for line in lines if line.delta]
    codes = {line.code for line in changed_lines}
    # A mend may also change a quantity by less than a haléř's worth.
    named = [each for each in mended if codes.intersection(REACH[each.mend]) or (on_same_input and not codes)]
    if named or not (on_same_input and changed_lines):
        return [warning_of(each) for each in named]
    clauses = tuple(dict.fromkeys(line.clause for line in changed_lines))
    return [Sentence("mended", rule=Sentence("mended.other", clauses=clauses))]


def warning_of(mended: Mended) -> Sentence:
    return Sentence("mended", rule=Sentence(f"mended.{mended.mend}", clause=mended.clause))


def sentences_for(warnings: Iterable[str]) -> list[Sentence]:
    """An issued statement keeps only the English. These include the sentences that its warnings were made from."""
    clauses = {clause for text in warnings for clause in re.findall(r"\((.+?)\)", text)[:1]}
    return [warning_of(Mended(mend, clause)) for clause in clauses for mend in Mend]


def lasting(warnings: Iterable[str]) -> tuple[str, ...]:
    """Without those that only explain one correction."""
    opening = Sentence("mended", rule="")
    return tuple(text for text in warnings if not text.startswith(opening))
