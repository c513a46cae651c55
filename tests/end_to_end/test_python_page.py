"""The examples of the page on the Python API, against a real worker."""

import re
import subprocess
import sys

from tests.contracts.test_documents import DOCS


def test_the_examples_run_as_the_page_says(running, tmp_path):
    page = (DOCS / "integrating" / "python.md").read_text(encoding="utf-8")
    running.run("demo", "--out", tmp_path / "demo")
    script = "\n".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL))
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, env=running.environment(), capture_output=True, text=True
    )
    assert (done.returncode, done.stderr) == (0, "")
    assert "there is no price book for 2019-03" in done.stdout
    assert (tmp_path / "march" / "pages" / "index.html").exists()
