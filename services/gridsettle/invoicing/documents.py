"""The documents that a site-month is due: each customer's part of each revision, less what they were invoiced."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from itertools import combinations

from gridsettle.invoicing.parties import buyer_of, is_another_person
from gridsettle.invoicing.parts import Holding, Part, Sale, drawn_kwh, holdings_of, part_of
from gridsettle.invoicing.taxes import Taxes, vat_of
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.invoices import NUMBER_DIGITS, Ground, Invoice, Issuer, Original
from gridsettle_contracts.messages.lines import Line
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.money import total_czk

_YEARS_TO_CORRECT = 7


@dataclass(frozen=True)
class Invoicing:
    """What is the same for all the documents of one run."""

    issuer: Issuer
    system: str
    """The issuer's own. Only statements that it bills are invoiced."""
    day: date
    taxes: Taxes
    renewables_cap: Decimal | None = None
    """Kč/MWh, from the month's price book."""

    @property
    def series(self) -> str:
        return f"{self.issuer.series or ''}{self.day.year}"

    @property
    def vat_percent(self) -> Decimal | None:
        return self.taxes.vat_on(self.day) if self.issuer.charges_vat else None


@dataclass(frozen=True)
class SiteBooks:
    """A site's month as it stands. Each sequence is oldest first."""

    entry: Site | None
    revisions: Sequence[Statement]
    invoiced: Sequence[Invoice] = ()
    earlier: Sequence[Invoice] = ()
    """The site's documents of the months before."""


def documents_due(books: SiteBooks, run: Invoicing, last_serial: int) -> list[Invoice]:
    """Numbered on from `last_serial`. A `Refusal` says why the site can have none now."""
    standing = {each.customer: each for each in books.invoiced if each.operator == run.system}
    reached = max((each.revision for each in standing.values()), default=0)
    latest, due = books.revisions[-1], list[Invoice]()
    for statement in [each for each in books.revisions[:-1] if (each.revision or 0) > reached] + [latest]:
        holdings = holdings_of(statement, books.entry) if statement.operator == run.system else []
        if holdings is None and statement is latest:
            raise Refusal(Sentence("invoice_customers_changed", statement=statement.id))
        if holdings is None:  # a later revision has mended them, so nobody is billed who is known to be wrong
            continue
        if shared := _shared_key(holdings):
            if statement is latest:
                raise Refusal(Sentence("invoice_shared_id", customer=shared))
            continue
        for customer, part in _moves(standing, _parts(books, statement, holdings, run)):
            serial = last_serial + len(due) + 1
            if document := _document(books, statement, customer, part, standing.get(customer), run, serial):
                standing[customer] = _permitted(document)
                due.append(document)
    return due


def _shared_key(holdings: Sequence[Holding]) -> str | None:
    """That of two people, as a copied row leaves it. The later one would be invoiced for the days of both."""
    for (_, one), (_, other) in combinations(holdings, 2):
        if one.key == other.key and (one.name != other.name or is_another_person(buyer_of(one), buyer_of(other))):
            return one.key
    return None


def _parts(books: SiteBooks, statement: Statement, holdings: Sequence[Holding], run: Invoicing) -> dict[str, Part]:
    if books.entry is None:
        return {}
    by_customer: dict[str, list[Holding]] = {}
    for holding in holdings:
        by_customer.setdefault(holding.days.customer, []).append(holding)
    return {
        customer: part_of(statement, books.entry, own, run.taxes, run.renewables_cap, books.earlier)
        for customer, own in by_customer.items()
    }


def _moves(standing: dict[str, Invoice], parts: dict[str, Part]) -> list[tuple[str, Part | None]]:
    """First each customer who is to be credited in full, and then each one's part."""
    wrong = [
        (customer, None)
        for customer, last in standing.items()
        if customer not in parts or is_another_person(last.buyer, parts[customer].buyer)
    ]
    return [*wrong, *parts.items()]


def _document(
    books: SiteBooks,
    statement: Statement,
    customer: str,
    part: Part | None,
    last: Invoice | None,
    run: Invoicing,
    serial: int,
) -> Invoice | None:
    """(§ 42(7), § 45(1)) A note keeps its invoice's rate, and is for the difference of the bases and of the taxes."""
    before = last if last and last.lines else None
    now = part or (before and Part(before.buyer, before.reference, before.point, ()))
    base_before, base = _base(before.lines if before else ()), _base(now.lines if now else ())
    if now is None or base == base_before:
        return None
    percent = before.vat_percent if before else run.vat_percent
    net, vat = base - base_before, vat_of(base, percent) - vat_of(base_before, percent)
    return Invoice(
        series=run.series,
        serial=serial,
        type="invoice" if before is None else "credit_note" if net < 0 else "debit_note",
        day=run.day,
        due_day=run.day + timedelta(days=run.issuer.due_days),
        issuer=run.issuer,
        customer=customer,
        buyer=now.buyer,
        reference=now.reference,
        site=statement.site,
        month=statement.month,
        revision=statement.revision or 0,
        operator=run.system,
        price_book=statement.price_book,
        corrects=before and (before.corrects or Original(number=before.number, day=before.day)),
        grounds=_grounds(before, part, books.revisions[before.revision : statement.revision]) if before else (),
        point=now.point,
        lines=now.lines,
        lines_before=before.lines if before else (),
        vat_percent=percent,
        net=net,
        vat=vat,
        total=net + vat,
    )


def _base(lines: Iterable[Line]) -> Decimal:
    """(§ 36(3)(a)) It includes the electricity tax."""
    return total_czk(line.amount for line in lines)


def _grounds(before: Invoice, part: Part | None, since: Sequence[Statement]) -> tuple[Ground, ...]:
    if part is None:
        return ("not_billed",) if since and not since[-1].feeds else ("customer",)
    grounds: list[Ground] = [cause for statement in since for cause in statement.causes]
    # With no energy there is no line for its price, which is no change of that price.
    codes = tuple(Sale) if drawn_kwh(before.point) and drawn_kwh(part.point) else (Sale.SUPPLY_FIXED,)
    if not grounds or _prices(before.lines, codes) != _prices(part.lines, codes):
        grounds.append("supply")
    return tuple(dict.fromkeys(grounds))


def _prices(lines: Iterable[Line], codes: Sequence[Sale]) -> set[tuple[str, Decimal]]:
    return {(line.code, line.unit_price) for line in lines if line.code in codes}


def _permitted(document: Invoice) -> Invoice:
    day, last_day, original = document.day, document.point.parts[-1].last_day, document.corrects
    if len(document.number) > NUMBER_DIGITS:
        raise Refusal(Sentence("invoice_series_full", series=document.series))
    if day < last_day:
        raise Refusal(Sentence("invoice_before_period_end", day=str(day), last_day=str(last_day)))
    if original and day < original.day:
        raise Refusal(Sentence("invoice_before_original", day=str(day), number=original.number, of=str(original.day)))
    if original and day.year > original.day.year + _YEARS_TO_CORRECT:  # § 42(8)
        raise Refusal(Sentence("invoice_too_old", number=original.number, of=str(original.day)))
    return document
