"""The HTTP API of a real worker. Every site and figure is invented.

cez ─┬─ PARK ─┬─ TENANT
     │        └─ INNER ── DEEP
     ├─ YARD ──── TWIN, whose meter is also that of cez's own site CLASH
     └─ OLD, NEW, between which MOVER moves
"""

import asyncio
import hashlib
import json
import threading
import uuid
from types import SimpleNamespace

import pytest
from aiohttp.test_utils import TestClient, TestServer
from jsonschema import Draft202012Validator

from devtools.installation import Installation
from devtools.servers import Redis
from gridsettle.http.api.handling import SETTLEMENTS_A_TOKEN
from gridsettle.http.api.openapi import openapi_document
from gridsettle.http.api.routes import GUARDED, OPEN
from gridsettle.http.server import application
from gridsettle.monitoring.worker_metrics import WorkerMetrics
from gridsettle.settings import Settings
from gridsettle.settlement.terms import default_terms
from gridsettle.store import state
from gridsettle.store.connection import Store
from gridsettle_contracts.ean import check_digit
from gridsettle_contracts.months import Month

BODIES = [f"85918240000000{number}" for number in range(701, 713)]
PARK, TENANT, INNER, DEEP, YARD, TWIN, CLASH, OLD, NEW, MOVER, METER, NOBODY = (b + check_digit(b) for b in BODIES)
MARCH, PEAK_SLOT = Month(2026, 3), 904
PEAK_START = "2026-03-10T10:00+01:00"  # 9 days and 10 hours are 9 × 96 + 40 = 904 quarter-hours
SCOPES = ["all", "ceps", "cez", "egd", PARK, INNER, YARD, OLD, NEW, NOBODY, f"{INNER},{YARD}"]
TOKENS = {scope: hashlib.sha256(scope.encode()).hexdigest() for scope in SCOPES}
API_TOKENS = " ".join(f"{token}:{scope}" for scope, token in TOKENS.items())
DOCUMENT = openapi_document()


def site(ean, operator, role="customer", capacity_kw=100, **feed):
    feed = {"voltage": "VN", "reserved_input_kw": 5_000, "annual_capacity_kw": capacity_kw, **feed}
    return {"ean": ean, "operator": operator, "role": role, "feeds": [feed]}


def month_of(meter, peak_w=50_000):
    values = [50_000] * MARCH.slots
    values[PEAK_SLOT] = peak_w
    return {"meter": meter, "start": MARCH.stamp_of(0), "import_w": values}


def bearer(scope):
    return {"Authorization": f"Bearer {TOKENS[scope]}"}


def path_of(route, month=MARCH, **parameters):
    return route.path.format(**parameters) + (f"?month={month}" if route.query else "")


class Api:
    """Holds every answer against the OpenAPI document."""

    def __init__(self, installation, worker):
        self.installation, self.worker = installation, worker

    def ask(self, scope, name, **parameters):
        [route] = (route for route in GUARDED if route.name == name)
        status, body = self.worker.get(path_of(route, **parameters), bearer(scope))
        response = DOCUMENT["paths"][route.path]["get"]["responses"][str(status)]
        response = DOCUMENT["components"]["responses"][str(status)] if "$ref" in response else response
        if "application/json" not in response["content"]:
            return status, body
        schema = response["content"]["application/json"]["schema"] | {"components": DOCUMENT["components"]}
        Draft202012Validator(schema).validate(json.loads(body))
        return status, json.loads(body)

    def read(self, scope, name, **parameters):
        status, body = self.ask(scope, name, **parameters)
        assert status == 200, body
        return body

    def readers(self, name, **parameters):
        """The scopes that may read it. All others get what anyone gets for something that does not exist."""
        nothing = self.ask("all", "statements", site=NOBODY)
        answers = {scope: self.ask(scope, name, **parameters) for scope in SCOPES}
        assert nothing[0] == 404
        assert all(answer[0] == 200 or answer == nothing for answer in answers.values())
        return {scope for scope, answer in answers.items() if answer[0] == 200}

    def send(self, topic, *messages):
        """Returns once they are evaluated."""
        self.installation.send(topic, *messages)
        self.installation.run("close", "--month", MARCH, "--dry-run", status=None)


@pytest.fixture(scope="module")
def api(kafka, redis_url, tmp_path_factory):
    prefix, folder = f"test{uuid.uuid4().hex[:12]}", tmp_path_factory.mktemp("api")
    with Installation(kafka, redis_url, prefix, folder, api_tokens=API_TOKENS, partitions=1) as installation:
        worker = installation.worker().ready()
        installation.send(
            "sites",
            *(site(ean, "cez", "lds", 1_000) for ean in (PARK, YARD, OLD, NEW)),
            site(INNER, PARK, "lds", 500),
            site(TENANT, PARK),
            site(DEEP, INNER),
            site(MOVER, OLD),
            site(TWIN, YARD, meters=[{"ean": METER}]),
            site(CLASH, "cez", meters=[{"ean": METER}]),
        )
        quiet = (PARK, YARD, OLD, NEW, INNER, DEEP, MOVER, METER)
        installation.send("readings", *map(month_of, quiet), month_of(TENANT, 180_500))
        down = {"start": PEAK_START, "direction": "down", "delivered_w": [30_000]}
        installation.send("activations", down | {"ean": TENANT}, down | {"ean": DEEP})
        installation.send("readings", {"meter": CLASH, "start": PEAK_START, "import_w": [-1]})
        installation.run("close", "--month", MARCH, status=3)
        yield Api(installation, worker)


def test_maxima_are_given_gross_and_net_of_balancing(api):
    # 180.5 kW less the 30 kW that was delivered.
    gross, net = ({"power_kw": kw, "start": PEAK_START} for kw in ("180.5", "150.5"))
    assert api.read(PARK, "maxima", site=TENANT) == {
        "site": TENANT,
        "month": "2026-03",
        "operator": PARK,
        "feeds": [{"feed": "VN-main", "gross": gross, "net": net}],
        "held_back": False,
    }


def test_overruns_are_the_last_on_their_topic(api):
    [overrun] = api.read(PARK, "overruns", site=TENANT)["overruns"]
    assert (overrun["kind"], overrun["peak_kw"], overrun["limit_kw"]) == ("capacity", "150.5", "100")
    assert overrun == [message for message in api.installation.messages("overruns") if message["site"] == TENANT][-1]
    assert api.read(INNER, "overruns", site=DEEP)["overruns"] == []


def test_statements_are_those_that_were_issued(api):
    answer = api.read(PARK, "statements", site=TENANT)
    assert [statement["id"] for statement in answer["issued"]] == [f"{TENANT}/2026-03/1"]
    assert answer["issued"][0] in api.installation.messages("charges")
    assert (answer["pending"], answer["held"]) == ([], [])


def test_a_month_with_no_readings_or_no_prices_says_why_it_is_held(api):
    april = api.read(PARK, "statements", site=TENANT, month="2026-04")
    assert [(s["status"], s["missing_quarter_hours"]) for s in april["pending"]] == [("provisional", 30 * 96)]
    assert april["issued"] == []
    assert april["held"]
    unpriced = api.read(PARK, "statements", site=TENANT, month="1999-01")
    assert unpriced["pending"] == []
    assert "1999" in unpriced["held"][0]


@pytest.mark.parametrize("name", ["maxima", "overruns", "statements"])
def test_a_site_is_read_by_its_operator_and_an_lds_reads_its_own_bill(api, name):
    both = f"{INNER},{YARD}"
    assert api.readers(name, site=PARK) == {"all", "cez", PARK}
    assert api.readers(name, site=TENANT) == {"all", PARK}
    assert api.readers(name, site=INNER) == {"all", PARK, INNER, both}
    assert api.readers(name, site=DEEP) == {"all", INNER, both}
    assert api.readers(name, site=NOBODY) == set()


def test_a_report_is_read_by_its_sender_and_its_recipient(api):
    announced = {report["file"]: report for report in api.installation.messages("reports")}
    for part, system, readers in [
        (23, PARK, {"all", "ceps", PARK}),
        (24, PARK, {"all", PARK, "cez"}),
        (24, INNER, {"all", INNER, f"{INNER},{YARD}", PARK}),
    ]:
        report = announced[f"part{part}-{system}-2026-03.csv"]
        assert api.readers("download", system=system, file=report["file"]) == readers
        status, content = api.worker.get(report["url"], bearer(system))
        assert (status, hashlib.sha256(content).hexdigest()) == (200, report["sha256"])
        assert report in api.read(system, "reports", system=system)["reports"]

    parts = {scope: api.read(scope, "reports", system=PARK)["reports"] for scope in api.readers("reports", system=PARK)}
    listed = {scope: [report["part"] for report in reports] for scope, reports in parts.items()}
    assert listed == {"all": [23, 24], PARK: [23, 24], "ceps": [23], "cez": [24]}
    assert json.loads(api.worker.get(f"/v1/systems/{PARK}/reports", bearer(PARK))[1])["reports"] == parts[PARK]
    assert api.read(PARK, "reports", system=PARK, month="2026-02")["reports"] == []


def test_a_file_is_found_only_under_its_own_system_and_name(api):
    for file in (f"part24-{PARK}-2026-03.csv", f"part24-{YARD}-2026-03-r9.csv", "sites.yaml"):
        assert api.readers("download", system=YARD, file=file) == set()


def test_status_tells_of_the_tokens_systems_alone(api):
    whole = api.read("all", "status")
    assert set(whole["systems"]) >= {"cez", PARK, INNER, YARD}
    assert len(whole["systems"]["cez"]["rejected"]) == 1
    assert api.read(PARK, "status")["systems"] == {PARK: whole["systems"][PARK]}
    assert (whole["systems"][PARK]["sites"], whole["systems"][PARK]["issued"]) == (2, 2)
    assert set(api.read(f"{INNER},{YARD}", "status")["systems"]) == {INNER, YARD}
    assert api.read("egd", "status")["systems"] == api.read(NOBODY, "status")["systems"] == {}


def test_a_fault_does_not_name_a_site_of_another_system(api):
    for name, parameters in (("statements", {"site": TWIN}), ("status", {})):
        assert CLASH in json.dumps(api.read("all", name, **parameters))
        told = json.dumps(api.read(YARD, name, **parameters))
        assert f"its meter {METER} is also in the site (in another system)" in told
        assert CLASH not in told
    assert api.read(YARD, "maxima", site=TWIN)["held_back"]


def test_each_operator_of_a_site_that_moved_reads_its_own_revisions(api):
    def seen(scope):
        answer = api.read(scope, "statements", site=MOVER)
        return [(s["revision"], s["operator"], s["total"], s["delta"]) for s in answer["issued"] + answer["pending"]]

    [first] = seen(OLD)
    old_total = first[2]
    assert api.readers("statements", site=MOVER) == {"all", OLD}

    # It books more at its new operator, so that the two totals differ.
    api.send("sites", site(MOVER, NEW, capacity_kw=200) | {"version": 1})
    [(_, _, new_total, _)] = seen(NEW)
    assert new_total != old_total
    assert seen(OLD) == [first, (None, OLD, "0.00", f"-{old_total}")]
    assert seen(NEW) == [(None, NEW, new_total, new_total)]
    assert seen("all") == seen(OLD) + seen(NEW)
    standing = api.read(NEW, "status")["systems"][NEW]
    assert (standing["issued"], standing["pending_czk"]) == (0, new_total)
    assert api.readers("maxima", site=MOVER) == {"all", NEW}

    api.installation.run("close", "--month", MARCH, "--site", MOVER)
    assert seen(OLD) == [first, (2, OLD, "0.00", f"-{old_total}")]
    assert seen(NEW) == [(3, NEW, new_total, new_total)]


def test_a_meters_values_are_read_by_those_who_read_its_site(api):
    assert api.readers("values", meter=TENANT) == {"all", PARK}
    assert api.readers("values", meter=METER) == {"all"}  # two systems claim it
    assert api.readers("values", meter=NOBODY) == set()
    values = api.read(PARK, "values", meter=TENANT)["values"]
    assert [value["start"] for value in values if value["channel"] == "import"][PEAK_SLOT] == PEAK_START


def test_a_systems_lists_are_its_own(api):
    for name in ("inbox", "sites", "issued", "runs"):
        assert api.readers(name, system=PARK) == {"all", PARK}
    assert [each["ean"] for each in api.read(PARK, "sites", system=PARK)["sites"]] == sorted([TENANT, INNER])
    issued, runs = api.read(PARK, "issued", system=PARK)["statements"], api.read(PARK, "runs", system=PARK)["runs"]
    assert sum(run["statements"] for run in runs) == len(issued) == 2
    assert {run["actor"] for run in runs} == {None}


def test_a_request_needs_a_known_token_in_its_header(api):
    token = TOKENS["all"]
    wrong = ["", "Bearer", f"Bearer {token[:-1]}", f"Bearer {token}0", f"Basic {token}", token, "Bearer é"]
    for route in GUARDED:
        path = path_of(route, site=TENANT, meter=TENANT, system=PARK, file="x.csv")
        assert {api.worker.get(path, {"Authorization": header})[0] for header in wrong} == {401}
    assert api.worker.get(f"/v1/status?month=2026-03&access_token={token}")[0] == 401
    assert api.worker.get("/v1/status?month=2026-03", {"Authorization": f"bearer {token}"})[0] == 200


@pytest.mark.parametrize(
    ("path", "cause"),
    [
        ("/v1/status", "lacks `month`"),
        ("/v1/status?month=2026-3", "write it as 2026-03"),
        ("/v1/status?month=2026-03&month=2026-04", "takes one `month`"),
        (f"/v1/systems/{PARK}/reports?mont=2026-03", "takes one `month`"),
        (f"/v1/sites/{TENANT[:-1]}/maxima?month=2026-03", "not an EAN of 18 digits"),
        ("/v1/systems/eon/reports", "none of ceps"),
    ],
)
def test_a_bad_parameter_is_explained(api, path, cause):
    status, body = api.worker.get(path, bearer("all"))
    assert status == 400
    assert cause in json.loads(body)["error"]


def test_the_document_is_served_and_fausts_routes_are_not(api):
    assert json.loads(api.worker.get("/v1/openapi.json")[1]) == DOCUMENT
    assert {api.worker.get(path, bearer("all"))[0] for path in ("/", "/graph/", "/router/", "/table/")} == {404}


def served(redis_url, prefix, terms=None, api_tokens=API_TOKENS):
    """The server alone, so that no worker mends Redis while the test looks."""
    settings = Settings(redis=redis_url, prefix=prefix, api_tokens=api_tokens)
    store, health = Store(settings), SimpleNamespace(is_alive=True, troubles={})
    return store, application(settings, store, health, WorkerMetrics(), terms or default_terms((), None, False, None))


def rebuild(store):
    state.begin_rebuild(store, {})
    state.end_rebuild(store, state.read_state(store).epoch)


async def statuses(client):
    paths = (path_of(route, site=TENANT, meter=TENANT, system=PARK, file="x.csv") for route in GUARDED)
    return {(await client.get(path, headers=bearer("all"))).status for path in paths}


def test_the_document_lists_exactly_the_routes(redis_url, prefix):
    routes = served(redis_url, prefix)[1].router.routes()
    documented = {(method.upper(), path) for path, operations in DOCUMENT["paths"].items() for method in operations}
    documented |= {("HEAD", path) for method, path in documented if method == "GET"}
    of_the_api = (route for route in routes if not route.resource.canonical.startswith("/console"))
    assert {(route.method, route.resource.canonical) for route in of_the_api} == documented


async def test_with_no_token_the_api_is_off(redis_url, prefix):
    async with TestClient(TestServer(served(redis_url, prefix, api_tokens=None)[1])) as client:
        assert await statuses(client) == {404}
        assert [(await client.get(route.path)).status for route in OPEN] == [200, 200, 200, 404]
        assert "The API is off" in await (await client.get("/v1/status")).text()


async def test_a_route_that_reads_takes_no_other_method(redis_url, prefix):
    async with TestClient(TestServer(served(redis_url, prefix)[1])) as client:
        for method in ("POST", "PUT", "PATCH", "DELETE"):
            assert (await client.request(method, "/v1/status", headers=bearer("all"))).status == 405


async def test_redis_empty_in_rebuild_or_away_gives_503(tmp_path, prefix):
    with Redis(tmp_path) as server:
        store, app = served(server.url, prefix)
        async with TestClient(TestServer(app)) as client:
            assert await statuses(client) == {503}
            state.begin_rebuild(store, {"readings/0": 1})
            assert await statuses(client) == {503}
            state.end_rebuild(store, state.read_state(store).epoch)
            assert await statuses(client) == {200, 404}
            server.kill()
            assert await statuses(client) == {503}
            away = await client.get("/v1/status?month=2026-03", headers=bearer("cez"))
            assert away.headers["Retry-After"] == "5"
            assert server.address not in await away.text()


async def test_slow_work_neither_blocks_other_requests_nor_piles_up(redis_url, prefix):
    release, threads = threading.Event(), set()

    def slow_terms(month):
        threads.add(threading.current_thread())
        release.wait(90)
        return default_terms((), None, False, None)(month)

    store, app = served(redis_url, prefix, slow_terms)
    rebuild(store)
    async with TestClient(TestServer(app)) as client:
        scopes = ["cez"] * (SETTLEMENTS_A_TOKEN + 1) + ["egd"]
        asked = [asyncio.ensure_future(client.get("/v1/status?month=2026-03", headers=bearer(s))) for s in scopes]
        try:
            [refused], _ = await asyncio.wait(asked, return_when=asyncio.FIRST_COMPLETED)
            assert refused.result().status == 429
            assert (await client.get("/healthz")).status == 200
            assert (await client.get("/v1/systems/cez/reports", headers=bearer("cez"))).status == 200
        finally:
            release.set()
        answers = await asyncio.gather(*asked)
    assert sorted(answer.status for answer in answers) == [200] * (SETTLEMENTS_A_TOKEN + 1) + [429]
    assert answers[-1].status == 200
    assert len(threads) == 1
