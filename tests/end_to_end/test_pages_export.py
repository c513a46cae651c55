"""`export --html`: the pages of `settle`, and the truth where the issue and today's data part."""

from gridsettle.simulation.plans import invented_ean
from tests.services.reports.folders import LDS, MARCH, OTHER, PEAK, SITE, files_in, load, run, site, write
from tests.services.reports.reading import Page

FORMS = ("--month", MARCH, "--html", "--xlsx", "--lang", "cs", "--csv-dialect", "cs")
CANCELLED, UNKNOWN = invented_ean(74), invented_ean(75)


def test_pages_follow_the_issue_and_say_where_todays_data_differs(running, tmp_path):
    sites = [site(LDS, role="lds", name="Park", feeds=[]), site(operator=LDS), site(OTHER), site(CANCELLED)]
    folder = write(tmp_path / "in", sites, load(at={PEAK: 600}), load(OTHER), load(CANCELLED))
    running.run("publish", folder)
    running.run("close", "--month", MARCH)
    running.run("export", *FORMS, "--out", tmp_path / "out")
    run("settle", folder, *FORMS, "--out", tmp_path / "settled")
    assert files_in(tmp_path / "out") == files_in(tmp_path / "settled")

    # The same energy and peak in another shape; a fault; a cancellation.
    running.send(
        "readings", {"meter": SITE, "start": "2026-03-02T00:00+01:00", "version": 1, "import_w": [390_000, 410_000]}
    )
    running.send("sites", site(OTHER, operator=UNKNOWN, version=1), {"ean": CANCELLED, "version": 1, "cancelled": True})
    running.run("export", *FORMS, "--out", tmp_path / "out", status=3)
    pages = {path.name: Page(path) for path in (tmp_path / "out" / "pages").iterdir()}
    reshaped, faulty, cancelled = (
        pages.pop(name) for name in (f"{SITE}-{MARCH}.html", f"{OTHER}-{MARCH}.html", f"{CANCELLED}-{MARCH}-DRAFT.html")
    )

    assert "od vystavení vyúčtování změnila, částky však nikoli" in reshaped.text and reshaped.find("figure")
    assert "Aktuální data nelze vyúčtovat" in faulty.text and not faulty.find("figure")
    # 126,282.50 + 297.2 × (106.22 + 164.24) + 12.87
    assert "Celkem bez DPH 206 676,08 Kč" in faulty.text
    assert (
        "Místo bylo zrušeno" in cancelled.text and "-206 676,08 Kč" in cancelled.text and not cancelled.find("figure")
    )
    assert f"its operator {UNKNOWN} is not a site" in pages.pop("index.html").text
    assert not pages
