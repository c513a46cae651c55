"""A progress bar for long work, and the watcher that shows it."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

from gridsettle.cli.terminal import said, tell
from gridsettle.operations.watching import Watcher

DELAY_S = 0.5
"""Work that is done sooner shows no bar."""


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None]]:
    """Yield a function to call with (done, total). It draws on standard error, and only if that is a terminal."""
    if not sys.stderr.isatty():
        yield lambda _done, _total: None
        return
    due = time.monotonic() + DELAY_S
    draw: Callable[[int, int], None] | None = None
    with ExitStack() as stack:

        def report(done: int, total: int) -> None:
            nonlocal draw
            if draw is None and done < total and time.monotonic() >= due:
                draw = stack.enter_context(_bar(label))
            if draw:
                draw(done, total)

        yield report


@contextmanager
def _bar(label: str) -> Iterator[Callable[[int, int], None]]:
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeRemainingColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn(), TimeRemainingColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as progress:
        task = progress.add_task(said(label))
        yield lambda done, total: progress.update(task, completed=done, total=total)


ON_TERMINAL = Watcher(progress_bar, tell)
