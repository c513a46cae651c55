"""What a month gives to be sent on."""

from aiohttp import web

from gridsettle.http.console.typing_in import asked_day, confirmed_day
from gridsettle.http.console.visit import Visit, download
from gridsettle.operations.desk import deciding, takeout
from gridsettle.operations.desk.overview import PAGE_ROWS
from gridsettle.operations.results import Lang
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import PRAGUE

_PREVIEW_ROWS = 500


def show(visit: Visit) -> web.Response:
    overview = visit.desk.overview(visit.month, visit.grant, visit.watcher)
    papers = takeout.papers(visit.desk, visit.month, visit.grant, visit.watcher)
    pages = max(1, -(-max(len(overview.rows), len(papers.invoices)) // PAGE_ROWS))
    number = min(visit.number("page") or 1, pages)
    return visit.page("documents.html", overview=overview, papers=papers, number=number, pages=pages, rows=PAGE_ROWS)


def show_invoices(visit: Visit) -> web.Response:
    names = visit.desk.overview(visit.month, visit.grant, visit.watcher).names
    day, day_text = asked_day(visit, visit.now.astimezone(PRAGUE).date())
    shown = {"names": names, "day": day, "day_text": day_text, "rows": _PREVIEW_ROWS}
    try:
        drawn = deciding.invoice(visit.desk, visit.month, day, None, visit.grant, visit.watcher) if day else None
    except Refusal as refusal:
        return visit.page("invoices.html", drawn=None, problems=refusal.problems, **shown)
    return visit.page("invoices.html", drawn=drawn, problems=(), **shown)


def issue_invoices(visit: Visit) -> web.Response:
    if (day := confirmed_day(visit)) is None or "change_day" in visit.form:
        return show_invoices(visit)
    issued = deciding.invoice(visit.desk, visit.month, day, plan := visit.typed("plan"), visit.grant, visit.watcher)
    return visit.go("/documents", done="invoices" if issued.plan == plan else "invoices_in_part")


def one_file(visit: Visit) -> web.Response:
    name = visit.variables["name"]
    return download(takeout.one_file(visit.desk, visit.month, name, _lang(visit), visit.grant, visit.watcher))


def workbook(visit: Visit) -> web.Response:
    return download(takeout.workbook(visit.desk, visit.month, _lang(visit), visit.watcher))


def bundle(visit: Visit) -> web.Response:
    return download(takeout.bundle(visit.desk, visit.month, _lang(visit), visit.grant, visit.watcher))


def _lang(visit: Visit) -> Lang:
    return "cs" if visit.words.tag == "cs" else "en"
