"""The console as its users meet it: `gridsettle serve`, and a browser."""

import subprocess
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

from devtools.installation import GRIDSETTLE
from devtools.programs import find


@contextmanager
def served(folder: Path, command: Sequence[str] = GRIDSETTLE) -> Iterator[str]:
    """Gives the address, with its token."""
    with subprocess.Popen([*command, "serve", folder, "--no-browser"], stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout
        try:
            yield process.stdout.readline().strip()
        finally:
            process.kill()


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=find("chromium"), args=["--no-proxy-server"])
