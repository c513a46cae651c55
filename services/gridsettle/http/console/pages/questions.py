"""Whether a bill is right, what would cost less, and what 2027 brings."""

from aiohttp import web

from gridsettle.analysis.booking.advice import MOST_MONTHS, Advice
from gridsettle.analysis.booking.deadlines import counterparty_of, last_day_to_book
from gridsettle.http.console.visit import Visit
from gridsettle.operations.arguments import ean_of
from gridsettle.operations.desk import questions
from gridsettle.typed_input.faults import Faults
from gridsettle_contracts.errors import Problem
from gridsettle_contracts.sentences.sentence import Sentence

_LONGEST_CHOICE = 1_000


def show(visit: Visit) -> web.Response:
    rows = visit.desk.overview(visit.month, visit.grant, visit.watcher).by_name()
    return visit.page("questions.html", sites=rows if len(rows) <= _LONGEST_CHOICE else None)


def audit(visit: Visit) -> web.Response:
    if not visit.uploads:
        raise Faults({("bill",): Problem(Sentence("console:choose_a_file"))})
    site = ean_of(visit.typed("site")) if visit.typed("site") else None
    found, bill = questions.audit(visit.desk, visit.month, visit.uploads[0], site, visit.watcher)
    return visit.page("audit.html", audit=found, bill=bill)


def bookings(visit: Visit) -> web.Response:
    advice = questions.advise(visit.desk, ean_of(visit.query.get("site", "").strip()), visit.month, visit.watcher)
    latest = advice.drafts[max(advice.drafts)]
    counterparty = counterparty_of(latest.result.site, latest.result.operator)
    return visit.page(
        "bookings.html",
        advice=advice,
        is_at_nn=not isinstance(advice, Advice),
        statement=latest.statement,
        is_short=len(advice.drafts) < MOST_MONTHS,
        book_by=lambda month: visit.words.day(last_day_to_book(month, counterparty)) if counterparty else "–",
    )


def outlook(visit: Visit) -> web.Response:
    return visit.page("outlook.html", found=questions.look_ahead(visit.desk, visit.month, visit.watcher))
