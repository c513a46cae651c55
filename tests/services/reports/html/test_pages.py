"""`settle --html`."""

import re

import pytest

from tests.services.reports.folders import HOSTILE, LDS, MARCH, OTHER, PEAK, SITE, files_in, load, run, site, write
from tests.services.reports.reading import Page

GAP = "2026-03-20T08:00+01:00"


@pytest.fixture
def settle(tmp_path):
    def settling(*flags, out="out", month=MARCH):
        return run("settle", tmp_path / "in", "--month", month, "--out", tmp_path / out, *flags)

    return settling


def page_in(folder, ean=SITE, ending="", month=MARCH):
    return Page(folder / "pages" / f"{ean}-{month}{ending}.html")


def test_a_page_shows_quantity_price_amount_and_the_billing_data(tmp_path, settle):
    write(
        tmp_path / "in", [site(name="Mill", reference="0042")], load(at={PEAK: 700}, kvar=100), down=[(SITE, PEAK, 100)]
    )
    assert settle("--html").status == 0
    text = page_in(tmp_path / "out").text

    # 700 - 100 - 500 = 100 kW at 1.5 × 281.823 Kč. March has 2,972 quarter-hours: 2,972 × 100 + 75 = 297,275 kWh.
    assert "Overrun of reserved capacity 4.24 100 kW 422.7345 Kč/kW 42,273.45 Kč" in text
    assert "Network use 4.44 297.275 MWh 106.22 Kč/MWh 31,576.55 Kč" in text
    # 126,282.50 + 42,273.45 + 31,576.55 + 297.275 × 164.24 + 12.87
    assert "Total without VAT 248,969.82 Kč" in text
    assert "Peak 10 Mar 2026 10:00 · 700 kW Peak after deductions 10 Mar 2026 10:00 · 600 kW" in text
    assert "tg φ 0.249" in text  # 74,300 / 297,275, cut
    assert "Deducted: 100 kW, downward balancing (4.31)" in text
    assert "ČEZ Distribuce, a. s." in text and "Your reference: 0042" in text


def test_the_chart_marks_peak_limits_balancing_and_gaps_in_their_places(tmp_path, settle):
    write(tmp_path / "in", [site()], load(at={PEAK: 750, GAP: None}), down=[(SITE, PEAK, 100)])
    assert settle("--html").status == 3
    page = page_in(tmp_path / "out", ending="-DRAFT")
    capacity_y, input_y = (
        float(re.match(r"M0 ([\d.]+)", page.find("path", k)[0]["d"])[1]) for k in ("capacity", "input")
    )
    peak, gap = page.find("circle", "peak")[0], page.find("rect", "gap")[0]

    assert float(peak["cy"]) == pytest.approx((capacity_y + input_y) / 2, abs=0.1)
    assert float(peak["cx"]) / float(gap["x"]) == pytest.approx((9 * 96 + 40.5) / (19 * 96 + 32), abs=0.001)
    assert page.find("path", "deducted")[0]["d"].startswith(f"M{9 * 96 + 40} ")
    assert "Provisional statement" in page.text and "Do not pay on it" in page.text


def test_a_czech_page_is_czech_throughout(tmp_path, settle):
    feed = {"reserved_input_kw": 600, "meters": [{"ean": OTHER, "reserved_output_kw": 0}]}
    write(
        tmp_path / "in",
        [site(feed=feed, first_day="2026-03-05")],
        load(OTHER, at={PEAK: 700.5, GAP: None}, export_kw=1, kvar=300),
    )
    settle("--html", "--lang", "cs")
    settle("--html", out="english")
    czech, english = (page_in(tmp_path / name, ending="-DRAFT").text for name in ("out", "english"))

    assert "Překročení rezervované kapacity 4.24 200,5 kW 422,7345 Kč/kW 84 758,27 Kč" in czech
    assert "5. 3. 2026 – 31. 3. 2026" in czech and "podíl dní 27/31" in czech
    assert f"20. 3. 2026 08:00. Týká se: měření {OTHER}." in czech
    shared = set.intersection(*(set(re.findall(r"[^\W\d]{3,}", text)) for text in (czech, english)))
    assert shared == {"ČEZ", "Distribuce", "EAN", "MWh", "kWh", "kVArh"}


def test_renewables_are_shown_by_both_methods(tmp_path, settle):
    write(tmp_path / "in", [site()], load(kw=40))
    settle("--html", "--law-as-of", "2025-12-01")
    # 1 MW × 45,998.22, and 29.72 MWh × 495.
    assert "breaker 45,998.22 Kč By energy drawn 14,711.40 Kč" in page_in(tmp_path / "out").text
    settle("--html")
    assert "The rate is zero · 0.00 Kč By energy drawn 14,711.40 Kč" in page_in(tmp_path / "out").text


def test_a_correction_says_that_it_is_one(tmp_path, settle):
    write(tmp_path / "in", [site()], load(at={PEAK: 600}))
    settle(out="first")
    write(tmp_path / "in", [site()], load(at={PEAK: 600}), down=[(SITE, PEAK, 100)])
    settle("--html", "--lang", "cs", "--previous", tmp_path / "first")
    text = page_in(tmp_path / "out", ending="-r2").text

    assert "Opravné vyúčtování" in text and "Nahrazuje verzi 1" in text
    assert "vystavenému vyúčtování -42 273,45 Kč" in text


def test_a_move_gives_a_zero_without_a_chart_and_a_whole_statement(tmp_path, settle):
    write(tmp_path / "in", [site()], load())
    settle(out="first")
    write(tmp_path / "in", [site(operator="egd")], load())
    settle("--html", "--lang", "cs", "--previous", tmp_path / "first")
    zero, whole = (page_in(tmp_path / "out", ending=ending) for ending in ("-r2", "-r3"))

    assert "Místo přešlo k jinému provozovateli" in zero.text and not zero.find("figure")
    assert "EG.D" in whole.text and whole.find("figure")


def test_the_index_groups_by_system_and_says_what_needs_attention(tmp_path, settle):
    sites = [
        site(LDS, {"annual_capacity_kw": 1000}, role="lds", name="Park"),
        site(operator=LDS),
        site(OTHER, operator=LDS),
    ]
    write(tmp_path / "in", sites, load(LDS, 800), load(at={PEAK: 600}), load(OTHER))
    settle("--html")
    index = Page(tmp_path / "out" / "pages" / "index.html")

    assert index.text.index("ČEZ Distribuce") < index.text.index(f"Park {LDS} Handover") < index.text.index(SITE)
    assert "Need attention 1" in index.text and "Overrun of reserved capacity: 42,273.45 Kč" in index.text
    # 2 × (126,282.50 + 12.87) + 42,273.45 + (31,573.90 + 48,820.34) + (31,568.58 + 48,812.13)
    assert "Total 455,639.14 Kč" in index.text
    assert [(tmp_path / "out" / "pages" / link["href"]).is_file() for link in index.find("a")] == [True] * 3


def test_what_another_operator_issues_is_marked_as_a_check(tmp_path, settle):
    write(tmp_path / "in", [site(LDS, role="lds"), site(operator=LDS)], load(LDS), load())
    settle("--html", "--as", LDS)

    assert "Another operator issues this statement" in page_in(tmp_path / "out" / "check", LDS, "-DRAFT").text
    assert sorted(path.name for path in (tmp_path / "out" / "pages").iterdir()) == [
        f"{SITE}-{MARCH}.html",
        "index.html",
    ]


def test_a_monthly_reading_has_no_chart(tmp_path, settle):
    tenant = {"ean": SITE, "operator": LDS, "feeds": [{"voltage": "NN"}], "declared": {MARCH: {"import_kwh": 1000}}}
    write(
        tmp_path / "in",
        [site(LDS, role="lds", own_prices={MARCH: {"NN": {"C": {"per_mwh": 2000}}}}), tenant],
        load(LDS),
    )
    settle("--html")
    page = page_in(tmp_path / "out")

    assert "1 MWh 2,000.00 Kč/MWh 2,000.00 Kč" in page.text
    assert "no quarter-hour readings" in page.text and not page.find("figure")


@pytest.mark.parametrize("lang", ["en", "cs"])
def test_users_text_stays_text_and_nothing_is_loaded_from_outside(tmp_path, settle, lang):
    suppliers = [{"name": HOSTILE}, {"name": "{{ 7 * 7 }}", "first_day": "2026-03-10"}]
    sites = [
        site(LDS, role="lds", name=HOSTILE),
        site(operator=LDS, name=HOSTILE, reference='"><b>', suppliers=suppliers),
    ]
    write(tmp_path / "in", sites, load(LDS), load())
    settle("--html", "--lang", lang)

    for page in map(Page, (tmp_path / "out" / "pages").iterdir()):
        assert HOSTILE in page.text
        assert not {tag for tag, _ in page.elements} & {"script", "b", "link", "img"}
    assert "{{ 7 * 7 }}" in page_in(tmp_path / "out").text


def test_a_refused_run_writes_nothing(tmp_path, settle):
    write(tmp_path / "in", [site(), site(OTHER, operator=LDS)], load(), load(OTHER))
    assert settle("--html", "--xlsx").status == 2
    assert settle("--html", "--part23").status == 2
    assert not (tmp_path / "out").exists()


def test_the_same_input_gives_the_same_bytes_and_old_forms_do_not_outlive_it(tmp_path, settle):
    write(tmp_path / "in", [site()], load())
    settle("--html", "--xlsx")
    settle("--html", "--xlsx", out="again")
    assert files_in(tmp_path / "out") == files_in(tmp_path / "again")

    (tmp_path / "out" / "pages" / "letter.html").write_text("mine")
    settle()
    assert set(files_in(tmp_path / "out")) == {"statements.jsonl", "charges.csv", "overruns.jsonl", "pages/letter.html"}
