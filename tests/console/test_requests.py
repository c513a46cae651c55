"""The console's guards and edits, by plain requests."""

import html
import json
import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from aiohttp import FormData
from aiohttp.test_utils import TestClient as Client
from aiohttp.test_utils import TestServer as Server

import gridsettle
from devtools.installation import files_in
from devtools.processes import free_port
from gridsettle.http.console import app, local, receiving
from gridsettle.http.console.access import Access, form_key
from gridsettle.operations.folder.desk import FolderDesk
from gridsettle.operations.folder.init import write_starter
from gridsettle.operations.folder.keeping import kept_files, plain_name
from gridsettle.tokens import Grant, parse_grants
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.sentences.catalogues import catalogue, subject
from tests.console.steps import crowns
from tests.invoiced import DAY, EANS, MONTH, NUMBERS, write_park
from tests.samples import MARCH, PARK, WORKS, bill, site, write_folder
from tests.tenants import LDS

GRANT = Grant("t" * 32, frozenset(["all"]), "tester")
KEY = {"form_key": form_key(GRANT)}
SITES = f"""\
# Contracts, as of spring.
sites:
  - ean: "{WORKS}"  # the old hall
    name: Works
    operator: ČEZ Distribuce
    feeds:
      - voltage: VN
        reserved_input_kw: 2000 kW
        annual_capacity_kw: 400  # see the letter
    customers:
      - {{name: First, address: {{number: "1", city: Telč, postcode: "58856"}}}}
      - {{name: Second, first_day: 2026-03-16, address: {{number: "2", city: Telč, postcode: "58856"}}}}

  # Not billed here.
  - {{ean: "{PARK}", operator: cez, role: lds}}
"""
FORM = f"/data/site?site={WORKS}&month=2026-03"


@pytest.fixture
def folder(tmp_path):
    folder = write_folder(tmp_path / "folder", [], {WORKS: (300, 300)})
    (folder / "sites.yaml").write_text(SITES)
    return folder


@pytest.fixture
async def client(folder):
    port = free_port()
    console = app.Console(FolderDesk(folder), Access((GRANT,), port=port), local.ROUTES_OF_A_FOLDER)
    async with Client(Server(console.application(), port=port)) as opened:
        opened.first = await opened.get("/", params={"token": GRANT.token}, allow_redirects=False)
        yield opened


async def opened_form(client, path):
    """What a browser would send if nothing were typed."""
    text = await (await client.get(path)).text()
    was = html.unescape(re.search(r"name=\"was\" value='(.*?)'", text)[1])
    version = re.search(r'name="file_version" value="(\w+)"', text)[1]
    return KEY | json.loads(was) | {"was": was, "file_version": version}


async def upload(client, name, content, **fields):
    form = FormData(KEY | fields, quote_fields=False)
    form.add_field("files", content, filename=name)
    return await client.post("/data", data=form)


async def test_the_first_response_lists_the_sites_and_sets_a_guarded_cookie(client):
    text, [cookie] = await client.first.text(), client.first.cookies.values()
    assert WORKS in text and GRANT.token not in text + cookie.value
    assert (cookie["httponly"], cookie["samesite"]) == (True, "Strict")
    policy = client.first.headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy


async def test_a_slow_first_page_shows_its_progress_and_asks_again(client, monkeypatch):
    monkeypatch.setattr(app, "PATIENCE_S", 0)
    assert 'hx-trigger="load"' in await (await client.get("/")).text()
    assert WORKS in await (await client.get("/", headers={"HX-Request": "true"})).text()


async def test_no_page_opens_without_the_token_or_under_another_name(client):
    assert (await client.get("/", headers={"Host": f"elsewhere.example:{client.port}"})).status == 403
    assert (await client.get("/", params={"token": "wrong"})).status == 401
    client.session.cookie_jar.clear()
    for route in local.ROUTES_OF_A_FOLDER:
        answer = await client.get(route.path.format(site=WORKS, name="x.csv"))
        assert answer.status == 401 and "Works" not in await answer.text()


async def test_a_forged_form_changes_nothing(client, folder):
    before, lock = files_in(folder), {"action": "lock"}
    assert (await client.post("/", data=lock)).status == 403
    assert (await client.post("/", data=lock | KEY, headers={"Sec-Fetch-Site": "same-site"})).status == 403
    assert (await upload(client, "new.csv", b"a", form_key="wrong")).status == 403
    assert files_in(folder) == before


async def test_a_gap_is_found_and_holds_the_site_until_a_close_allows_it(client, folder):
    write_folder(folder, [site()], {WORKS: (300, None)})
    assert "a gap of 1 quarter-hour" in await (await client.get("/data/check")).text()
    assert 'name="plan"' not in await (await client.get("/close")).text()
    plan = re.search(r'name="plan" value="(\w+)"', await (await client.get("/close?allow_gaps=on")).text())[1]
    await client.post("/close?allow_gaps=on", data=KEY | {"plan": plan, "reason": "The meter was exchanged"})
    with gridsettle.open_folder(folder) as workspace:
        assert [each.total for each in workspace.history(WORKS, "2026-03")] == [bill(300, 0)]
        assert [run.actor for run in workspace.runs()] == ["tester"]


def test_a_worker_loads_no_reader_of_files():
    code = "import sys, gridsettle.http.server; print(*{'polars', 'ruamel.yaml'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "\n"


async def test_a_close_needs_its_plan(client, folder):
    assert (await client.post("/close", data=KEY)).status == 422
    with gridsettle.open_folder(folder) as workspace:
        assert workspace.runs() == []


@pytest.mark.parametrize("query", ["month=2026-13", "page=-1&order=x&state=y", "month=1999-01", "month=0000-00", "q="])
async def test_a_mistyped_address_is_no_failure(client, query):
    for path in ("/", "/documents", "/data", "/sites/1", "/close", "/data/registers?day=x", "/data/layout?file=.."):
        assert (await client.get(f"{path}{'&' if '?' in path else '?'}{query}")).status in (200, 404, 422), path


async def test_an_edit_changes_one_value_from_its_month_and_keeps_the_rest(client, folder):
    form = await opened_form(client, FORM)
    assert (form["operator"], form["feeds.0.reserved_input_kw"]) == ("ČEZ Distribuce", "2000 kW")
    await client.post(FORM, data=form | {"feeds.0.annual_capacity_kw": "350", "holds": "from_now_on"})
    text = (folder / "sites.yaml").read_text()
    assert [line for line in SITES.splitlines() if "annual" not in line and line not in text.splitlines()] == []
    assert "# see the letter" in text
    assert yaml.safe_load(text)["sites"][0]["feeds"][0]["annual_capacity_kw"] == {"2000-01": 400, "2026-03": 350}
    assert crowns(bill(capacity_kw=350)) in (await (await client.get("/")).text()).replace("\u00a0", " ")

    form = await opened_form(client, FORM)
    await client.post(FORM, data=form | {"feeds.0.annual_capacity_kw": "360", "holds": "mends"})
    assert (folder / "sites.yaml").read_text() == text.replace("350", "360")


async def test_emptying_one_customer_leaves_a_change_to_the_next_in_its_place(client, folder):
    form = await opened_form(client, FORM)
    emptied = {name: "" for name in form if name.startswith("customers.0.") and "supply" not in name}
    await client.post(FORM, data=form | emptied | {"customers.1.email": "second@example.org"})
    [customer] = yaml.safe_load((folder / "sites.yaml").read_text())["sites"][0]["customers"]
    assert (customer["name"], customer["email"]) == ("Second", "second@example.org")


async def test_a_form_of_a_file_that_has_changed_is_refused_and_shows_both_changes(client, folder):
    form = await opened_form(client, FORM)
    (folder / "sites.yaml").write_text(changed := SITES.replace("name: Works", "name: Renamed"))
    answer = await client.post(FORM, data=form | {"reference": "4711"})
    text = await answer.text()
    assert answer.status == 422 and "has changed since you opened" in text
    assert 'value="Renamed"' in text and 'value="4711"' in text
    assert (folder / "sites.yaml").read_text() == changed


async def test_an_edit_that_an_alias_would_spread_is_refused(client, folder):
    shared = f"sites:\n- {{ean: '{WORKS}', operator: cez, feeds: &f [{{voltage: VN}}]}}\n"
    (folder / "sites.yaml").write_text(shared := f"{shared}- {{ean: '{PARK}', operator: cez, feeds: *f}}\n")
    answer = await client.post(FORM, data=await opened_form(client, FORM) | {"feeds.0.voltage": "VVN"})
    assert answer.status == 422 and (folder / "sites.yaml").read_text() == shared


@pytest.mark.parametrize(("lang", "typed"), [("cs", "1.250"), ("en", "1,250")])
async def test_a_number_that_reads_two_ways_is_not_guessed(client, folder, lang, typed):
    path = f"{FORM}&lang={lang}"
    answer = await client.post(path, data=await opened_form(client, path) | {"feeds.0.annual_capacity_kw": typed})
    assert 'id="feeds.0.annual_capacity_kw-error"' in await answer.text()
    assert (folder / "sites.yaml").read_text() == SITES


async def test_what_init_left_to_fill_in_is_completed(client, folder):
    (folder / "sites.yaml").unlink()
    write_starter(folder, None, None, as_workbook=False)
    assert "Complete the contract" in await (await client.get("/data")).text()
    line = {"feeds.0.voltage": "VN", "feeds.0.reserved_input_kw": "2000", "feeds.0.annual_capacity_kw": "400"}
    await client.post(FORM, data=await opened_form(client, FORM) | {"operator": "cez", **line})
    assert [statement.total for statement in gridsettle.settle(folder, month="2026-03").statements] == [bill()]


async def test_an_upload_overwrites_nothing_without_a_way_back(client, folder):
    await upload(client, "../../notes.txt", b"one")
    await upload(client, "notes.txt", b"one")
    await upload(client, "C:\\exports\\notes.txt", b"two", replace="on")
    await upload(client, "NOTES.txt", b"three")
    await client.post("/data", data=KEY | {"remove": "notes.txt"})
    assert [path.name for path in folder.parent.iterdir()] == ["folder"]
    assert sorted(content for content in files_in(folder).values() if len(content) < 9) == [b"one", b"three", b"two"]
    await client.post("/data", data=KEY | {"put_back": kept_files(folder)[-1].id})
    assert (folder / "notes.txt").read_bytes() == b"one"


async def test_an_upload_over_the_limit_or_a_path_outside_is_refused(client, folder, monkeypatch):
    monkeypatch.setattr(receiving, "size_limit", lambda _: 10)
    (folder.parent / "outside.csv").write_text("mine")
    before = files_in(folder.parent)
    assert "over the limit" in await (await upload(client, "large.csv", b"x" * 11)).text()
    for action in ("remove", "put_back"):
        assert (await client.post("/data", data=KEY | {action: "../outside.csv"})).status == 422
    assert files_in(folder.parent) == before


@pytest.mark.parametrize("name", ["..", "gridsettle.db", "GridSettle.yaml", "statements.jsonl", "nul.csv", "x" * 300])
def test_a_name_that_is_ours_or_the_systems_is_refused(name):
    with pytest.raises(Refusal, match="Rename it"):
        plain_name(name)


def test_only_a_token_for_all_systems_names_a_holder():
    token = "t" * 32
    assert [grant.holder for grant in parse_grants(f"{token}:all {token}x:ALL:Jan.Novák")] == [None, "Jan.Novák"]
    for entry in ("cez:jan", "all:", "all:jan:novak"):
        with pytest.raises(ValueError, match="token:all:holder"):
            parse_grants(f"{token}:{entry}")


def test_every_word_that_a_template_says_is_in_both_catalogues():
    templates = Path(app.__file__).with_name("templates").iterdir()
    said = {key for path in templates for key in re.findall(r"\bt\([\"']([\w.]+)[\"'][,)]", path.read_text())}
    assert len(said) > 100 and said <= subject("en", "console").keys() == subject("cs", "console").keys()


def test_a_sentence_that_the_console_words_otherwise_exists_and_has_those_values():
    for twin, text in subject("en", "console").items():
        if (kind := twin.removeprefix("instead.")) != twin:
            original = catalogue("en").get(kind) or subject("en", kind.partition(".")[0])[kind.partition(".")[2]]
            assert set(re.findall(r"{(\w+)", text)) <= set(re.findall(r"{(\w+)", original)), kind


async def test_only_the_invoices_that_the_page_showed_are_issued(client, folder):
    for path in folder.glob("*.csv"):
        path.unlink()
    page = f"/documents/invoices?month={MONTH}&day={DAY}"
    with gridsettle.open_folder(write_park(folder)) as workspace:
        workspace.close(MONTH)

        async def issue(shown):
            plan = re.search(r'name="plan" value="(\w+)"', await shown.text())[1]
            return await client.post(page, data=KEY | {"day": DAY, "plan": plan})

        assert "Invoice the customers" in await (await client.get(f"/?month={MONTH}")).text()
        assert (await client.post(page, data=KEY | {"day": DAY})).status == 422
        shown = await client.get(page)
        write_park(folder, due_days=30)
        refused = await issue(shown)
        assert "changed after your preview" in await refused.text()
        assert workspace.invoices(MONTH) == []
        assert (await issue(refused)).url.query["done"] == "invoices"
        assert [each.number for each in workspace.invoices(MONTH)] == NUMBERS
        assert "Everything is issued" in await (await client.get(f"/?month={MONTH}")).text()


def entry_of(folder, position=0):
    return yaml.safe_load((folder / "sites.yaml").read_text(encoding="utf-8"))["sites"][position]


async def test_a_transformer_holds_from_its_month_and_an_outage_is_typed_in_prague_time(client, folder):
    page = f"{FORM}&lang=cs"
    typed = {"feeds.0.meters.0.ean": WORKS, "feeds.0.meters.0.transformer.loss_percent": "2,5", "holds": "from_now_on"}
    typed |= {"conditions.0.kind": "trial_operation", "conditions.0.start": "28. 3. 2026 8:00"}
    form = await opened_form(client, page) | typed
    refused = await client.post(page, data=form | {"conditions.0.end": "29. 3. 2026 2:30"})
    assert 'id="conditions.0.end-error"' in await refused.text()
    await client.post(page, data=form | {"conditions.0.end": "29. 3. 2026 8:00"})
    assert entry_of(folder)["feeds"][0]["meters"] == [{"ean": WORKS, "transformer": {"2026-03": {"loss_percent": 2.5}}}]
    assert entry_of(folder)["conditions"] == [
        {"kind": "trial_operation", "start": "2026-03-28T08:00:00+01:00", "end": "2026-03-29T08:00:00+02:00"}
    ]
    assert (await opened_form(client, page))["conditions.0.end"] == "29. 3. 2026 08:00"


async def test_an_ldss_own_prices_hold_from_their_month_and_carry_the_others_on(client, folder):
    async def save(month, **prices):
        page = f"/data/site?site={LDS['ean']}&month={month}"
        typed = {f"own_prices.NN.C02d.{key}": value for key, value in prices.items()}
        await client.post(page, data=await opened_form(client, page) | typed | {"holds": "from_now_on"})
        return entry_of(folder)["own_prices"]

    write_park(folder)
    await save(MONTH, per_mwh="2000", regulated_fee="true")
    await save("2026-04", per_mwh="2100")
    assert await save("2026-05", per_mwh="", regulated_fee="false") == {
        "2026-03": {"NN": {"C02d": {"per_mwh": 2000, "regulated_fee": "true"}}},
        "2026-04": {"NN": {"C02d": {"per_mwh": 2100, "regulated_fee": "true"}}},
        "2026-05": {},
    }
    # Its 100 kWh cost 2,000 Kč/MWh.
    assert "200.00" in await (await client.get(f"/sites/{EANS[0]}?month={MONTH}")).text()


async def test_a_site_in_a_table_names_its_file_and_row(client, folder):
    (folder / "mista.csv").write_text(f"ean;operator\n{EANS[0]};cez\n")
    text = await (await client.get(f"/data/site?site={EANS[0]}")).text()
    assert "changed in Excel" in text and f"{folder / 'mista.csv'}, row 2" in text


async def test_a_column_that_is_not_to_be_billed_is_no_longer_asked_about(client, folder):
    rows = (f"{MARCH.stamp_of(slot)};300;7" for slot in range(MARCH.slots))
    (folder / "hala.csv").write_text("\n".join(["Kdy;A;B", *rows]))
    page = "/data/layout?file=hala.csv"
    mapped = {"files": "hala.csv", "time_column.0": "Kdy", "import_column": "A", "unit": "kW", "meter": PARK}
    await client.post(page, data=await opened_form(client, page) | mapped | {"stamps": "start"})
    assert "not to be billed" in await (await client.get("/data")).text()
    await client.post(page, data=await opened_form(client, page) | {"unread_columns.0": "B"})
    assert "not to be billed" not in await (await client.get("/data")).text()
