"""A workspace: the use cases on months that are kept, and on what was issued for them."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from dataclasses import replace
from datetime import UTC, datetime
from functools import cache, partial
from pathlib import Path

from gridsettle.analysis.balance import Balance
from gridsettle.operations import close as closing
from gridsettle.operations import due, export, past, ranges
from gridsettle.operations import invoice as invoicing
from gridsettle.operations.arguments import (
    DayGiven,
    MonthGiven,
    MonthsGiven,
    Names,
    PathGiven,
    Revision,
    checked,
    day_of,
    ean_of,
    flags_of,
    month_of,
    months_of,
    scope_of,
)
from gridsettle.operations.balance import balance
from gridsettle.operations.decide import Signature, decide
from gridsettle.operations.home import Home, Wanted
from gridsettle.operations.results import CsvDialect, Lang, Result, pages_if, refuse_with_part23, refuse_without_out
from gridsettle.operations.status import MonthStatus, status_of
from gridsettle.operations.values import StoredValue, keys_of, values_in
from gridsettle.operations.watching import NOBODY, Watcher
from gridsettle.reports.output import Forms
from gridsettle.reports.previous import mark_partial
from gridsettle.settlement.terms import Flags, default_terms
from gridsettle.settlement.walk import Scope
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.decisions import Decision
from gridsettle_contracts.messages.invoices import Invoice
from gridsettle_contracts.messages.runs import Actor, Reason, Run
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.month_ranges import MonthRange
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence


class Workspace:
    """Each method is a command, and its keywords are that command's flags."""

    def __init__(self, home: Home, watcher: Watcher = NOBODY) -> None:
        self._home = home
        self._watcher = watcher

    def _at_home(self, flags: Flags) -> Flags:
        return replace(flags, installed=self._home.default_terms)

    def _scope(
        self, as_: str | None, site: Names | None = None, system: Names | None = None, accept: Names | None = None
    ) -> Scope:
        return scope_of(as_, site, system, accept, self._home.saved)

    def _months(self, wanted: Month | MonthRange) -> list[Month]:
        home = self._home

        def has_input(month: Month) -> bool:
            return ranges.has_input(home.source(month, home.caught_up(evaluated=False)), home.heard_from(month))

        return ranges.months_to_run(wanted, lambda month: home.persevere(partial(has_input, month)))

    @checked
    def close(
        self,
        month: MonthsGiven,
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
        after_each: Callable[[due.DueMonth], None] = lambda _: None,
    ) -> closing.Closed:
        """Issue a month, or several, over all its input so far. A later close issues the corrections."""
        flags = self._at_home(flags_of(prices, law_as_of, indicative, whole_kw, allow_gaps, waive))
        wanted, scope = months_of(month), replace(self._scope(as_, site, system, accept), nil=nil)
        months = ranges.months_in(wanted)
        order = closing.Order(months[0], flags, scope, part23, dry_run, Signature(actor, reason), plan)
        if isinstance(wanted, Month):
            with self._watcher.step(Sentence("operations:closing", month=order.month)) as progress:
                return closing.close(self._home, order, progress)
        if accept or plan:
            raise Refusal(Sentence("range.one_month", flag="--accept" if accept else "--plan"))
        with self._home.transaction(writing=not dry_run, wanted=order.wanted(months)):
            self._home.require_readable()
            orders = [replace(order, month=each) for each in self._months(wanted)]
            return due.together(self._told(due.close_each(self._home, orders, self._watcher), after_each))

    def _told(self, months: Iterable[due.DueMonth], tell: Callable[[due.DueMonth], None]) -> Iterator[due.DueMonth]:
        for month in months:
            self._home.after_commit(partial(tell, month))
            yield month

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
        scope = replace(self._scope(as_, site, system), nil=nil or loaded(ScheduleSettings).nil)
        home, now = self._home, datetime.now(UTC)
        with home.transaction(writing=not dry_run, wanted=Wanted(not_input=(flags.prices,))):
            months = due.close_due(
                home,
                flags,
                scope,
                now,
                self._watcher,
                part23=part23,
                dry_run=dry_run,
                signature=Signature(actor, reason),
            )
            return list(self._told(months, after_each))

    @checked
    def export(
        self,
        month: MonthsGiven,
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
        lang: Lang | None = None,
        csv_dialect: CsvDialect | None = None,
        revision: Revision | None = None,
    ) -> Result:
        """The last issue of each site, or a provisional statement where something is pending."""
        refuse_with_part23(part23, html, xlsx)
        refuse_without_out(out, html, xlsx)
        home, wanted, scope = self._home, months_of(month), self._scope(as_, site, system)
        if revision and not isinstance(wanted, Month):
            raise Refusal(Sentence("range.one_month", flag="--revision"))
        flags = self._at_home(flags_of(prices, law_as_of, indicative, whole_kw, allow_gaps))
        forms = home.saved.forms(html, xlsx, lang, csv_dialect, has_room=bool(out) and not part23)
        folder = Path(out) if out else None

        def result_of(month: Month, stack: ExitStack) -> Result:
            plan = cache(lambda: home.issued_plan(month) if revision else home.source(month).plan)
            pages = stack.enter_context(pages_if(forms.html, forms.lang, plan, issuing=False))
            observe = pages.observe if pages else None
            with self._watcher.step(Sentence("operations:settling")) as progress:
                output = (
                    past.export_revision(home, month, revision, scope, part23_only=part23, observe=observe)
                    if revision
                    else export.export(
                        home, month, flags, scope, part23_only=part23, progress=progress, observe=observe
                    )
                )
            return Result(output, Forms(pages, forms.xlsx, forms.lang, forms.csv_dialect))

        def write(result: Result, place: Path) -> None:
            result.output.write(place, result.forms)
            mark_partial(place, part23 or bool(revision) or not scope.is_whole)

        if folder:
            home.claim_output(folder)
        with home.transaction(writing=False, wanted=Wanted(ranges.months_in(wanted), part23, (flags.prices,))):
            return ranges.each_month(wanted, self._months(wanted), folder, result_of, write)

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
        terms, scope = default_terms(books, day_of(law_as_of), indicative, None), self._scope(as_, system=system)
        home, wanted = self._home, month_of(month)
        with home.transaction(writing=False, wanted=Wanted([wanted], not_input=tuple(books))):
            lag = home.lag()
            terms = terms.over(home.default_terms()[0])
            status = status_of(
                home.source(wanted), home.ledger, home.heard_from(wanted), terms, scope, datetime.now(UTC)
            )
            if home.saved.issuer and scope.is_whole:
                status.notes += invoicing.outstanding(home.ledger, wanted, scope.issuer)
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
        with self._watcher.step(Sentence("operations:settling")) as progress:
            return balance(self._home, month_of(month), sorted(scope_of(None, systems=system).systems), flags, progress)

    @checked
    def invoice(
        self,
        month: MonthGiven,
        *,
        out: PathGiven | None = None,
        date: DayGiven | None = None,
        dry_run: bool = False,
        site: Names | None = None,
        as_: str | None = None,
        csv_dialect: CsvDialect | None = None,
        plan: str | None = None,
    ) -> invoicing.Invoiced:
        """Issue the invoices and notes that the month's issued statements are due, and write all its documents."""
        scope, folder = self._scope(as_, site), Path(out) if out else None
        order = invoicing.Order(month_of(month), day_of(date, "date"), scope, folder, csv_dialect, dry_run, plan)
        with self._watcher.step(Sentence("operations:invoicing", month=order.month)):
            return invoicing.invoice(self._home, order)

    @checked
    def invoices(self, month: MonthGiven) -> list[Invoice]:
        """The month's issued invoices and notes, by number."""
        return invoicing.invoices(self._home, month_of(month))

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
