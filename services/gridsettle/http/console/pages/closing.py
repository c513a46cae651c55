"""The preview of a close, and the issue of exactly that."""

from aiohttp import web

from gridsettle.http.console.visit import Visit
from gridsettle.operations.desk import deciding
from gridsettle_contracts.errors import Refusal

ROWS = 100


def show(visit: Visit) -> web.Response:
    names, choices = visit.desk.overview(visit.month, visit.grant, visit.watcher).names, _choices(visit)
    try:
        preview = deciding.preview(visit.desk, visit.month, choices, visit.grant, visit.watcher)
    except Refusal as refusal:
        return visit.page("close.html", choices=choices, preview=None, problems=refusal.problems, names=names)
    return visit.page("close.html", choices=choices, preview=preview, problems=(), names=names, rows=ROWS)


def act(visit: Visit) -> web.Response:
    plan, reason = visit.typed("plan"), visit.typed("reason")
    closed = deciding.issue(visit.desk, visit.month, _choices(visit), plan, reason, visit.grant, visit.watcher)
    return visit.go("/", done="close" if closed.plan == plan else "close_in_part", run=closed.run and closed.run.id)


def _choices(visit: Visit) -> deciding.Choices:
    query = visit.query
    flags = {name: name in query for name in ("allow_gaps", "part23", "nil")}
    return deciding.Choices(tuple(dict.fromkeys(query.getall("accept", ()))), query.get("site") or None, **flags)
