"""A desk: a folder or the service, kept open for one question after another."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import NamedTuple

from gridsettle.operations.desk.overview import Overview
from gridsettle.operations.discretion import NotFound
from gridsettle.operations.watching import Watcher
from gridsettle.operations.workspace import Workspace
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.terms import Terms
from gridsettle.settlement.walk import Scope, Source, tree_outcomes
from gridsettle.store.ledger import Ledger
from gridsettle.tokens import Grant
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.inputs.network import Network


class Unreadable(Refusal):
    """The folder's files have problems, so no amount can be shown."""


class Books(NamedTuple):
    """What can be looked up without waiting for anybody."""

    source: Callable[[Month], Source]
    terms: Callable[[Month], Terms]
    ledger: Ledger
    issuer: str | None


class Desk(ABC):
    """Any thread may use it. Whatever changes the ledger goes through `workspace`, like a command."""

    title: str
    has_files = False
    """Whether its input can be changed here. If not, it is the service, whose reports get receipts."""

    def language(self) -> str | None:
        """The one that the user has saved."""
        return None

    @abstractmethod
    def books(self, watcher: Watcher) -> AbstractContextManager[Books]: ...

    @abstractmethod
    def workspace(self, watcher: Watcher) -> AbstractContextManager[Workspace]: ...

    @abstractmethod
    def months(self, watcher: Watcher) -> list[Month]:
        """Those with input or an issue, oldest first."""

    @abstractmethod
    def overview(self, month: Month, grant: Grant, watcher: Watcher) -> Overview: ...

    @abstractmethod
    def inputs(self, site: str | None, watcher: Watcher) -> Inputs:
        """Of every month, and at least of the tree that holds `site`."""

    def outcome(self, books: Books, month: Month, ean: str) -> tuple[SiteOutcome, Network]:
        [data] = books.source(month).trees([ean])
        if ean not in data.plan.network.sites and ean not in data.last:
            raise NotFound
        [outcome] = tree_outcomes(data, books.terms(month), Scope(books.issuer, frozenset([ean])), {})
        assert isinstance(outcome, SiteOutcome)
        return outcome, data.plan.network
