"""A folder as a home: its files are the input, and gridsettle.db is the ledger."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime
from functools import cache
from itertools import chain
from pathlib import Path

from gridsettle.operations.arguments import limits_of
from gridsettle.operations.folder.continuity import months_left_behind, multipliers_gone, states_ahead
from gridsettle.operations.folder.gone import Gone
from gridsettle.operations.folder.inputs import read_inputs
from gridsettle.operations.folder.settle import heard_in, refuse_out_among_inputs, refuse_unplaced, unclaimed_notes
from gridsettle.operations.home import EVERYTHING, Home, Wanted
from gridsettle.operations.saved_flags import saved_in
from gridsettle.operations.watching import Watcher
from gridsettle.readers.listing import list_folder, mark_if_inside
from gridsettle.readers.meters.layouts import Layout
from gridsettle.settlement.doubts import Doubt, doubt_about
from gridsettle.settlement.drafts import Draft, MonthPlan
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.terms import DefaultTerms, Terms, books_of, default_terms
from gridsettle.settlement.walk import FolderSource, TreeData, has_input_of
from gridsettle.store.basis import Basis, keep_basis
from gridsettle.store.database import DATABASE, Database
from gridsettle.store.folder_ledger import FolderLedger
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.ledger import TermsSet
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import PRAGUE, Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.topics import Outgoing
from gridsettle_tariffs.electricity.inputs.series import MonthSeries, SeriesKey


class _Reading:
    """The folder's files, as one transaction sees them. They are read once, and only when they are needed."""

    def __init__(self, read: Callable[[Wanted], tuple[Inputs, list[str]]], wanted: Wanted) -> None:
        self.files = cache(lambda: read(wanted))
        self.bases: dict[str, str] = {}
        """By month, once this input is kept in the ledger."""
        self.past: dict[str, _Past] = {}
        self.after_commit: list[Callable[[], None]] = []


class FolderHome(Home):
    ledger: FolderLedger

    def __init__(self, folder: Path, watcher: Watcher, timeout_s: float = 60, layout: Layout | None = None) -> None:
        self.folder = folder
        self.saved = saved_in(folder)
        self.database = Database(folder, timeout_s)
        self.ledger = FolderLedger(self.database, limits_of(self.saved))
        self._watcher = watcher
        self._layout = layout
        self._reading: _Reading | None = None

    @contextmanager
    def transaction(self, *, writing: bool = True, wanted: Wanted = EVERYTHING) -> Iterator[None]:
        """Files are read inside it, so the later of two closes cannot undo a correction with files from before."""
        outer, reading = self._reading, self._reading or _Reading(self.read, wanted)
        if writing and not self.database.path.exists():
            self._refuse_a_second_ledger()
        try:
            with self.database.transaction(writing=writing):
                self._reading = reading
                yield
        except BaseException:
            reading.bases.clear()
            raise
        finally:
            self._reading = outer
        for step in () if outer else reading.after_commit:
            step()

    def require_readable(self) -> None:
        self._files()

    def after_commit(self, step: Callable[[], None]) -> None:
        if self._reading:
            self._reading.after_commit.append(step)
        else:
            step()

    def read(self, wanted: Wanted) -> tuple[Inputs, list[str]]:
        """The input, and the names of the folder's files."""
        not_input = [path for path in (self.saved.prices, *wanted.not_input) if path]
        inputs = read_inputs(
            self.folder, wanted.months, self._layout, self._watcher, *not_input, balancing_only=wanted.part23_only
        )
        return inputs, list(list_folder(self.folder, not_input).files)

    def source(self, month: Month, floor: Mapping[str, int] | None = None, terms: Terms | None = None) -> FolderSource:
        with self.transaction(writing=False, wanted=Wanted([month])):
            source = _LedgerMonth(self.ledger, *self._files(month), month)
            left_behind = list(months_left_behind(self.ledger, source))
        refuse_unplaced(source.plan)
        source.plan.notes += [*unclaimed_notes(source), *left_behind]
        return source

    def months(self) -> list[Month]:
        inputs = self._files()[0]
        named = {*(summary.month for summary in inputs.summaries), *self.ledger.months()}
        return sorted({*inputs.months(), *map(Month.parse, named)})

    def heard_from(self, month: Month) -> list[str]:
        return heard_in(self._files(month)[0], month)

    def series(self, month: Month, keys: Sequence[SeriesKey]) -> MonthSeries:
        return self._files(month)[0].series.get(month, {})

    def default_terms(self) -> list[DefaultTerms]:
        loaded = tuple(book for load in self.ledger.loads() for book in books_of(load))
        return [self.saved_terms().over(DefaultTerms(books=loaded))]

    def saved_terms(self) -> DefaultTerms:
        saved = self.saved
        return default_terms([saved.prices] if saved.prices else [], saved.law_as_of, saved.indicative, saved.whole_kw)

    def append(self, records: Iterable[Outgoing]) -> int:
        with self.transaction():
            return self.ledger.append(records, self._basis_of)

    def behind(self, statement: Statement) -> Draft | None:
        with self.transaction(writing=False):
            issues = self.ledger.issues(statement.month, statement.site)
            issue = next((issue for issue in issues if issue.statement.id == statement.id), None)
            terms = issue and self.ledger.terms_record(statement.month, before=issue.position)
            if not (issue and issue.basis and terms):
                return None
            draft = self._drafts(issue.basis, terms, statement.site).get(statement.site)
        # What was taken in from an output folder has a basis only if the files had not changed by then.
        return draft if draft and has_input_of(draft.statement, statement) else None

    def issued_plan(self, month: Month) -> MonthPlan:
        bases = [row.basis for row in self.ledger.records("statements", month.text) if row.basis]
        if not bases:
            return super().issued_plan(month)
        return FolderSource(Basis(self.database, month, bases[-1]).without_series, month).plan

    def claim_output(self, out: Path) -> None:
        refuse_out_among_inputs(out, self.folder)
        if out.is_dir() and out.resolve().is_relative_to(self.folder.resolve()):
            for name, path in list_folder(self.folder, ()).files.items():
                if path.resolve().is_relative_to(out.resolve()):
                    raise Refusal(Sentence("out_has_input", out=str(out), file=name))
        mark_if_inside(out, self.folder)

    def _refuse_a_second_ledger(self) -> None:
        """Subfolders are input too, so a `--folder` one level off has the same sites and no memory of their bills."""
        above = (parent / DATABASE for parent in self.folder.resolve().parents)
        for path in chain(above, self.folder.glob(f"*/**/{DATABASE}")):
            if path.is_file():
                raise Refusal(Sentence("ledger.elsewhere", folder=str(self.folder), file=str(path)))

    def _files(self, month: Month | None = None) -> tuple[Inputs, list[str]]:
        return self._reading.files() if self._reading else self.read(Wanted([month] if month else None))

    def _basis_of(self, month: str) -> str:
        assert self._reading
        if month not in self._reading.bases:
            inputs, files = self._reading.files()
            self._reading.bases[month] = keep_basis(self.database, inputs, Month.parse(month), files)
        return self._reading.bases[month]

    def _drafts(self, name: str, terms: TermsSet, site: str) -> Mapping[str, Draft]:
        assert self._reading
        month, past = Month.parse(terms.month), self._reading.past
        if name not in past:
            basis = Basis(self.database, month, name)
            past[name] = _Past(basis, FolderSource(basis.without_series, month).plan)
        return past[name].drafts(site, terms)


class _Past:
    """A basis, settled again. A tree of several sites is settled once for them all."""

    def __init__(self, basis: Basis, plan: MonthPlan) -> None:
        self._basis = basis
        self._plan = plan
        self._trees: dict[tuple[str, int], Mapping[str, Draft]] = {}

    def drafts(self, site: str, terms: TermsSet) -> Mapping[str, Draft]:
        if site not in self._plan.network.sites:
            return {}
        tree = self._plan.network.tree_of(site)
        if (drafts := self._trees.get((tree[0], terms.revision))) is None:
            series, registers = self._basis.series(self._plan.series_keys(tree)), self._basis.without_series.registers
            drafts = self._plan.settle(tree, series, Terms.of(terms), registers=registers).drafts
            if tree[1:]:
                self._trees[tree[0], terms.revision] = drafts
        return drafts


class _LedgerMonth(FolderSource):
    """A month of the files beside the ledger's last issues, with doubts about what has gone since those."""

    def __init__(self, ledger: FolderLedger, inputs: Inputs, files: Collection[str], month: Month) -> None:
        self._ledger = ledger
        self._files = frozenset(files)
        self._issues = ledger.last_issues(month.text)
        self._months = ledger.months()
        self._gone: dict[str, Gone] = {}
        statements = {site: issue.statement for site, issue in self._issues.items()}
        super().__init__(inputs, month, statements, ledger.last_reports(month.text), ledger.oversight(month.text))

    def trees(self, eans: Collection[str]) -> Iterator[TreeData]:
        today = datetime.now(PRAGUE).date()
        for data in super().trees(eans):
            bases = ((ean, self._issues[ean].basis) for ean in data.tree if ean in self._issues)
            doubts = (doubt for ean, basis in bases if basis for doubt in self._since(basis).of_statement(ean))
            of_states = (
                doubt_about(ean, cause, self.plan, data.series)
                for ean in data.tree
                for cause in (*multipliers_gone(self._ledger, self._months, self, ean), *states_ahead(self, ean, today))
            )
            yield data._replace(doubts=tuple(dict.fromkeys(chain(doubts, of_states))))

    def doubts_about_part23(self, system: str) -> list[Doubt]:
        last, basis = self.reports.get((23, system)), self._ledger.basis_of_part23(self.month.text, system)
        return list(self._since(basis).of_part23(last.listed())) if last and basis else []

    def _since(self, basis: str) -> Gone:
        if basis not in self._gone:
            self._gone[basis] = Gone(Basis(self._ledger.database, self.month, basis), self, self._files)
        return self._gone[basis]
