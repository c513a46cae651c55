"""A folder as a workspace, with the use cases that only it has."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NoReturn

from gridsettle.analysis.trial import FolderMonth
from gridsettle.operations import books, past
from gridsettle.operations.arguments import (
    DayGiven,
    MonthGiven,
    PathGiven,
    Revision,
    checked,
    ean_of,
    flags_of,
    folder_of,
    month_of,
)
from gridsettle.operations.decide import Signature
from gridsettle.operations.folder import take_in
from gridsettle.operations.folder.backup_home import BackupHome
from gridsettle.operations.folder.home import FolderHome
from gridsettle.operations.folder.inputs import layout_of
from gridsettle.operations.home import Wanted
from gridsettle.operations.watching import NOBODY, Watcher
from gridsettle.operations.workspace import Workspace
from gridsettle.readers.meters.layouts import Layout
from gridsettle.settlement.drafts import Draft
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.walk import Scope, walk
from gridsettle.store.backup_files import is_backup
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.runs import Actor, Reason
from gridsettle_contracts.sentences.sentence import Sentence


class FolderWorkspace(Workspace):
    """Each call reads the files as they are then."""

    def __init__(self, home: FolderHome, watcher: Watcher = NOBODY) -> None:
        super().__init__(home, watcher)
        self._folder = home

    @checked
    def explain(
        self,
        site: str,
        month: MonthGiven,
        *,
        revision: Revision | None = None,
        allow_gaps: bool | None = None,
        waive: bool | None = None,
        prices: PathGiven | None = None,
        law_as_of: DayGiven | None = None,
        indicative: bool = False,
        whole_kw: bool | None = None,
    ) -> Draft:
        """A site's statement with all that it was worked out from: as the files are, or as a revision was issued."""
        home, ean, wanted = self._folder, ean_of(site), month_of(month)
        flags = self._at_home(flags_of(prices, law_as_of, indicative, whole_kw, allow_gaps, waive))
        with home.transaction(writing=False, wanted=Wanted([wanted], not_input=(flags.prices,))):
            if revision:
                outcome = next(past.issued_as(home, wanted, revision, Scope(sites=frozenset([ean]))), None)
                if not (outcome and outcome.last):
                    raise Refusal(Sentence("no_revision", month=wanted.text, revision=revision))
                if outcome.draft is None:
                    raise Refusal(Sentence("values_not_kept", statement=outcome.last.id, revision=revision))
                return outcome.draft
            recorded = home.ledger.terms(wanted.text)
            terms, source = home.saved.flags(flags, wanted, recorded).terms(wanted, recorded), home.source(wanted)
            [draft] = FolderMonth(source.inputs, wanted, terms).drafts(ean)
            [reviewed] = (each for each in walk(source, terms, Scope(sites=frozenset([ean]))))
            assert isinstance(reviewed, SiteOutcome)
            return reviewed.draft or draft

    @checked
    def take_in(
        self,
        outputs: list[PathGiven] | PathGiven,
        month: MonthGiven,
        *,
        as_: str | None = None,
        allow_gaps: bool | None = None,
        waive: bool | None = None,
        prices: PathGiven | None = None,
        law_as_of: DayGiven | None = None,
        whole_kw: bool | None = None,
        reason: Reason = "",
        actor: Actor | None = None,
    ) -> take_in.TakenIn:
        """Put what `settle` has issued for a month into the ledger. The flags are those of its last run."""
        folders = [folder_of(out) for out in (outputs if isinstance(outputs, list) else [outputs])]
        flags = self._at_home(flags_of(prices, law_as_of, False, whole_kw, allow_gaps, waive))
        return take_in.take_in(
            self._folder, folders, month_of(month), flags, self._scope(as_), Signature(actor, reason)
        )

    @checked
    def prices_load(
        self, book: PathGiven, *, indicative: bool = False, reason: Reason = "", actor: Actor | None = None
    ) -> books.Loaded:
        """Keep a book's file, or a year's shipped book, in the ledger. A closed month keeps its prices."""
        home = self._folder
        return books.load(home, str(book), Signature(actor, reason), home.ledger.months, indicative=indicative)

    def prices_loaded(self) -> list[books.InstalledBook]:
        """The folder's own books. The first that covers a month prices it."""
        saved = (books.described(book, "saved") for book in self._folder.saved_terms().books)
        return [*saved, *books.listed(self._folder.ledger.loads())]


class _BackupWorkspace(FolderWorkspace):
    """Not even a dry run closes it. A close of several months would pass a refusal by, so this one comes first."""

    def __init__(self, home: BackupHome, watcher: Watcher) -> None:
        super().__init__(home, watcher)
        self._backup = home

    def close(self, *_: object, **__: object) -> NoReturn:
        self._backup.refuse_to_write()

    def close_due(self, *_: object, **__: object) -> NoReturn:
        self._backup.refuse_to_write()


@contextmanager
def open_folder(
    folder: PathGiven,
    *,
    timeout: float = 60,
    watcher: Watcher = NOBODY,
    layout: Layout | None = None,
    **layout_flags: object,
) -> Iterator[FolderWorkspace]:
    """A folder of input files, with its ledger. `timeout` is how many seconds to wait for another command on it."""
    if is_backup(path := folder_of(folder)):
        yield _BackupWorkspace(BackupHome(path, watcher), watcher)
    else:
        yield FolderWorkspace(FolderHome(path, watcher, timeout, layout_of(layout_flags) or layout), watcher)
