"""A run's pages. Each is drawn as its site goes by and waits on disk, so that no curve stays in memory."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from gridsettle.atomic import write_whole
from gridsettle.reports.html.statement import NameOf, Paper, file_name, index_page, statement_page
from gridsettle.reports.output import INDEX, shown
from gridsettle.settlement.drafts import MonthPlan
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.walk import Outcome
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import Month


@dataclass(frozen=True)
class Pages:
    spool: Path
    lang: str
    name_of: NameOf
    issuing: bool

    def observe(self, outcome: Outcome) -> None:
        """A site that comes by again replaces its pages."""
        if not isinstance(outcome, SiteOutcome):
            return
        for statement in shown(outcome, issuing=self.issuing):
            # A correction to zero has no feeds, and today's curves may be those of another operator's statement.
            self._draw(Paper(statement, outcome.draft if statement.feeds else None, outcome.fault))
        if outcome.to_check:
            self._draw(Paper(outcome.to_check, outcome.draft, is_check=True))

    def write(
        self, folder: Path, month: Month, statements: Sequence[Statement], faults: Mapping[str, str], *, is_check: bool
    ) -> set[str]:
        """Returns the names of the files."""
        for statement in statements:
            write_whole(folder / file_name(statement), self._place_of(statement, is_check).read_bytes())
        write_whole(folder / INDEX, index_page(month, statements, faults, self.lang, self.name_of, is_check=is_check))
        return {INDEX, *map(file_name, statements)}

    def _draw(self, paper: Paper) -> None:
        self._place_of(paper.statement, paper.is_check).write_bytes(statement_page(paper, self.lang, self.name_of))

    def _place_of(self, statement: Statement, is_check: bool) -> Path:
        return self.spool / f"{'check' if is_check else 'own'}-{file_name(statement)}"


@contextmanager
def spooled_pages(lang: str, plan: Callable[[], MonthPlan], *, issuing: bool) -> Iterator[Pages]:
    """The output folder is not touched until `write`, so a run that is refused leaves nothing.

    `plan` gives the names of systems. It is not called before the first site, by when the service has caught up.
    """

    def name_of(ean: str) -> str:
        site = plan().network.sites.get(ean)
        return site.name if site else ""

    with TemporaryDirectory(prefix="gridsettle-pages-") as spool:
        yield Pages(Path(spool), lang, name_of, issuing)
