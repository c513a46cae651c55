"""Which columns of an invoice name the charges, and which one has their amounts without VAT."""

import re
from pathlib import Path
from typing import NamedTuple

from gridsettle.typed_input.opening import open_sheets, refusing_unreadable
from gridsettle.typed_input.sheets import Sheet
from gridsettle.typed_input.tables import Table, table_of
from gridsettle.typed_input.text import key_of, quoted
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence, joined

_ALIASES = {
    **dict.fromkeys(("EAN", "site EAN", "EAN OPM", "EAN předávacího místa", "EAN odběrného místa"), "site"),
    "měsíc": "month",
}
_LABELS = (
    *("code", "kod", "kod_polozky", "charge", "polozka", "nazev_polozky", "popis", "popis_polozky"),
    *("item", "description", "nazev", "text"),
)
_CURRENCY = re.compile(r"_(v_)?(kc|czk)(?=_|$)")
_NET = re.compile(r"amount|(castka|celkem|cena_celkem|celkova_cena)_bez_dph|zaklad_(dane|dph)")
_SUM = re.compile(r"castka|celkem|cena_celkem|celkova_cena")
"""With or without VAT, as far as the heading says."""
_NET_PRICE = re.compile(r"cena_bez_dph")
"""The row's amount, unless another column has that: then it may be the unit price."""
_VAT = re.compile(r"(sazba_|castka_)?(dph|vat)(_[0-9]+)?")
_NAME_IT = Sentence("analysis:head_column_amounts")


class InvoiceTable(NamedTuple):
    table: Table
    labels: list[str]
    amount: str


def invoice_table(path: Path) -> InvoiceTable:
    with refusing_unreadable(str(path)):
        found = [table for sheet in open_sheets(path, str(path)) if (table := _in_sheet(sheet))]
    if len(found) > 1:
        raise Refusal(
            Problem(Sentence("analysis:several_sheets_hold"), str(path), remedy=Sentence("analysis:keep_one_them"))
        )
    if not found:
        remedy = Sentence("analysis:head_charges_charge", name_it=_NAME_IT)
        raise Refusal(Problem(Sentence("analysis:no_row_headings"), str(path), remedy=remedy))
    return found[0]


def _in_sheet(sheet: Sheet) -> InvoiceTable | None:
    for row, cells in enumerate(sheet.head, 1):
        labels = [label for label in _LABELS if label in map(key_of, cells)]
        amount = _amount_among(cells, sheet.file, row) if labels else None
        if amount and (table := table_of(sheet, [amount, *labels], _ALIASES)):
            return InvoiceTable(table, labels, amount)
    return None


def _amount_among(headings: list[str], file: str, row: int) -> str | None:
    def headed(pattern: re.Pattern[str]) -> list[str]:
        return [heading for heading in headings if pattern.fullmatch(_CURRENCY.sub("", key_of(heading)))]

    net = headed(_NET)
    candidates = net or [*headed(_SUM), *headed(_NET_PRICE)]
    if len(candidates) > 1:
        cause = Sentence(
            "analysis:amounts_could_under", candidates=joined(Sentence("text:or"), map(quoted, candidates))
        )
        raise Refusal(Problem(cause, file, row, Sentence("analysis:keep_only_one")))
    if not net and headed(_SUM) and headed(_VAT):
        raise Refusal(
            Problem(Sentence("analysis:may_include_vat", candidates=quoted(candidates[0])), file, row, _NAME_IT)
        )
    return key_of(candidates[0]) if candidates else None
