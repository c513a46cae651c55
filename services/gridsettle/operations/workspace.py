"""A workspace: the use cases on months that are kept, and on what was issued for them."""

from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, datetime
from functools import cache
from pathlib import Path

from gridsettle.analysis.balance import Balance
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
from gridsettle.operations.balance import balance
from gridsettle.operations.decide import Signature, decide
from gridsettle.operations.home import Home
from gridsettle.operations.results import CsvDialect, Lang, Result, pages_if, refuse_with_part23, refuse_without_out
from gridsettle.operations.status import MonthStatus, status_of
from gridsettle.operations.values import StoredValue, keys_of, values_in
from gridsettle.operations.watching import NOBODY, Watcher
from gridsettle.reports.output import Forms
from gridsettle.reports.previous import mark_partial
from gridsettle.settlement.terms import Flags, default_terms
from gridsettle_contracts.messages.decisions import Decision
from gridsettle_contracts.messages.runs import Actor, Reason, Run
from gridsettle_contracts.messages.statements import Statement


class Workspace:
    """Each method is a command, and its keywords are that command's flags."""

    def __init__(self, home: Home, watcher: Watcher = NOBODY) -> None:
        self._home = home
        self._watcher = watcher

    def _at_home(self, flags: Flags) -> Flags:
        return replace(flags, installed=self._home.default_terms)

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
        accept: Names | None = None,
        plan: str | None = None,
        reason: Reason = "",
        actor: Actor | None = None,
        nil: bool = False,
    ) -> closing.Closed:
        """Issue a month over all its input so far. A later close issues the corrections."""
        flags = self._at_home(flags_of(prices, law_as_of, indicative, whole_kw, allow_gaps, waive))
        scope = replace(scope_of(as_, site, system, accept), nil=nil)
        order = closing.Order(month_of(month), flags, scope, part23, dry_run, Signature(actor, reason), plan)
        with self._watcher.step(f"Closing {order.month}") as progress:
            return closing.close(self._home, order, progress)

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
        reason: Reason = "",
        actor: Actor | None = None,
        nil: bool = False,
        after_each: Callable[[due.DueMonth], None] = lambda _: None,
    ) -> list[due.DueMonth]:
        """Close whatever the working-day deadlines call for."""
        from gridsettle.settings import ScheduleSettings, loaded  # slow to load

        flags = self._at_home(flags_of(prices, law_as_of, indicative, whole_kw, allow_gaps, waive))
        scope = replace(scope_of(as_, site, system), nil=nil or loaded(ScheduleSettings).nil)
        now, months = datetime.now(UTC), []
        for month in due.close_due(
            self._home,
            flags,
            scope,
            now,
            self._watcher,
            part23=part23,
            dry_run=dry_run,
            signature=Signature(actor, reason),
        ):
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
        service, wanted, scope = self._home, month_of(month), scope_of(as_, site, system)
        flags = self._at_home(flags_of(prices, law_as_of, indicative, whole_kw, allow_gaps))
        with pages_if(html, lang, cache(lambda: service.source(wanted).plan), issuing=False) as pages:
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
        home, wanted = self._home, month_of(month)
        with home.transaction(writing=False):
            lag = home.lag()
            terms = terms.over(home.default_terms()[0])
            status = status_of(
                home.source(wanted), home.ledger, home.heard_from(wanted), terms, scope, datetime.now(UTC)
            )
        status.notes[:0] = lag
        return status

    @checked
    def balance(
        self,
        month: MonthGiven,
        *,
        system: Names | None = None,
        prices: PathGiven | None = None,
        law_as_of: DayGiven | None = None,
        indicative: bool = False,
        whole_kw: bool | None = None,
    ) -> list[Balance]:
        """Each LDS's energy in, out and lost, and its bill from above beside its bills below."""
        flags = self._at_home(flags_of(prices, law_as_of, indicative, whole_kw))
        with self._watcher.step("Settling") as progress:
            return balance(self._home, month_of(month), sorted(scope_of(None, systems=system).systems), flags, progress)

    @checked
    def history(self, site: str, month: MonthGiven) -> list[Statement]:
        """A site-month's issued revisions, oldest first."""
        self._home.ledger_applied(forwarded=False)
        return self._home.ledger.history(month_of(month).text, ean_of(site))

    @checked
    def values(self, meter: str, month: MonthGiven) -> list[StoredValue]:
        """A meter's stored values, with the version and status that won."""
        ean, wanted = ean_of(meter), month_of(month)
        self._watcher.tell(self._home.lag())
        return values_in(self._home.series(wanted, keys_of(ean)), ean, wanted)

    @checked
    def runs(self, month: MonthGiven | None = None) -> list[Run]:
        """The closes that changed the ledger, oldest first."""
        wanted = month_of(month).text if month else None
        self._home.ledger_applied(forwarded=False)
        return [run for run in self._home.ledger.runs() if wanted in (None, run.month)]

    @checked
    def hold(self, site: str, month: MonthGiven, *, reason: Reason = "", actor: Actor | None = None) -> Decision:
        """Keep a site out of the month's closes."""
        return decide(self._home, Signature(actor, reason).on("hold", month_of(month), ean_of(site)))

    @checked
    def release(self, site: str, month: MonthGiven, *, reason: Reason = "", actor: Actor | None = None) -> Decision:
        """End a hold."""
        return decide(self._home, Signature(actor, reason).on("release", month_of(month), ean_of(site)))

    @checked
    def lock(self, month: MonthGiven, *, reason: Reason = "", actor: Actor | None = None) -> Decision:
        """Keep every close away from a month."""
        return decide(self._home, Signature(actor, reason).on("lock", month_of(month)))

    @checked
    def unlock(self, month: MonthGiven, *, reason: Reason = "", actor: Actor | None = None) -> Decision:
        """End a lock."""
        return decide(self._home, Signature(actor, reason).on("unlock", month_of(month)))
