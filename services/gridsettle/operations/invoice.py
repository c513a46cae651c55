"""Invoicing a month: the documents that its issued statements are due are numbered in the ledger, and written out."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime, timedelta
from decimal import Decimal
from pathlib import Path

from gridsettle.atomic import write_whole
from gridsettle.failures import Failure, Unavailable
from gridsettle.invoicing.documents import Invoicing, SiteBooks, documents_due
from gridsettle.invoicing.files import files_of, has_others, serials_in
from gridsettle.invoicing.parties import checked_issuer
from gridsettle.invoicing.parts import Sale
from gridsettle.invoicing.taxes import shipped_taxes
from gridsettle.operations.home import Home, Wanted, ledger_message
from gridsettle.operations.saved_flags import saved_in_options
from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.walk import Scope, walk
from gridsettle.store.ledger import Ledger
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.limits import MAX_MESSAGE_BYTES
from gridsettle_contracts.messages.customers import tenancies
from gridsettle_contracts.messages.invoices import Invoice, InvoicesIssued, Issuer
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import PRAGUE, Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.money import total_czk
from gridsettle_tariffs.electricity.prices.lookup import law_of
from gridsettle_tariffs.electricity.prices.provisions import Item

_ROUNDS = 10
_MONTHS_TO_COMPARE = 2
"""207/2021 § 6(3)(j)."""
_SITES_NAMED = 10
_FURTHEST_AHEAD = timedelta(days=92)

Records = Mapping[str, Sequence[InvoicesIssued]]


@dataclass(frozen=True)
class Order:
    month: Month
    day: date | None = None
    """Of issue. The default is today."""
    scope: Scope = field(default_factory=Scope)
    out: Path | None = None
    csv_dialect: str | None = None
    dry_run: bool = False
    plan: str | None = None
    """That of a dry run. The run issues exactly what it showed, or nothing."""


@dataclass
class Invoiced:
    invoices: list[Invoice] = field(default_factory=list)
    """All the month's documents that the issuer's system has, by number."""
    new: list[Invoice] = field(default_factory=list)
    """Those that this run issued, or in a dry run would."""
    held: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """The sites that cannot be invoiced now, with the reasons."""
    notes: list[str] = field(default_factory=list)
    plan: str | None = None
    """Names the new documents, with all that they say."""

    @property
    def is_final(self) -> bool:
        """If not, the command exits with 3."""
        return not self.held


def invoice(home: Home, order: Order) -> Invoiced:
    """The ledger has each document before any file does, so a run that is cut short is finished by the next."""
    saved = home.saved if home.saved.issuer else saved_in_options()
    if saved.issuer is None:
        raise Refusal(Sentence("invoice_no_issuer"))
    issuer, day, out = checked_issuer(saved.issuer), _day_of_issue(order), None if order.dry_run else order.out
    order = replace(order, scope=replace(order.scope, issuer=order.scope.issuer or saved.as_))
    if out:
        home.claim_output(out)

    sent = set[str]()

    def attempt() -> Invoiced:
        with home.transaction(writing=not order.dry_run, wanted=Wanted([order.month])):
            return _Drawing(home, order, issuer, day).issue(sent)

    invoiced = home.persevere(attempt)
    if out:
        for name, content in files_of(invoiced.invoices, order.csv_dialect or saved.csv_dialect).items():
            write_whole(out / name, content())
        if has_others(out, invoiced.invoices):
            invoiced.notes.append(Sentence("invoice_shared_folder", out=str(out), month=order.month.text))
    return invoiced


def invoices(home: Home, month: Month) -> list[Invoice]:
    home.ledger_applied(forwarded=False)
    return _documents(home.ledger.invoices(month.text).values())


def outstanding(ledger: Ledger, month: Month, system: str | None) -> list[str]:
    """A note on the sites whose customers' documents do not add up to their lines of the last issue."""
    records, sites = ledger.invoices(month.text), []
    for site in ledger.issued_sites(month.text):
        last, open_czk = ledger.history(month.text, site)[-1], defaultdict[str | None, Decimal](Decimal)
        standing = {(each.operator, each.customer): each for each in _in_order(records, site)}
        for line in last.lines if system in (None, last.operator) else ():
            open_czk[line.customer] += line.amount
        for each in (each for each in standing.values() if system in (None, each.operator)):
            open_czk[each.customer] -= total_czk(line.amount for line in each.lines if line.code not in tuple(Sale))
        if any(amount for customer, amount in open_czk.items() if customer):
            sites.append(site)
    return [Sentence("invoice_outstanding", sites=_some_of(sites))] if sites else []


def _day_of_issue(order: Order) -> date:
    """A mistyped year could not be taken back, and no note could be dated before it."""
    today = datetime.now(PRAGUE).date()
    if order.day and order.day > max(today, order.month.last_day) + _FURTHEST_AHEAD:
        raise Refusal(Sentence("invoice_far_ahead", day=str(order.day)))
    return order.day or today


def _documents(records: Iterable[Sequence[InvoicesIssued]], system: str | None = None) -> list[Invoice]:
    found = (each for own in records for record in own for each in record.invoices)
    return sorted((each for each in found if system in (None, each.operator)), key=lambda each: each.number)


def _texts(records: Sequence[InvoicesIssued]) -> set[str]:
    return {each.model_dump_json() for each in _documents([records])}


def _plan_of(invoices: Sequence[Invoice]) -> str:
    return hashlib.sha256("\n".join(each.model_dump_json() for each in invoices).encode()).hexdigest()[:16]


def _in_order(records: Records, site: str) -> list[Invoice]:
    return [each for record in records.get(site, ()) for each in record.invoices]


class _Drawing:
    def __init__(self, home: Home, order: Order, issuer: Issuer, day: date) -> None:
        self._home, self._order, self._month = home, order, order.month.text
        self._issuer, self._day = issuer, day
        floor = home.caught_up(needs_worker=not order.dry_run, evaluated=False)
        source, terms = home.source(order.month, floor), home.ledger.terms(self._month)
        order.scope.check(source.plan)
        self._network = source.plan.network
        outcomes = (each for each in walk(source, terms, order.scope) if isinstance(each, SiteOutcome))
        self._changed = {each.ean: each.pending for each in outcomes if each.last and (each.pending or each.fault)}
        """The sites whose input is no longer that of their last issue, with the correction that is pending."""

    def issue(self, sent: set[str]) -> Invoiced:
        """Another run may get to a number first. Then what this one drew does not count, and it looks again.

        `sent` has the documents that the run has offered to the ledger, in this attempt or an earlier one.
        """
        home, plan = self._home, self._order.plan
        for _ in range(_ROUNDS):
            invoiced, records = self._draw(home.ledger)
            if plan is not None and not sent and plan != _plan_of(_documents([records])):
                raise Refusal(Sentence("invoice_plan_stale", plan=plan))
            if plan is not None and sent and not _texts(records) <= sent:
                invoiced.held |= {each.invoices[0].site: (Sentence("invoice_plan_overtaken"),) for each in records}
                records = []
            if records and not self._order.dry_run:
                home.append([ledger_message(record, record.invoices[0].site) for record in records])
                home.ledger_applied(forwarded=False)
                sent.update(_texts(records))
                continue
            counted = [each for each in invoiced.invoices if sent and each.model_dump_json() in sent]
            invoiced.new = _documents([records]) or counted
            invoiced.plan = _plan_of(invoiced.new)
            invoiced.notes += _lacking(invoiced.new)
            if repriced := _repriced(invoiced.new) if self._order.dry_run else ():
                invoiced.notes.append(Sentence("invoice_repriced", numbers=_some_of(repriced)))
            return invoiced
        raise Failure(Sentence("invoice_overtaken"))

    def _draw(self, ledger: Ledger) -> tuple[Invoiced, list[InvoicesIssued]]:
        """What stands, and the records that are due."""
        month, records = self._month, ledger.invoices(self._month)
        histories = {site: ledger.history(month, site) for site in ledger.issued_sites(month)}
        if not histories:
            raise Refusal(Sentence("invoice_nothing_issued", month=month))
        for site, own in records.items():
            if own[-1].invoices[-1].revision > len(histories.get(site, ())):
                raise Unavailable(Sentence("operations:redis_lost_data"))
        run = Invoicing(self._issuer, self._system(records), self._day, shipped_taxes(), self._cap(ledger))
        before = [ledger.invoices(self._order.month.plus(back).text) for back in range(-_MONTHS_TO_COMPARE, 0)]
        invoiced, due = Invoiced(_documents(records.values(), run.system)), list[InvoicesIssued]()
        serial, oversight = self._last_serial(ledger, run), ledger.oversight(month)
        sites = self._sites(run.system, histories)
        for site in sites:
            earlier = [each for one in before for each in _in_order(one, site)]
            books = SiteBooks(self._network.sites.get(site), histories.get(site, ()), _in_order(records, site), earlier)
            try:
                if not books.revisions:
                    raise Refusal(Sentence("invoice_not_issued", month=month))
                if not (documents := documents_due(books, run, serial)):
                    continue
                record = InvoicesIssued(after=len(records.get(site, ())), invoices=tuple(documents))
                if oversight.lock:
                    raise Refusal(Sentence("invoice_month_locked", month=month))
                if oversight.hold_on(site):
                    raise Refusal(Sentence("invoice_site_held"))
                if site in self._changed and _bears_on_entry(self._changed[site]):
                    raise Refusal(Sentence("invoice_entry_changed"))
                if _repriced(documents) and not self._order.dry_run and self._order.plan is None:
                    raise Refusal(Sentence("invoice_supply_changed", total=total_czk(d.total for d in documents)))
                if len(ledger_message(record, site).value) > MAX_MESSAGE_BYTES - 1_000:
                    raise Refusal(Sentence("invoice_too_large"))
            except Refusal as refusal:
                invoiced.held[site] = tuple(problem.cause for problem in refusal.problems)
            else:
                due.append(record)
                serial += len(documents)
        latest = (histories[site][-1] for site in sites if site not in invoiced.held)
        invoiced.notes += _unowned(statement for statement in latest if statement.operator == run.system)
        if passed_by := self._passed_by(run.system, sites):
            invoiced.notes.append(Sentence("invoice_passed_by", system=run.system, sites=_some_of(passed_by)))
        if changed := [site for site in sites if site in self._changed and site not in invoiced.held]:
            invoiced.notes.append(Sentence("invoice_input_changed", sites=_some_of(changed)))
        return invoiced, due

    def _has_customers(self, site: str) -> bool:
        entry, month = self._network.sites[site], self._order.month
        is_billed = any(self._network.days_of(site).within(feed) for feed in entry.feeds)
        return is_billed and bool(tenancies(entry.customers, month.first_day, month.last_day))

    def _system(self, records: Records) -> str:
        """The one that bills customers, where the user names none."""
        network, named = self._network, self._order.scope.issuer
        systems = {network.operator_of(site) for site in network.sites if self._has_customers(site)}
        systems |= {each.operator for each in _documents(records.values())}
        if not (systems := {system for system in systems if named in (None, system)}):
            if named:
                raise Refusal(Sentence("invoice_no_customers_of", system=named, month=self._month))
            raise Refusal(Sentence("invoice_no_customers", month=self._month))
        if len(systems) > 1:
            raise Refusal(Sentence("invoice_several_systems", systems=tuple(sorted(systems))))
        return systems.pop()

    def _sites(self, system: str, histories: Mapping[str, Sequence[Statement]]) -> list[str]:
        """Those that the system has billed, and those whose customers it is yet to."""
        network, wanted = self._network, self._order.scope.sites
        billed = {site for site, history in histories.items() if any(each.operator == system for each in history)}
        owed = {site for site in network.sites if network.operator_of(site) == system and self._has_customers(site)}
        return sorted(site for site in billed | owed if not wanted or site in wanted)

    def _passed_by(self, system: str, sites: Sequence[str]) -> list[str]:
        """Those with a customer, which an empty voltage or a wrong operator would keep from ever being invoiced."""
        network, month, wanted = self._network, self._order.month, self._order.scope.sites
        return [
            site
            for site in sorted(network.sites.keys() - {system, *sites})
            if (not wanted or site in wanted)
            and tenancies(network.sites[site].customers, month.first_day, month.last_day)
            and (not network.sites[site].feeds or network.operator_of(site) != system)
        ]

    def _cap(self, ledger: Ledger) -> Decimal | None:
        terms = ledger.terms(self._month)
        price = law_of(terms.book).distribution.national.prices.get(Item.RENEWABLES_CAP) if terms else None
        return price.value if price else None

    def _last_serial(self, ledger: Ledger, run: Invoicing) -> int:
        """A file is written after its record, so one that the ledger then does not know is from another ledger."""
        out = self._order.out
        written = max(serials_in(out, run.series), default=0) if out else 0
        counter = ledger.invoice_counter(run.series)
        if counter and counter.company_id != run.issuer.company_id:
            raise Refusal(Sentence("invoice_series_of_another", series=run.series, company_id=counter.company_id))
        if written > (serial := counter.serial if counter else 0):
            raise Refusal(Problem(Sentence("invoice_of_another_ledger", series=run.series), str(out)))
        return serial


def _bears_on_entry(pending: Statement | None) -> bool:
    """A document shows the rate and the breaker of the site's entry, so those must be what was billed."""
    return pending is None or "contract" in pending.causes


def _repriced(documents: Sequence[Invoice]) -> list[str]:
    """The numbers of the notes for another price of supply. No close has reviewed that, and it is easily a slip."""
    return [each.number for each in documents if "supply" in each.grounds]


def _some_of(sites: Sequence[str]) -> tuple[str, ...]:
    return *sites[:_SITES_NAMED], *(["…"] if len(sites) > _SITES_NAMED else [])


def _unowned(statements: Iterable[Statement]) -> Iterator[str]:
    amounts: defaultdict[str, list[Decimal]] = defaultdict(list)
    for statement in statements:
        for line in statement.lines:
            if line.amount and not line.customer:
                amounts[statement.site].append(line.amount)
    if amounts:
        sites = _some_of(list(amounts))
        yield Sentence("invoice_without_customer", amount=total_czk(map(total_czk, amounts.values())), sites=sites)


def _lacking(invoices: Sequence[Invoice]) -> Iterator[str]:
    """What decree 207/2021 asks for, and the issuer's entry does not give."""
    at_nn = next((each.issuer for each in invoices if each.point.connections), None)
    if at_nn and not (at_nn.phone or at_nn.fault_phone):
        yield Sentence("invoice_lacks_phone")
    if at_nn and not at_nn.premises:
        yield Sentence("invoice_lacks_premises")
    if any(line.code == Sale.SUPPLY and not each.issuer.energy_mix for each in invoices for line in each.lines):
        yield Sentence("invoice_lacks_energy_mix")
