"""One site's month."""

from aiohttp import web

from gridsettle.http.console.visit import Visit, download
from gridsettle.operations.desk import deciding
from gridsettle.operations.desk.site import SiteView, site_view, statement_file


def show(visit: Visit) -> web.Response:
    return visit.page("site.html", view=_view(visit))


def act(visit: Visit) -> web.Response:
    action: deciding.Action = "release" if visit.typed("action") == "release" else "hold"
    deciding.decide(visit.desk, action, visit.month, visit.ean, visit.typed("reason"), visit.grant, visit.watcher)
    return visit.go(visit.path, done=action)


def statement(visit: Visit) -> web.Response:
    return download(statement_file(_view(visit), visit.number("revision"), visit.words.tag))


def _view(visit: Visit) -> SiteView:
    return site_view(visit.desk, visit.month, visit.ean, visit.grant, visit.watcher)
