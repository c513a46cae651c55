"""The console's pages, on a folder and on a worker that holds a country's month."""

import re
import time
from collections.abc import Iterator
from statistics import median
from urllib.request import ProxyHandler, Request, build_opener

from benchmarks.checks import require
from benchmarks.loaded import LoadedMonth
from benchmarks.machine import MB, peak_bytes
from benchmarks.rig import Rig
from benchmarks.service import service
from benchmarks.sizes import MONTH
from benchmarks.table import Figure, Row, Target
from benchmarks.topics import TIMEOUT_S
from devtools.console import served
from gridsettle.operations.desk.overview import PAGE_ROWS
from gridsettle.simulation.folder import write_folder
from gridsettle.simulation.generator import generate
from gridsettle.simulation.network import Network
from gridsettle.simulation.plans import Kind

_TOKEN = "b" * 32


class _Pages:
    def __init__(self, address: str, token: str, network: Network) -> None:
        self._address, self._network = address, network
        self._headers = {"Authorization": f"Bearer {token}", "HX-Request": "true"}

    def list_ms(self, query: str = "") -> float:
        milliseconds, text = self._timed(f"/?month={MONTH}&{query}")
        sites = len(self._network.plans)
        require(f">0 of {sites:,}<" in text, "the month's page does not count every site")
        require(len(re.findall(r"<small>\d{18}</small>", text)) == min(sites, PAGE_ROWS), "the list is not one page")
        return milliseconds

    def site_ms(self, ean: str) -> float:
        milliseconds, text = self._timed(f"/sites/{ean}?month={MONTH}")
        require("data-curve" in text and 'id="charges"' in text, "a site's page lacks its chart or its charges")
        return milliseconds

    def slowest_ms(self, runs: int) -> float:
        """Of the medians of the list as it opens, sorted and searched, an LDS's page and the documents."""
        lds = next(ean for ean, plan in self._network.plans.items() if plan.kind is Kind.LDS)
        pages = (
            self.list_ms,
            lambda: self.list_ms("order=name&page=2"),
            lambda: self.list_ms("order=-total&q=859"),
            lambda: self.site_ms(lds),
            lambda: self._timed(f"/documents?month={MONTH}")[0],
        )
        return max(median(page() for _ in range(runs)) for page in pages)

    def _timed(self, path: str) -> tuple[float, str]:
        began, request = time.perf_counter(), Request(self._address + path, headers=self._headers)
        with build_opener(ProxyHandler({})).open(request, timeout=TIMEOUT_S) as answer:
            text = answer.read().decode()
        return 1_000 * (time.perf_counter() - began), text


def run(rig: Rig) -> Iterator[Row]:
    sites, runs, folder = rig.sizes.console_sites, rig.repeats, rig.folder / rig.new_name("console")
    write_folder(network := generate(sites), [MONTH], folder)
    with served(folder) as address:
        pages = _Pages(*address.split("/?token="), network)
        yield Row(f"The console's first page of a folder of {sites:,} sites", Figure(pages.list_ms(), "ms"))
        slowest, target = Figure(pages.slowest_ms(runs), "ms"), Target("at most", 500, "ms")
        yield Row("Its slowest page once the month is read", slowest, targets=(target,), runs=runs)
    sites = rig.sizes.country_sites
    with service(rig) as ours:
        ours.installation.settings["api_tokens"] = f"{_TOKEN}:all"
        month = LoadedMonth(ours, sites)
        month.rebuild()
        [worker] = ours.workers
        pages = _Pages(f"http://{worker.address}/console", _TOKEN, month.network)
        yield Row(f"The console's first page on a worker with {sites:,} sites", Figure(pages.list_ms(), "ms"))
        yield Row("Its slowest page after that", Figure(pages.slowest_ms(runs), "ms"), runs=runs)
        yield Row("That worker's peak", Figure(peak_bytes(worker.process.pid) / MB, "MB"))
