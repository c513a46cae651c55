"""A real browser on a worker's /console/."""

import uuid
import zipfile

import pytest
from playwright.sync_api import expect

from devtools.installation import Installation
from gridsettle.http.console.access import form_key
from gridsettle.tokens import Grant
from tests.console.steps import aside, crowns, downloaded, fill, follow, press
from tests.samples import PARK, TENANT, WORKS, activation, bill, month_of_readings, reading, site

DECIDER, READER, OF_PARK = ("d" * 32, "r" * 32, "p" * 32)
TOKENS = f"{DECIDER}:all:j.nováková {READER}:all {OF_PARK}:{PARK}"


@pytest.fixture(scope="module")
def service(kafka, redis_url, tmp_path_factory):
    folder = tmp_path_factory.mktemp("console")
    with Installation(kafka, redis_url, f"console{uuid.uuid4().hex[:12]}", folder, api_tokens=TOKENS) as installation:
        installation.worker().ready()
        park = {"ean": PARK, "operator": "cez", "role": "lds", "name": "Park"}
        operator = {"operator_id": "cez", "ean": "8591824990018"}
        aside(installation.send, "sites", operator, park, site(name="Works"), site(TENANT, name="Shop", operator=PARK))
        aside(installation.send, "readings", month_of_readings(), month_of_readings(TENANT), reading(500))
        aside(installation.send, "activations", activation(30))
        installation.run("close", "--month", "2026-03", "--dry-run")
        yield installation


def sign_in(page, service, token):
    page.goto(f"http://{service.workers[0].address}/console")
    fill(page, {"token": token})
    press(page, "Sign in")


def test_a_first_month_a_refused_plan_and_a_correction(page, service):
    first, corrected = bill(300, 500, balancing_kw=30), bill(300, 480, balancing_kw=30)
    sign_in(page, service, DECIDER)
    expect(page.locator("#total")).to_have_text(crowns(first + bill()))
    expect(page.get_by_role("link", name="Data")).to_have_count(0)
    follow(page, "Preview the close")
    press(page, "Issue this plan")
    expect(page.locator("#runs")).to_contain_text("j.nováková")
    expect(page.locator("#final")).to_have_text("2 of 2")

    aside(service.send, "readings", reading(450, version=2))
    follow(page, "Close")
    aside(service.send, "readings", reading(480, version=3))
    fill(page, {"reason": "A mended reading"})
    press(page, "Issue this plan")
    expect(page.get_by_role("alert")).to_contain_text("so nothing was issued")
    expect(page.locator("#delta")).to_have_text(crowns(corrected - first))
    press(page, "Issue this plan")
    follow(page, "Works")
    expect(page.locator("#total")).to_have_text(crowns(corrected))
    expect(page.locator(".plot canvas")).to_be_visible()

    page.get_by_text("Put the site on hold").click()
    fill(page, {"reason": "Disputed"})
    press(page, "Hold")
    expect(page.locator(".next")).to_contain_text("j.nováková")
    follow(page, "Month")
    expect(page.get_by_role("row", name="Works")).to_contain_text("On hold")
    expect(page.get_by_role("row", name="Shop")).to_contain_text("Park")

    follow(page, "Documents")
    expect(page.locator("#reports")).to_contain_text("No receipt yet")
    assert WORKS.encode() in downloaded(page, "Part 23").read_bytes()
    assert "part23-cez-2026-03.csv" in zipfile.ZipFile(downloaded(page, "Everything as one ZIP")).namelist()
    follow(page, "Questions")
    press(page, "Compare")
    expect(page.get_by_role("row", name="As it is").first).to_contain_text(crowns(bill()))
    runs = [(run["actor"], run["reason"], run["statements"]) for run in aside(service.messages, "runs")]
    assert sorted(runs) == [("j.nováková", "", 2), ("j.nováková", "A mended reading", 1)]


def test_a_token_with_no_holder_only_reads(page, service):
    sign_in(page, service, "x" * 32)
    expect(page.locator("#token-error")).to_have_text("This token is not known.")
    sign_in(page, service, READER)
    expect(page.locator("#sites tbody a")).to_have_count(2)
    expect(page.get_by_text("Lock the month")).to_have_count(0)
    console = f"http://{service.workers[0].address}/console"
    key = form_key(Grant(READER, frozenset()))
    assert page.request.post(f"{console}/?month=2026-03", form={"form_key": key, "action": "lock"}).status == 403
    assert [page.request.get(console + path).status for path in ("/close", "/data")] == [403, 404]
    assert page.request.get(console.replace("/console", "/v1/status?month=2026-03")).status == 401
    press(page, "Sign out")
    assert page.request.get(f"{console}/").status == 401


def test_a_scoped_token_reads_its_own_system(page, service):
    sign_in(page, service, OF_PARK)
    expect(page.locator("#sites tbody a")).to_have_text(["Shop"])
    expect(page.locator("#total")).to_have_text(crowns(bill()))
    console = f"http://{service.workers[0].address}/console"
    for path in ("/", "/documents", f"/sites/{TENANT}", f"/sites/{TENANT}/statement"):
        answer = page.request.get(console + path)
        assert answer.ok and WORKS not in answer.text() and "nováková" not in answer.text(), path
    for path in (f"/sites/{WORKS}", f"/sites/{WORKS}/statement", "/documents/file/part23-cez-2026-03.csv"):
        assert page.request.get(console + path).status == 404, path
    for path in ("/documents/all", "/documents/workbook", f"/questions/bookings?site={WORKS}"):
        assert page.request.get(console + path).status == 403, path
