"""The worker's HTTP server: probes, metrics and, if a token is configured, the API and the console."""

from collections.abc import AsyncIterator, Callable, Mapping
from contextlib import asynccontextmanager
from typing import Protocol

import structlog
from aiohttp import web
from aiohttp.typedefs import Handler, Middleware
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

from gridsettle.failures import Failure
from gridsettle.http.api import routes
from gridsettle.http.api.answers import Liveness, Readiness
from gridsettle.http.api.handling import Api, error_answer, json_answer
from gridsettle.http.console.access import Access
from gridsettle.http.console.app import Console
from gridsettle.monitoring.worker_metrics import WorkerMetrics
from gridsettle.operations.service.desk import ServiceDesk
from gridsettle.settings import Settings
from gridsettle.settlement.terms import Terms
from gridsettle.store.connection import Store
from gridsettle_contracts.months import Month

CONSOLE = "/console"

log = structlog.get_logger()


class Probed(Protocol):
    @property
    def is_alive(self) -> bool: ...

    @property
    def troubles(self) -> Mapping[str, str]: ...


def application(
    settings: Settings, store: Store, health: Probed, metrics: WorkerMetrics, default_terms: Callable[[Month], Terms]
) -> web.Application:
    async def healthz(_: web.Request) -> web.Response:
        return json_answer(Liveness(alive=health.is_alive), 200 if health.is_alive else 503)

    async def readyz(_: web.Request) -> web.Response:
        causes = tuple(sorted({settings.without_secrets(cause) for cause in health.troubles.values()}))
        return json_answer(Readiness(ready=not causes, causes=causes), 503 if causes else 200)

    async def scrape(_: web.Request) -> web.Response:
        return web.Response(body=generate_latest(metrics.registry), headers={"Content-Type": CONTENT_TYPE_LATEST})

    handlers: list[tuple[routes.Route, Handler]]
    handlers = [(routes.HEALTH, healthz), (routes.READINESS, readyz), (routes.METRICS, scrape)]
    grants = settings.grants
    hint = f"{routes.DOCUMENT.path} lists them." if grants else "The API is off until GRIDSETTLE_API_TOKENS is set."
    app = web.Application(middlewares=[_in_json(f"There is no such route. {hint}")])
    if grants:
        api = Api(grants, store, default_terms, settings)
        handlers += api.handlers()

        async def close(_: web.Application) -> None:
            api.close()

        app.on_cleanup.append(close)
        console = Console(ServiceDesk(settings, store, default_terms), Access(grants, CONSOLE))
        app.router.add_get(CONSOLE, _to_the_console)
        app.add_subapp(f"{CONSOLE}/", console.application())
    app.add_routes((web.post if route.body else web.get)(route.path, handler) for route, handler in handlers)
    return app


async def _to_the_console(_: web.Request) -> web.Response:
    return web.Response(status=308, headers={"Location": f"{CONSOLE}/"})


def _in_json(no_route: str) -> Middleware:
    @web.middleware
    async def answer(request: web.Request, handler: Handler) -> web.StreamResponse:
        try:
            response = await handler(request)
        except web.HTTPNotFound:
            response = error_answer(404, no_route)
        except web.HTTPMethodNotAllowed as error:
            allowed = ", ".join(sorted(error.allowed_methods))
            response = error_answer(405, f"This route takes only {allowed}.", {"Allow": allowed})
        except Exception:
            log.exception("request failed", path=request.path)
            response = error_answer(500, "The request failed. The worker's log says why.")
        response.headers.update({"Cache-Control": "no-store", "X-Content-Type-Options": "nosniff"})
        return response

    return answer


@asynccontextmanager
async def serving(
    settings: Settings, store: Store, health: Probed, metrics: WorkerMetrics, default_terms: Callable[[Month], Terms]
) -> AsyncIterator[None]:
    app = application(settings, store, health, metrics, default_terms)
    runner = web.AppRunner(app, access_log=None, shutdown_timeout=1)
    await runner.setup()
    host, _, port = settings.http.rpartition(":")
    try:
        try:
            await web.TCPSite(runner, host.strip("[]"), int(port)).start()
        except OSError as error:
            raise Failure(
                f"Cannot listen on {settings.http}: {error}. Set GRIDSETTLE_HTTP to another address."
            ) from None
        yield
    finally:
        await runner.cleanup()
