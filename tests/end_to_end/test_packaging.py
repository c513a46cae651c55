"""The wheel holds all that the product needs, with no checkout in reach."""

import re
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from devtools.console import served

ROOT = Path(__file__).parents[2]


def test_the_wheel_runs_the_demo_the_console_and_a_worker(installation, tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    [wheel] = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as file:
        file.extractall(tmp_path / "unpacked")
    # -S leaves out the editable install, and the libraries are named by their folder.
    paths = [str(tmp_path / "unpacked"), sysconfig.get_path("purelib"), sysconfig.get_path("platlib")]
    start = f"import sys; sys.path[:0] = {paths!r}; from gridsettle.cli.main import main; main()"
    command = [sys.executable, "-I", "-S", "-c", start]

    for arguments in (["demo"], ["gas", "--example"], ["derive", "--example"]):
        done = subprocess.run([*command, *arguments], cwd=tmp_path, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
    with served(tmp_path / "demo" / "input", command) as address:
        fetch, origin = build_opener(ProxyHandler({})).open, address.partition("/?")[0]
        page = fetch(f"{address}&lang=cs").read().decode()
        assert "Foundry" in page and "Předávací místa" in page
        assets = [*re.findall(r'"(/static/[^"]+)"', page), "/static/htmx/LICENSE", "/static/uplot/LICENSE"]
        assert len(assets) > 8 and all(fetch(origin + asset).read() for asset in assets)
    installation.worker(command=command).ready()
    installation.run("publish", tmp_path / "demo" / "input")
    assert "issued 7 statement" in installation.run("close", "--due").stdout
