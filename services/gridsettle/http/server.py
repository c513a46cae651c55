"""The worker's HTTP server: probes and metrics."""

from collections.abc import AsyncIterator, Callable, Mapping
from contextlib import asynccontextmanager
from typing import Protocol

from aiohttp import web
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

from gridsettle.failures import Failure
from gridsettle.monitoring.worker_metrics import WorkerMetrics
from gridsettle.settings import Settings
from gridsettle.settlement.terms import Terms
from gridsettle.store.connection import Store
from gridsettle_contracts.months import Month


class Probed(Protocol):
    @property
    def is_alive(self) -> bool: ...

    @property
    def troubles(self) -> Mapping[str, str]: ...


@asynccontextmanager
async def serving(
    settings: Settings, store: Store, health: Probed, metrics: WorkerMetrics, default_terms: Callable[[Month], Terms]
) -> AsyncIterator[None]:
    async def healthz(_: web.Request) -> web.Response:
        return web.json_response({"alive": health.is_alive}, status=200 if health.is_alive else 503)

    async def readyz(_: web.Request) -> web.Response:
        causes = sorted(set(health.troubles.values()))
        return web.json_response({"ready": not causes, "causes": causes}, status=503 if causes else 200)

    async def scrape(_: web.Request) -> web.Response:
        return web.Response(body=generate_latest(metrics.registry), headers={"Content-Type": CONTENT_TYPE_LATEST})

    app = web.Application()
    app.add_routes([web.get("/healthz", healthz), web.get("/readyz", readyz), web.get("/metrics", scrape)])
    runner = web.AppRunner(app, access_log=None, shutdown_timeout=1)
    await runner.setup()
    host, _, port = settings.http.rpartition(":")
    try:
        try:
            await web.TCPSite(runner, host.strip("[]"), int(port)).start()
        except (OSError, OverflowError) as error:
            raise Failure(
                f"Cannot listen on {settings.http}: {error}. Set GRIDSETTLE_HTTP to another address."
            ) from None
        yield
    finally:
        await runner.cleanup()
