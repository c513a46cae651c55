"""What the original issued after a backup was taken, from a file of the messages of `charges`."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from pydantic import ValidationError

from gridsettle.operations.home import ledger_message
from gridsettle.store.folder_ledger import FolderLedger
from gridsettle.typed_input.limits import MAX_PROBLEMS
from gridsettle.typed_input.problems import Problems
from gridsettle_contracts.encodings import text_of
from gridsettle_contracts.errors import Problem, Refusal, causes_of
from gridsettle_contracts.messages.invoices import NUMBER_DIGITS, InvoiceCounter
from gridsettle_contracts.messages.ledger import StatementsIssued
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.topics import Outgoing, Topic
from gridsettle_tariffs.billing.money import total_czk

_NUMBER = re.compile(r"([1-9]?20[0-9]{2})([0-9]+)")

Found = dict[int, tuple[int, bytes]]
"""A site-month's statements by revision, each with its row and as JSON."""


def later_issues(file: Path, ledger: FolderLedger, first: str) -> dict[str, list[Outgoing]]:
    """The ledger's records of those that it lacks, by month. They must go on exactly where it ends."""
    problems, name = Problems(MAX_PROBLEMS), str(file)
    found: defaultdict[tuple[str, str], Found] = defaultdict(dict)
    for row, statement in _issued_in(file, problems):
        if statement.month >= first:
            text = statement.model_dump_json().encode()
            earlier = found[statement.month, statement.site].setdefault(statement.revision or 0, (row, text))
            if earlier[1] != text:
                problems.add(Problem(Sentence("issued.twice", statement=statement.id, row=earlier[0]), name, row))
    later: defaultdict[str, list[Outgoing]] = defaultdict(list)
    with ledger.database.transaction(writing=False):
        for (month, site), own in sorted(found.items()):
            if texts := list(_beyond(ledger.history(month, site), own, name, problems)):
                later[month] += (Outgoing(Topic.LEDGER, site, StatementsIssued.json_of([text])) for text in texts)
    problems.refuse_if_any()
    return later


def last_invoice_records(numbers: Iterable[str], ledger: FolderLedger) -> Iterator[Outgoing]:
    """Counters that stand at these numbers, so that none up to them is given again."""
    for number in numbers:
        parts = _NUMBER.fullmatch(number)
        if not parts or len(number) != NUMBER_DIGITS or not int(parts[2]):
            raise Refusal(Sentence("issued.not_a_number", number=number[:40], digits=NUMBER_DIGITS))
        series, digit, year = parts[1], parts[1][:-4], int(parts[1][-4:])
        own = next(filter(None, (ledger.invoice_counter(name) for name in (series, f"{digit}{year - 1}"))), None)
        if own is None:
            raise Refusal(Sentence("issued.no_series", series=series))
        yield ledger_message(InvoiceCounter(series=series, serial=int(parts[2]), company_id=own.company_id), series)


def _beyond(history: list[Statement], found: Found, file: str, problems: Problems) -> Iterator[bytes]:
    known, last = {each.revision: each for each in history}, history[-1] if history else None
    for revision, (row, text) in sorted(found.items()):
        statement, following = Statement.model_validate_json(text), (last.revision or 0) + 1 if last else 1
        if revision < following:
            fault = known.get(revision, statement) != statement and Sentence("issued.differs", statement=statement.id)
        elif revision > following:
            fault = Sentence("issued.gap", statement=statement.id, revision=following)
        elif _does_not_follow(statement, last):
            fault = Sentence("issued.delta", statement=statement.id)
        else:
            fault, last = False, statement
            yield text
        if fault:
            problems.add(Problem(fault, file, row))
            return


def _does_not_follow(statement: Statement, last: Statement | None) -> bool:
    return total_czk([statement.delta, *([last.total] if last else [])]) != statement.total


def _issued_in(file: Path, problems: Problems) -> Iterator[tuple[int, Statement]]:
    """Provisional statements are passed over. The file may have a country's whole year, so it is read by lines."""
    from gridsettle.typed_input.opening import refusing_unreadable  # slow to load

    with refusing_unreadable(str(file)), file.open("rb") as opened:
        is_wide = b"\0" in opened.peek(4)[:4]  # as PowerShell saves a command's output
        lines = text_of(opened.read()).encode().splitlines() if is_wide else opened
        for row, line in enumerate(lines, 1):
            if problems.full:
                return
            if not (line := line.removeprefix(b"\xef\xbb\xbf").strip()):
                continue
            try:
                statement = Statement.model_validate_json(line)
                if statement.revision is not None:
                    StatementsIssued(statements=(statement,))
                    Month.parse(statement.month)
                    yield row, statement
            except ValueError as error:
                cause = causes_of(error)[0] if isinstance(error, ValidationError) else str(error)
                problems.add(Problem(Sentence("issued.unreadable", cause=cause), str(file), row))
