"""A table of what an operator billed."""

import re
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cache
from pathlib import Path

from gridsettle.analysis.invoices.columns import invoice_table
from gridsettle.reports.wording.language import language
from gridsettle.typed_input.tables import Cell, Row, parse_month, parse_number
from gridsettle.typed_input.text import is_total, key_of, quoted
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.money import to_czk
from gridsettle_tariffs.electricity.charges import Charge, traits_of

_PRICE_FOR = re.compile(r"^(mesicni_|slozka_)?(cen[ay]|platba|(cenova_)?prirazka)_(za|na)_")
_NUMBERING = re.compile(r"^[0-9]{1,2}[.)] |\([0-9]+(\.[0-9]{1,2})+\)")
"""An item's number, or a clause."""
_FEED = re.compile(r"_((na_)?(hladin[ae]_)?(vvn|vn|nn)|(hlavni|zalozni)_vedeni|(main|backup)_line)(?=_|$)")
_CURRENCY = re.compile(r"\s*(,-)?\s*(Kč|CZK)?$", re.IGNORECASE)
_LARGEST_CZK = Decimal(10) ** 13
_STEM_LETTERS = 5
"""Letters of a word that tell it from others, whatever its Czech case."""


@dataclass(frozen=True)
class Billed:
    row: int
    site: str | None
    """None if the table names no sites."""
    code: str | None
    """None if the charge is none of ours."""
    label: str
    amount: Decimal


@dataclass
class Invoice:
    file: str
    rows: list[Billed] = field(default_factory=list)
    of_other_months: int = 0
    notes: list[str] = field(default_factory=list)
    """They name the numbers that were not read."""


def read_invoice(path: Path, month: Month) -> Invoice:
    table, labels, amount = invoice_table(path)
    invoice, has_sites = Invoice(table.file), "site" in table.columns
    totals = list(table.passed_over)

    def take(row: Row) -> None:
        texts = [row[column].text for column in labels]
        label = max(texts, key=len)
        code = next(filter(None, (code_of(text, month) for text in texts)), None)
        if code is None and (is_total(label) or not row[amount]):
            if row[amount]:
                totals.append(row.number)
            return
        if row["month"] and row["month"].parsed(lambda text: parse_month(text.strip('="'))) != month:
            invoice.of_other_months += 1
            return
        site = row["site"].ean() if has_sites and (code or row["site"]) else None
        invoice.rows.append(Billed(row.number, site, code, label, _amount(row[amount])))

    table.parse(take)
    if not any(row.code for row in invoice.rows):
        found = Sentence("analysis:first", label=quoted(invoice.rows[0].label)) if invoice.rows else ""
        remedy = Sentence("analysis:name_each_code")
        raise Refusal(Problem(Sentence("analysis:no_row_names", month=month, found=found), table.file, remedy=remedy))
    used = [*labels, amount, "site", "month"]
    invoice.notes = replace(table, passed_over=tuple(sorted(totals))).unread_notes(used)
    return invoice


def code_of(label: str, month: Month) -> str | None:
    """A line's code, from the code itself or its English or Czech name.

    The label may also name the month. One that names another is not guessed at, since it may correct that month.
    """
    year, number = month.text.split("-")
    this_month = rf"\b(0?{int(number)}[/.]{year}|{month.text})\b"
    return _codes().get(_stems(re.sub(this_month, " ", _NUMBERING.sub(" ", label[:200]))))


@cache
def _codes() -> dict[str, str]:
    names = {
        code: [code, name, language("cs").word("code", code)] for code, name in language("en").words["code"].items()
    }
    del names[Charge.STORAGE_EXEMPTION]
    return {_stems(name): code for code in names for name in (*names[code], *traits_of(code).also_called)}


def _stems(label: str) -> str:
    """`Cena za roční rezervovanou kapacitu` and `Roční rezervovaná kapacita` are the same."""
    name = _FEED.sub("", _PRICE_FOR.sub("", key_of(label)))
    return "_".join(word[:_STEM_LETTERS] for word in name.split("_"))


def _amount(cell: Cell) -> Decimal:
    amount = cell.parsed(lambda text: parse_number(_CURRENCY.sub("", text[:80]), cell.row.numbers))
    if abs(amount) >= _LARGEST_CZK:
        raise cell.row.refusal(Sentence("analysis:amount_too_large", cell=quoted(cell.text)))
    return to_czk(amount)
