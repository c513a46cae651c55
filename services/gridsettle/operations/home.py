"""Where a workspace keeps its input and its ledger: the service, or a folder. Use cases are written over this."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import NamedTuple, TypeVar

from gridsettle.operations.saved_flags import SavedFlags
from gridsettle.settlement.drafts import Draft, MonthPlan
from gridsettle.settlement.terms import DefaultTerms, Terms
from gridsettle.settlement.walk import Source
from gridsettle.store.ledger import Ledger
from gridsettle_contracts.messages.ledger import LedgerModel
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import Month
from gridsettle_contracts.topics import Outgoing, Topic
from gridsettle_tariffs.electricity.inputs.series import MonthSeries, SeriesKey

T = TypeVar("T")


def ledger_message(record: LedgerModel, key: str) -> Outgoing:
    return Outgoing(Topic.LEDGER, key, record.model_dump_json().encode())


class Wanted(NamedTuple):
    """What a use case will read, so that a folder can read it all at once and nothing else."""

    months: Collection[Month] | None = None
    part23_only: bool = False
    not_input: tuple[Path | None, ...] = ()


EVERYTHING = Wanted()


class Home(ABC):
    """The methods with a body are for what only one home has: servers to wait for, or transactions and files."""

    ledger: Ledger
    saved = SavedFlags()

    @abstractmethod
    def source(self, month: Month, floor: Mapping[str, int] | None = None, terms: Terms | None = None) -> Source:
        """A month's input, at least up to `floor`. Reading it fails if `terms` are no longer on record."""

    @abstractmethod
    def months(self) -> list[Month]:
        """Those with any input or issue."""

    @abstractmethod
    def heard_from(self, month: Month) -> list[str]:
        """Every EAN with a value in the month."""

    @abstractmethod
    def series(self, month: Month, keys: Sequence[SeriesKey]) -> MonthSeries:
        """At least those of these series that there are, with their ranks."""

    @abstractmethod
    def append(self, records: Iterable[Outgoing]) -> int:
        """Add to the ledger, and return how many they were. They can be looked up after `ledger_applied`."""

    def default_terms(self) -> list[DefaultTerms]:
        """What prices a month that no close has recorded terms for. Several, if the installation is of two minds."""
        return [DefaultTerms()]

    def transaction(self, *, writing: bool = True, wanted: Wanted = EVERYTHING) -> AbstractContextManager[object]:
        """Around all that a use case looks up and appends. Where the home can, it all counts or none of it does."""
        return nullcontext()

    def require_readable(self) -> None:
        """Refuse the transaction's input as a whole, before any one month gets the blame."""
        return

    def after_commit(self, step: Callable[[], None]) -> None:
        """Nobody is told of an issue that could still be undone."""
        step()

    def behind(self, statement: Statement) -> Draft | None:
        """An issued statement, worked out again from the input that it had, if the ledger keeps that."""
        return None

    def issued_plan(self, month: Month) -> MonthPlan:
        """The sites as they were at the month's last issue, or else as they are."""
        return self.source(month).plan

    def claim_output(self, out: Path) -> None:
        """Before files are written there."""
        return

    def caught_up(self, *, needs_worker: bool = False, evaluated: bool = True) -> Mapping[str, int]:
        """Wait for all input so far. Returns the floor for `source`."""
        return {}

    def ledger_applied(self, *, forwarded: bool = True) -> None:
        return None

    def lag(self) -> list[str]:
        """What a command that does not wait may lack."""
        return []

    def persevere(self, attempt: Callable[[], T]) -> T:
        return attempt()

    def deliver(self, reports: Iterable[Report]) -> list[str]:
        """Put issued reports where the user has asked for them. Returns notes on what could not be."""
        return []
