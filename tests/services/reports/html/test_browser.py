"""The pages in headless Chromium."""

import os
import re
import subprocess
import tempfile

import pytest

from devtools.programs import find
from tests.services.reports.folders import HOSTILE, MARCH, PEAK, SITE, load, run, site, write
from tests.services.reports.reading import Page

FLAGS = (
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-dev-shm-usage"),
    *("--disable-background-networking", "--disable-component-update", "--disable-sync"),
    # Chromium does not start as root with its sandbox.
    *(["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []),
)
NAME = f"{HOSTILE}document.title='run'</script>" + "W" * 150
A4_TEXT_PX = 688
"""210 mm less two margins of 14 mm."""

# The pages allow no script, so one beside them measures them in a frame.
MEASURE = """<!DOCTYPE html><meta charset="utf-8">
<iframe src="{page}" width="{width}" height="2000"></iframe><pre></pre>
<script>onload = () => {{
  const page = frames[0].document, box = (selector) => page.querySelector(selector).getBoundingClientRect();
  const inside = (a, b) =>
    a.width > 0 && a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
  const marks = [".load", ".deducted", ".gap", ".peak", ".label", ".capacity", ".input"];
  document.querySelector("pre").textContent = [
    "overflow=" + (page.documentElement.scrollWidth - page.documentElement.clientWidth),
    "scripts=" + page.scripts.length,
    "unseen=" + marks.filter((mark) => !inside(box("figure " + mark), box("figure > svg"))).length,
    "name=" + page.querySelector("#name").textContent,
  ].join(" ");
}}</script>"""


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    folder = tmp_path_factory.mktemp("browser")
    readings = load(at={PEAK: 1100, "2026-03-20T08:00+01:00": None}, kvar=200)
    write(folder / "in", [site(name=NAME)], readings, down=[(SITE, PEAK, 100)])
    run("settle", folder / "in", "--month", MARCH, "--out", folder / "out", "--html", "--lang", "cs")
    return folder / "out" / "pages" / f"{SITE}-{MARCH}-DRAFT.html"


def chromium(path, *flags):
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        command = [find("chromium"), *FLAGS, f"--user-data-dir={profile}", *flags, path.as_uri()]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=300)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("width", [A4_TEXT_PX, 375])
def test_every_mark_is_drawn_nothing_overflows_and_the_name_is_text(page, width):
    frame = page.with_name("measure.html")
    frame.write_text(MEASURE.format(page=page.name, width=width), encoding="utf-8")
    measured = Page(chromium(frame, "--allow-file-access-from-files", "--dump-dom")).text
    assert f"overflow=0 scripts=0 unseen=0 name={NAME}" in measured


def test_it_prints_on_a4(page, tmp_path):
    chromium(page, "--no-pdf-header-footer", f"--print-to-pdf={tmp_path / 'page.pdf'}")
    sheets = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", (tmp_path / "page.pdf").read_bytes())
    assert {(round(float(width)), round(float(height))) for width, height in sheets} == {(595, 842)}
    assert len(sheets) <= 3  # Two, unless the machine has only a wide font.
