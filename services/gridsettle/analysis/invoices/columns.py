"""Which columns of an invoice name the charges, and which one has their amounts without VAT."""

import re
from pathlib import Path
from typing import NamedTuple

from gridsettle.typed_input.opening import open_sheets, refusing_unreadable
from gridsettle.typed_input.sheets import Sheet
from gridsettle.typed_input.tables import Table, table_of
from gridsettle.typed_input.text import key_of, quoted
from gridsettle_contracts.errors import Problem, Refusal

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
_NAME_IT = "Head the column of amounts without VAT `amount` or `Částka bez DPH`."


class InvoiceTable(NamedTuple):
    table: Table
    labels: list[str]
    amount: str


def invoice_table(path: Path) -> InvoiceTable:
    with refusing_unreadable(str(path)):
        found = [table for sheet in open_sheets(path, str(path)) if (table := _in_sheet(sheet))]
    if len(found) > 1:
        raise Refusal(Problem("several sheets hold such a table", str(path), remedy="Keep one of them."))
    if not found:
        remedy = f"Head the charges `charge` or `Položka`. {_NAME_IT}"
        raise Refusal(Problem("no row has headings for both the charges and their amounts", str(path), remedy=remedy))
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
        cause = f"the amounts could be under {' or '.join(map(quoted, candidates))}"
        raise Refusal(Problem(cause, file, row, "Keep only the one with each row's amount without VAT."))
    if not net and headed(_SUM) and headed(_VAT):
        raise Refusal(Problem(f"{quoted(candidates[0])} may include the VAT beside it", file, row, _NAME_IT))
    return key_of(candidates[0]) if candidates else None
