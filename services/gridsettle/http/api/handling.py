"""The API: from a request to its token, its parameters, its thread and its answer."""

import asyncio
import json
from collections.abc import Callable, Mapping
from datetime import UTC, datetime
from functools import partial

import structlog
from aiohttp import web
from aiohttp.typedefs import Handler
from pydantic import BaseModel, ValidationError

from gridsettle.failures import Failure
from gridsettle.http.api import listings, lookups, routes
from gridsettle.http.api.answers import Error
from gridsettle.http.api.lanes import Crowded, Lane
from gridsettle.http.api.openapi import openapi_document
from gridsettle.http.api.receipts import Declined, Receipts
from gridsettle.http.api.routes import Route
from gridsettle.http.api.settling import Settling
from gridsettle.monitoring.issuer import configured_issuer
from gridsettle.settings import Settings
from gridsettle.settlement.report_revisions import ReportFile
from gridsettle.settlement.terms import Terms
from gridsettle.store.connection import Store
from gridsettle.store.state import read_state
from gridsettle.tokens import Grant, grant_for
from gridsettle_contracts.ean import verify_ean
from gridsettle_contracts.errors import causes_of
from gridsettle_contracts.messages.sites import verify_system
from gridsettle_contracts.months import Month

LOOKUPS_A_TOKEN = 32
SETTLEMENTS_A_TOKEN = 4
"""Requests that may run or wait at once."""

Question = Callable[..., BaseModel | ReportFile]
_PARSERS: Mapping[str, Callable[[str], object]] = {
    "site": verify_ean,
    "meter": verify_ean,
    "system": verify_system,
    "month": Month.parse,
    "file": str,
    "after": str,
    "limit": listings.parse_limit,
}
_LARGEST_BODY_BYTES = 16_384
_BODY_WITHIN_S = 10
_LATER = {"Retry-After": "5"}
log = structlog.get_logger()


class _Rebuilding(Exception):
    pass


def json_answer(body: BaseModel, status: int = 200, headers: Mapping[str, str] | None = None) -> web.Response:
    return web.Response(text=body.model_dump_json(), status=status, content_type="application/json", headers=headers)


def error_answer(status: int, sentence: str, headers: Mapping[str, str] | None = None) -> web.Response:
    return json_answer(Error(error=sentence), status, headers)


class Api:
    def __init__(
        self,
        grants: tuple[Grant, ...],
        store: Store,
        default_terms: Callable[[Month], Terms],
        settings: Settings | None = None,
    ) -> None:
        """With no `settings` there is no Kafka to write to, and so no route for receipts."""
        self._grants = grants
        self._store = store
        self._settling = Settling(store, default_terms)
        self._quick = Lane("api-lookups", threads=2, limit=LOOKUPS_A_TOKEN)
        self._slow = Lane("api-settling", threads=1, limit=SETTLEMENTS_A_TOKEN)
        self._writing = Lane("api-receipts", threads=1, limit=SETTLEMENTS_A_TOKEN)
        self._receipts = Receipts(store, settings) if settings else None
        self._document = json.dumps(openapi_document())

    def handlers(self) -> list[tuple[Route, Handler]]:
        store, settling = self._store, self._settling
        questions: list[tuple[Route, Lane, Question]] = [
            (routes.MAXIMA, self._quick, partial(lookups.maxima, store)),
            (routes.OVERRUNS, self._quick, partial(lookups.overruns, store)),
            (routes.REPORTS, self._quick, partial(lookups.reports, store)),
            (routes.DOWNLOAD, self._quick, partial(lookups.download, store)),
            (routes.STATEMENTS, self._slow, settling.statements),
            (routes.STATUS, self._slow, lambda grant, month: settling.status(grant, month, datetime.now(UTC))),
            (routes.VALUES, self._slow, settling.values),
            (routes.INBOX, self._quick, partial(listings.inbox, store)),
            (routes.RUNS, self._quick, partial(listings.runs, store, configured_issuer())),
            (routes.ISSUED, self._slow, partial(listings.statements, store)),
            (routes.SITES, self._slow, lambda grant, **given: listings.sites(settling.catalog(), grant, **given)),
        ]
        if self._receipts:
            questions.append((routes.RECEIPT, self._writing, self._receipts.post))
        guarded = [(route, partial(self._handle, route, lane, question)) for route, lane, question in questions]
        return [*guarded, (routes.DOCUMENT, self._describe)]

    def close(self) -> None:
        self._quick.close()
        self._slow.close()
        self._writing.close(last=self._receipts.close if self._receipts else None)

    async def _describe(self, _: web.Request) -> web.Response:
        return web.Response(text=self._document, content_type="application/json")

    async def _handle(self, route: Route, lane: Lane, question: Question, request: web.Request) -> web.Response:
        grant = grant_for(self._grants, request.headers.get("Authorization", ""))
        if grant is None:
            return error_answer(401, "Send a known token as `Authorization: Bearer`.", {"WWW-Authenticate": "Bearer"})
        try:
            arguments = _arguments(route, request)
            if route.body:
                arguments["body"] = await _body(route.body, request)
        except ValueError as error:
            return error_answer(400, str(error))
        try:
            return await lane.run(grant, lambda: self._answer(partial(question, grant, **arguments)))
        except Crowded:
            return error_answer(429, "This token has too many requests waiting.", {"Retry-After": "1"})
        except Declined as declined:
            return error_answer(declined.status, str(declined))
        except _Rebuilding:
            return error_answer(503, "Redis is being rebuilt from Kafka.", _LATER)
        except Failure as failure:  # its text can name hosts and files, which are the operator's business
            log.warning("request not answered", route=route.name, cause=str(failure))
            return error_answer(503, "The stored data cannot be read now. The worker's log says why.", _LATER)

    def _answer(self, ask: Question) -> web.Response:
        """Half-rebuilt data would pass for a site with gaps, or for no site. So Redis is checked on both sides."""
        epoch = self._whole_epoch()
        try:
            response = _response(ask())
        except lookups.NotFound:
            response = error_answer(404, "Nothing is known of this that the token may read.")
        if self._whole_epoch() != epoch:
            raise _Rebuilding
        return response

    def _whole_epoch(self) -> str:
        state = read_state(self._store)
        if not state.intact or state.rebuild_to is not None:
            raise _Rebuilding
        return state.epoch


def _arguments(route: Route, request: web.Request) -> dict[str, object]:
    """A mistyped parameter is an error, or `?mont=` would pass for every month."""
    query = request.query
    if len(set(query) & route.query.keys()) != len(query):
        raise ValueError(f"This route takes {' and '.join(f'one `{name}`' for name in route.query) or 'no query'}.")
    if missing := [name for name, required in route.query.items() if required and name not in query]:
        raise ValueError(f"The query lacks `{missing[0]}`.")
    return {name: _PARSERS[name](text) for name, text in {**request.match_info, **query}.items()}


async def _body(model: type[BaseModel], request: web.Request) -> BaseModel:
    try:
        async with asyncio.timeout(_BODY_WITHIN_S):
            return model.model_validate_json(await request.clone(client_max_size=_LARGEST_BODY_BYTES).read())
    except (web.HTTPRequestEntityTooLarge, TimeoutError):
        raise ValueError(f"The body must have under {_LARGEST_BODY_BYTES} bytes, and come without delay.") from None
    except ValidationError as error:
        raise ValueError(f"The body is not valid: {causes_of(error)[0]}") from None


def _response(answer: BaseModel | ReportFile) -> web.Response:
    if isinstance(answer, BaseModel):
        return json_answer(answer)
    saved_as = {"Content-Disposition": f'attachment; filename="{answer.name}"'}
    return web.Response(body=answer.content, content_type="text/csv", charset="utf-8", headers=saved_as)
