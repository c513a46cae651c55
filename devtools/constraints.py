"""`make constraints`: pins the newest versions that pyproject.toml allows, without installing them."""

import json
import re
import subprocess
import sys
import tomllib
from pathlib import Path

HEADER = "# Exact versions for development and CI. `make constraints` writes this file from pyproject.toml.\n"


def main() -> None:
    project = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = ",".join(project["optional-dependencies"])
    options = ["--quiet", "--disable-pip-version-check", "--dry-run", "--ignore-installed", "--report", "-"]
    resolved = subprocess.run(
        [sys.executable, "-m", "pip", "install", *options, f".[{extras}]"], stdout=subprocess.PIPE, check=True
    )
    # The report also says where each file came from, which is this machine's business alone.
    versions = {
        re.sub(r"[-_.]+", "-", item["metadata"]["name"]).lower(): item["metadata"]["version"]
        for item in json.loads(resolved.stdout)["install"]
    }
    del versions[project["name"]]
    Path("constraints.txt").write_text(HEADER + "".join(f"{name}=={versions[name]}\n" for name in sorted(versions)))


if __name__ == "__main__":
    main()
