"""The console: from a request to its token, its language, its thread and its page."""

import asyncio
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import structlog
from aiohttp import web
from aiohttp.typedefs import Handler
from multidict import MultiDict

from gridsettle.failures import Failure
from gridsettle.http.api.lanes import Crowded, Lane
from gridsettle.http.console.access import HEADERS, Access, is_from_elsewhere
from gridsettle.http.console.receiving import Forged, receive
from gridsettle.http.console.routes import ROUTES, Route
from gridsettle.http.console.visit import NO_GRANT, Visit
from gridsettle.http.console.wording import LANGUAGES, wording
from gridsettle.operations.desk.desk import Desk, Unreadable
from gridsettle.operations.discretion import NotFound
from gridsettle.operations.watching import Progress, Watcher
from gridsettle.tokens import Grant
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence

PATIENCE_S = 10
"""How long a browser waits for its first page before it gets one that shows the progress."""
_REQUESTS_A_TOKEN = 8
_LANGUAGE_COOKIE = "gridsettle-lang"
_YEAR_S = 365 * 86_400

log = structlog.get_logger()


class Console:
    def __init__(self, desk: Desk, access: Access, routes: Sequence[Route] = ROUTES) -> None:
        self._desk, self._access, self._routes = desk, access, routes
        self._lane = Lane("console", threads=3, limit=_REQUESTS_A_TOKEN)
        self._progress: dict[Grant, tuple[str, int, int]] = {}

    def application(self) -> web.Application:
        """It is to be served under the access's `base`."""
        app = web.Application(middlewares=[self._guarded])
        for route in self._routes:
            app.router.add_get(route.path, partial(self._handle, route))
            if route.act:
                app.router.add_post(route.path, partial(self._handle, route))
        app.router.add_get("/progress", self._show_progress)
        app.router.add_post("/sign-in", self._sign_in)
        app.router.add_post("/sign-out", self._sign_out)
        app.router.add_static("/static", Path(__file__).with_name("static"))
        app.on_cleanup.append(self._close)
        return app

    async def _close(self, _: web.Application) -> None:
        self._lane.close()

    @web.middleware
    async def _guarded(self, request: web.Request, handler: Handler) -> web.StreamResponse:
        response: web.StreamResponse
        try:
            if not self._access.knows_host(request) or (request.method == "POST" and is_from_elsewhere(request)):
                raise Forged
            response = await handler(request)
        except Forged:
            response = self._notice(request, "forged", 403)
        except Crowded:
            response = self._notice(request, "crowded", 429)
        except web.HTTPClientError as error:
            response = self._notice(request, "not_found", error.status)
        except Exception:
            log.exception("request failed", path=request.path)
            response = self._notice(request, "failed", 500)
        if isinstance(response, web.FileResponse):
            response.headers["Cache-Control"] = "no-cache"
        for name, value in HEADERS.items():
            response.headers.setdefault(name, value)
        if (tag := request.query.get("lang")) in LANGUAGES:
            response.set_cookie(_LANGUAGE_COOKIE, tag, max_age=_YEAR_S, httponly=True, samesite="Strict")
        return response

    def _visit(self, request: web.Request, grant: Grant = NO_GRANT) -> Visit:
        accepted = "cs" if request.headers.get("Accept-Language", "").startswith(("cs", "sk")) else "en"
        chosen = request.query.get("lang"), request.cookies.get(_LANGUAGE_COOKIE)
        tag = next((tag for tag in chosen if tag in LANGUAGES), None) or self._desk.language() or accepted
        base, query = self._access.base, MultiDict(request.query)
        path, watcher = request.path.removeprefix(base), Watcher(partial(self._step, grant))
        return Visit(self._desk, grant, wording(tag), base, path, query, request.match_info, watcher)

    def _notice(self, request: web.Request, kind: str, status: int) -> web.Response:
        """A page that asks nothing of the desk."""
        return self._visit(request).page("notice.html", status, kind=kind)

    async def _handle(self, route: Route, request: web.Request) -> web.Response:
        if (grant := self._access.grant_of(request)) is None:
            return self._visit(request).page("sign_in.html", 401, is_wrong="token" in request.query)
        visit = self._visit(request, grant)
        needs = "holder" if request.method == "POST" else route.needs
        if (needs == "holder" and not grant.holder) or (needs == "whole" and not grant.is_whole):
            return self._notice(request, "forbidden", 403)
        response = await (
            self._post(route, request, visit) if request.method == "POST" else self._get(route, request, visit)
        )
        if "token" in request.query:
            self._access.sign_in(request, response, grant)
        return response

    async def _get(self, route: Route, request: web.Request, visit: Visit) -> web.Response:
        is_first = route.path == "/" and "HX-Request" not in request.headers
        try:
            async with asyncio.timeout(PATIENCE_S if is_first else None):
                return await self._lane.run(visit.grant, partial(_answer, route, visit, is_sent=False))
        except TimeoutError:  # the thread reads on, and the desk keeps what it finds
            return self._notice(request, "reading", 200)

    async def _post(self, route: Route, request: web.Request, visit: Visit) -> web.Response:
        with TemporaryDirectory(prefix="gridsettle-upload-") as spool:
            try:
                await receive(request, visit, Path(spool))
            except Refusal as refusal:
                visit.refusal = refusal
            return await self._lane.run(visit.grant, partial(_answer, route, visit, is_sent=not visit.refusal))

    @contextmanager
    def _step(self, grant: Grant, name: str) -> Iterator[Progress]:
        def note(done: int, total: int) -> None:
            self._progress[grant] = name.split()[0].lower(), done, total

        note(0, 0)
        try:
            yield note
        finally:
            self._progress.pop(grant, None)

    async def _show_progress(self, request: web.Request) -> web.Response:
        step, done, total = self._progress.get(self._access.grant_of(request) or NO_GRANT, ("", 0, 0))
        words = self._visit(request).words
        return web.json_response({"step": words.text_or(f"step.{step}", words.text("step")), "done": done, "of": total})

    async def _sign_in(self, request: web.Request) -> web.Response:
        grant = self._access.grant_by_token(str((await request.post()).get("token", "")))
        if grant is None:
            return self._visit(request).page("sign_in.html", 401, is_wrong=True)
        response = self._visit(request).go("/")
        self._access.sign_in(request, response, grant)
        return response

    async def _sign_out(self, request: web.Request) -> web.Response:
        response = self._visit(request).go("/")
        self._access.sign_out(response)
        return response


def _answer(route: Route, visit: Visit, *, is_sent: bool) -> web.Response:
    try:
        if route.act and is_sent:
            try:
                return route.act(visit)
            except (Refusal, Failure, OSError) as error:
                visit.refusal = _refusal_of(error, visit)
        return route.show(visit)
    except NotFound:
        return visit.page("refused.html", 404, kind="not_found", problems=())
    except (Refusal, Failure, OSError) as error:
        kind = "unreadable" if isinstance(error, Unreadable) else "refused"
        status = 200 if kind == "unreadable" else 422 if isinstance(error, Refusal) else 503
        return visit.page("refused.html", status, kind=kind, problems=_refusal_of(error, visit).problems)


def _refusal_of(error: Refusal | Failure | OSError, visit: Visit) -> Refusal:
    if isinstance(error, Refusal):
        return error
    if not visit.grant.holder:  # its text can name hosts and files, which are the operator's business
        log.warning("page not shown", path=visit.path, cause=str(error))
        return Refusal(Sentence("console:unavailable"))
    if isinstance(error, Failure):
        return Refusal(error.args[0] if error.args else str(error))
    file = Path(error.filename2 or error.filename or "").name
    return Refusal(Problem(Sentence("console:file_error", cause=str(error.strerror)), file))
