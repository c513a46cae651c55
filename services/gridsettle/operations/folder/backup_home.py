"""A backup as a home. It answers as the service did when it was taken, and takes no record."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import NoReturn

from gridsettle.operations.folder.home import FolderHome
from gridsettle.operations.home import EVERYTHING, Wanted
from gridsettle.operations.watching import Watcher
from gridsettle.settlement.drafts import Draft
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.terms import Terms
from gridsettle.settlement.walk import FolderSource, has_input_of
from gridsettle.store.backup_files import Backup
from gridsettle.store.database import DATABASE
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence


class BackupHome(FolderHome):
    def __init__(self, folder: Path, watcher: Watcher) -> None:
        super().__init__(folder, watcher)
        self._backup = Backup(folder)
        self._backup.check([DATABASE])
        self._last: FolderSource | None = None
        """A backup never changes. One month of it is kept in memory."""

    def refuse_to_write(self) -> NoReturn:
        raise Refusal(Problem(Sentence("backup.read_only"), str(self.folder)))

    @contextmanager
    def transaction(self, *, writing: bool = True, wanted: Wanted = EVERYTHING) -> Iterator[None]:
        if writing:
            self.refuse_to_write()
        with super().transaction(writing=False, wanted=wanted):
            yield

    def source(self, month: Month, floor: Mapping[str, int] | None = None, terms: Terms | None = None) -> FolderSource:
        if month.text < (first := self._backup.manifest.first_month or ""):
            raise Refusal(Sentence("month_dropped", month=month.text, first=first))
        if self._last is None or self._last.month != month:
            ledger, name, self._last = self.ledger, month.text, None
            last = {site: issue.statement for site, issue in ledger.last_issues(name).items()}
            inputs = self._backup.inputs([month])
            self._last = FolderSource(inputs, month, last, ledger.last_reports(name), ledger.oversight(name))
        return self._last

    def months(self) -> list[Month]:
        return sorted(map(Month.parse, {*self._backup.manifest.months, *self.ledger.months()}))

    def behind(self, statement: Statement) -> Draft | None:
        """Only the values that won are kept, so this is known for a revision that was made from those."""
        issue = next(i for i in self.ledger.issues(statement.month, statement.site) if i.statement.id == statement.id)
        terms = self.ledger.terms_record(statement.month, before=issue.position)
        source = self.source(Month.parse(statement.month))
        if terms is None or statement.site not in source.plan.network.sites:
            return None
        [data] = source.trees([statement.site])
        drafts = data.plan.settle(data.tree, data.series, Terms.of(terms), registers=data.registers).drafts
        draft = drafts.get(statement.site)
        is_same = draft and has_input_of(draft.statement, statement) and draft.statement.total == statement.total
        return draft if is_same else None

    def _files(self, month: Month | None = None) -> tuple[Inputs, list[str]]:
        return self.source(month).inputs if month else self._backup.inputs(), []
