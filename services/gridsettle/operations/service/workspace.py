"""The service as a workspace, with the use cases that only it has."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Annotated

from pydantic import Field

from gridsettle.operations import books
from gridsettle.operations.arguments import (
    MonthGiven,
    PathGiven,
    checked,
    ean_of,
    folder_of,
    month_of,
)
from gridsettle.operations.decide import Signature
from gridsettle.operations.service import archive, backup, publish, rejected, restore, verify
from gridsettle.operations.service import void as voiding
from gridsettle.operations.service.session import Service, service
from gridsettle.operations.watching import NOBODY, Watcher
from gridsettle.operations.workspace import Workspace
from gridsettle.settings import load_settings
from gridsettle.store import prices, state
from gridsettle_contracts.messages.ledger_input import MessageVoided
from gridsettle_contracts.messages.rejected import Rejected
from gridsettle_contracts.messages.runs import Actor, Reason


class ServiceWorkspace(Workspace):
    def __init__(self, service: Service, watcher: Watcher = NOBODY) -> None:
        super().__init__(service, watcher)
        self._service = service

    @checked
    def publish(
        self, folder: PathGiven, *, version: Annotated[int, Field(ge=0)] = 0, **layout_flags: object
    ) -> publish.Published:
        """Send a folder of files to Kafka."""
        from gridsettle.operations.folder.inputs import layout_of  # the readers are slow to load

        return publish.publish(self._service.broker, folder_of(folder), version, layout_of(layout_flags), self._watcher)

    @checked
    def archive(self, month: MonthGiven) -> archive.Archived:
        """Move a closed month's series from Redis to a file."""
        return archive.archive(self._service, month_of(month))

    @checked
    def backup(self, folder: PathGiven, *, from_: MonthGiven | None = None) -> backup.BackedUp:
        """Write the service's state as a read-only folder, with the values as Parquet."""
        return backup.backup(self._service, Path(folder), month_of(from_) if from_ else None, self._watcher)

    @checked
    def restore(
        self,
        folder: PathGiven,
        *,
        issued: PathGiven | None = None,
        last_invoice: list[str] | None = None,
        actor: Actor | None = None,
    ) -> restore.Restored:
        """Put a backup, or a folder with a ledger, into this prefix, which must be empty. Its months are locked."""
        later = Path(issued) if issued else None
        return restore.restore(
            self._service, folder_of(folder), later, last_invoice or (), Signature(actor), self._watcher
        )

    def verify(self) -> verify.Verified:
        """Compare Redis, the archives and the outputs with the topics."""
        return verify.verify(self._service, self._watcher)

    @checked
    def prices_load(
        self, book: PathGiven, *, indicative: bool = False, reason: Reason = "", actor: Actor | None = None
    ) -> books.Loaded:
        """Give a book's file, or a year's shipped book, to the whole installation. A closed month keeps its prices."""
        months = partial(state.months, self._service.store)
        return books.load(self._service, str(book), Signature(actor, reason), months, indicative=indicative)

    def prices_loaded(self) -> list[books.InstalledBook]:
        """The installation's own books. The first that covers a month prices it."""
        self._watcher.tell(self._service.lag())
        store = self._service.store
        flagged = (books.described(book, "workers") for flags in prices.workers_flags(store) for book in flags.books)
        return [*books.listed(prices.loads(store)), *flagged]

    @checked
    def messages(self, *, ean: str | None = None, month: MonthGiven | None = None) -> list[voiding.SentMessage]:
        """The accepted input messages about an EAN or a month, with their places."""
        return voiding.messages(self._service, ean and ean_of(ean), month_of(month) if month else None, self._watcher)

    @checked
    def void(self, place: str, *, reason: Reason, actor: Actor | None = None) -> MessageVoided:
        """Withdraw an input message, whatever its version, as if it had never been sent."""
        return voiding.void(self._service, place, Signature(actor, reason), self._watcher)

    @checked
    def rejected(self, month: MonthGiven | None = None) -> list[Rejected]:
        """The rejections that have been neither sent again nor dismissed."""
        return rejected.unresolved(self._service, month_of(month) if month else None, self._watcher)

    @checked
    def rejected_message(self, rejection: str) -> bytes:
        return rejected.original(self._service, rejected.find(self._service, [rejection])[0])

    @checked
    def resend(self, ids: list[str] | None, *, file: PathGiven | None = None) -> int:
        """Send these rejected messages again, or with None all of them. Returns how many they were."""
        mended = rejected.mended_from(Path(file), ids) if file else None
        chosen = rejected.find(self._service, ids)
        rejected.resend(self._service, chosen, mended)
        return len(chosen)

    @checked
    def dismiss(self, ids: list[str] | None) -> int:
        """Mark these rejections as resolved, or with None all of them. Returns how many they were."""
        chosen = rejected.find(self._service, ids)
        rejected.dismiss(self._service, chosen)
        return len(chosen)


@contextmanager
def connect(
    *, timeout: float = 300, create_topics: bool = True, watcher: Watcher = NOBODY, **settings: object
) -> Iterator[ServiceWorkspace]:
    """The service that the `GRIDSETTLE_*` variables name. A keyword such as `prefix=` overrides its variable."""
    with service(load_settings(**settings), timeout, create_topics=create_topics) as running:
        yield ServiceWorkspace(running, watcher)
