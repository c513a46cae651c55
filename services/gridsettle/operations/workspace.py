"""A workspace: the use cases on months that are kept, and on what was issued for them."""

from collections.abc import Callable
from datetime import UTC, datetime
from functools import cache
from pathlib import Path

from gridsettle.operations import close as closing
from gridsettle.operations import due, export
from gridsettle.operations.arguments import (
    DayGiven,
    MonthGiven,
    Names,
    PathGiven,
    checked,
    day_of,
    ean_of,
    flags_of,
    month_of,
    scope_of,
)
from gridsettle.operations.results import CsvDialect, Lang, Result, pages_if, refuse_with_part23, refuse_without_out
from gridsettle.operations.service.session import Service
from gridsettle.operations.status import MonthStatus, month_status
from gridsettle.operations.watching import NOBODY, Watcher
from gridsettle.reports.output import Forms
from gridsettle.reports.previous import mark_partial
from gridsettle.settlement.terms import default_terms
from gridsettle.store import issues
from gridsettle_contracts.messages.statements import Statement


class Workspace:
    """Each method is a command, and its keywords are that command's flags."""

    def __init__(self, service: Service, watcher: Watcher = NOBODY) -> None:
        self._service = service
        self._watcher = watcher

    @checked
    def close(
        self,
        month: MonthGiven,
        *,
        dry_run: bool = False,
        site: Names | None = None,
        system: Names | None = None,
        as_: str | None = None,
        part23: bool = False,
        allow_gaps: bool | None = None,
        waive: bool | None = None,
        prices: PathGiven | None = None,
        law_as_of: DayGiven | None = None,
        indicative: bool = False,
        whole_kw: bool | None = None,
    ) -> closing.Closed:
        """Issue a month over all its input so far. A later close issues the corrections."""
        flags = flags_of(prices, law_as_of, indicative, whole_kw, allow_gaps, waive)
        order = closing.Order(month_of(month), flags, scope_of(as_, site, system), part23, dry_run)
        with self._watcher.step(f"Closing {order.month}") as progress:
            return closing.close(self._service, order, progress)

    @checked
    def close_due(
        self,
        *,
        dry_run: bool = False,
        site: Names | None = None,
        system: Names | None = None,
        as_: str | None = None,
        part23: bool = False,
        allow_gaps: bool | None = None,
        waive: bool | None = None,
        prices: PathGiven | None = None,
        law_as_of: DayGiven | None = None,
        indicative: bool = False,
        whole_kw: bool | None = None,
        after_each: Callable[[due.DueMonth], None] = lambda _: None,
    ) -> list[due.DueMonth]:
        """Close whatever the working-day deadlines call for."""
        flags = flags_of(prices, law_as_of, indicative, whole_kw, allow_gaps, waive)
        scope, now, months = scope_of(as_, site, system), datetime.now(UTC), []
        for month in due.close_due(self._service, flags, scope, now, self._watcher, part23=part23, dry_run=dry_run):
            after_each(month)
            months.append(month)
        return months

    @checked
    def export(
        self,
        month: MonthGiven,
        *,
        out: PathGiven | None = None,
        site: Names | None = None,
        system: Names | None = None,
        as_: str | None = None,
        part23: bool = False,
        allow_gaps: bool | None = None,
        prices: PathGiven | None = None,
        law_as_of: DayGiven | None = None,
        indicative: bool = False,
        whole_kw: bool | None = None,
        html: bool = False,
        xlsx: bool = False,
        lang: Lang = "en",
        csv_dialect: CsvDialect = "standard",
    ) -> Result:
        """The last issue of each site, or a provisional statement where something is pending."""
        refuse_with_part23(part23, html, xlsx)
        refuse_without_out(out, html, xlsx)
        service, wanted, scope = self._service, month_of(month), scope_of(as_, site, system)
        flags = flags_of(prices, law_as_of, indicative, whole_kw, allow_gaps)
        with pages_if(html, lang, cache(lambda: service.mirror.plan(wanted)), issuing=False) as pages:
            with self._watcher.step("Settling") as progress:
                observe = pages.observe if pages else None
                output = export.export(
                    service, wanted, flags, scope, part23_only=part23, progress=progress, observe=observe
                )
            result = Result(output, Forms(pages, xlsx, lang, csv_dialect))
            if out:
                output.write(Path(out), result.forms)
                mark_partial(Path(out), part23 or not scope.is_whole)
        return result

    @checked
    def status(
        self,
        month: MonthGiven,
        *,
        system: Names | None = None,
        as_: str | None = None,
        prices: list[Path] | PathGiven | None = None,
        law_as_of: DayGiven | None = None,
        indicative: bool = False,
    ) -> MonthStatus:
        """What is missing, in conflict, rejected, pending or overdue, by system."""
        books = prices if isinstance(prices, list) else [Path(prices)] if prices else []
        terms, scope = default_terms(books, day_of(law_as_of), indicative, None), scope_of(as_, systems=system)
        lag = self._service.lag()
        status = month_status(self._service.mirror, month_of(month), terms, scope, datetime.now(UTC))
        status.notes[:0] = lag
        return status

    @checked
    def history(self, site: str, month: MonthGiven) -> list[Statement]:
        """A site-month's issued revisions, oldest first."""
        self._service.ledger_applied(forwarded=False)
        return issues.history(self._service.store, month_of(month).text, ean_of(site))
