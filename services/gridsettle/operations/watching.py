"""How a caller follows a use case while it works."""

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass

Progress = Callable[[int, int], None]
"""It hears how much is done, and how much there is in all."""


@dataclass(frozen=True)
class Watcher:
    step: Callable[[str], AbstractContextManager[Progress]] = lambda _name: nullcontext(lambda _done, _total: None)
    """It is entered for each long step, such as `Reading`."""
    tell: Callable[[Iterable[str]], None] = lambda _notes: None
    """It hears notes as they arise, and so also those of a run that is then refused."""


NOBODY = Watcher()
