"""Applying the ledger's decisions and runs."""

from gridsettle.pipeline.books import Books
from gridsettle.pipeline.restoring import is_dropped
from gridsettle.store.issues import share_from
from gridsettle.store.marks import mark_of
from gridsettle.store.snapshots import restamp
from gridsettle.stream.batches import Record
from gridsettle_contracts.messages.decisions import Decision
from gridsettle_contracts.messages.ledger import StatementsIssued
from gridsettle_contracts.messages.runs import Run, RunNoted
from gridsettle_contracts.topics import Outgoing, Topic
from gridsettle_tariffs.billing.money import total_czk


def apply_decision(books: Books, decision: Decision, at: Record) -> None:
    month, text = decision.month, decision.model_dump_json().encode()
    books.put(books.keys.decisions(month), decision.subject, None if decision.is_withdrawal else text)
    if decision.site:
        restamp(books.commit, month, decision.site)
        books.commit.mark({mark_of(decision.site, month): at.timestamp})


def bars_of(books: Books, month: str, site: str | None = None) -> list[tuple[str, str]]:
    """Where the lock and the hold would be that keep a record from counting."""
    return [(books.keys.decisions(month), Decision.subject_of(subject)) for subject in dict.fromkeys((None, site))]


def is_barred(books: Books, month: str, site: str | None = None) -> bool:
    """The ledger's order decides, so a close that began before a hold or a lock cannot overtake it."""
    return is_dropped(books, month) or any(books.get(*bar) for bar in bars_of(books, month, site))


def apply_run(books: Books, record: RunNoted, at: Record) -> None:
    """The count and the sum are the ledger's own, since only it knows which of two equal statements counted."""
    run, known = record.run, _run(books, record.run.id)
    if known and (known.ended or not run.ended):
        return
    if known:
        run = run.model_copy(update={"statements": known.statements, "delta": known.delta})
    text = run.model_dump_json().encode()
    books.put(books.keys.runs, run.id, text)
    if run.ended:
        books.commit.send([Outgoing(Topic.RUNS, run.month, text)])


def count_for_run(books: Books, record: StatementsIssued) -> None:
    if record.run and (run := _run(books, record.run)) and not run.ended:
        delta = total_czk([run.delta, *(statement.delta for statement in record.statements)])
        counted = run.model_copy(update={"statements": run.statements + len(record.statements), "delta": delta})
        books.put(books.keys.runs, run.id, counted.model_dump_json().encode())
        for statement in record.statements:
            key = books.keys.run_shares(statement.operator)
            count, share = share_from(books.get(key, run.id) or b"0 0")
            books.put(key, run.id, f"{count + 1} {total_czk([share, statement.delta])}".encode())


def _run(books: Books, run: str) -> Run | None:
    text = books.get(books.keys.runs, run)
    return Run.model_validate_json(text) if text else None
