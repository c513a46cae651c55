"""A table of what an operator billed."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from pathlib import Path

from gridsettle.readers.tables import Cell, Row, parse_month, parse_number, read_table
from gridsettle.readers.words import is_total, key_of, quoted
from gridsettle.reports.language import language
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.months import Month
from gridsettle_tariffs.billing.money import to_czk

_HEADINGS = {
    "code": ("kód", "kód položky"),
    "charge": ("položka", "název položky", "popis", "item", "description"),
    "amount": (
        *("částka", "částka Kč", "částka bez DPH", "částka bez DPH Kč", "částka Kč bez DPH"),
        *("celkem", "celkem Kč", "celkem bez DPH", "celkem bez DPH Kč", "celkem Kč bez DPH", "cena celkem"),
        *("cena celkem Kč", "amount Kč", "amount CZK"),
    ),
    "site": ("EAN", "site EAN", "EAN OPM", "EAN předávacího místa", "EAN odběrného místa"),
    "month": ("měsíc",),
}
_OTHER_NAMES = {
    "capacity_annual": ("rezervovaná kapacita roční", "roční RK"),
    "capacity_monthly": ("rezervovaná kapacita měsíční", "měsíční RK"),
    "capacity_overrun": ("překročení RK",),
    "input_overrun": ("překročení RP",),
    "network_use": ("použití sítě",),
    "single_part": ("jednosložková cena",),
    "power_factor": ("účiník",),
    "reactive_supply": ("dodávka jalové energie", "jalová dodávka"),
    "renewables": ("POZE", "podpora POZE", "podpora elektřiny z podporovaných zdrojů energie"),
    "non_network": (
        *("nesíťová infrastruktura", "zúčtování odchylek", "administrace podpory", "datové centrum"),
        "poplatek na činnost ERÚ",
    ),
}
_PRICE_FOR = re.compile(r"^(mesicni_)?(cena|platba)_za_")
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


def read_invoice(path: Path, month: Month) -> Invoice:
    aliases = {heading: column for column, headings in _HEADINGS.items() for heading in headings}
    table = read_table(path, ["amount"], ["site", "month", "code", "charge"], aliases)
    if not {"code", "charge"} & set(table.columns):
        raise Refusal(
            Problem("no column names the charges", table.file, table.header_row, "Head it `code` or `charge`.")
        )
    invoice, has_sites = Invoice(table.file), "site" in table.columns

    def take(row: Row) -> None:
        label = row["charge"].text or row["code"].text
        code = code_of(row["code"].text) or code_of(row["charge"].text)
        if code is None and (is_total(label) or not row["amount"]):
            return
        if row["month"] and row["month"].parsed(lambda text: parse_month(text.strip('="'))) != month:
            invoice.of_other_months += 1
            return
        site = row["site"].ean() if has_sites and (code or row["site"]) else None
        invoice.rows.append(Billed(row.number, site, code, label, _amount(row["amount"])))

    table.parse(take)
    if not any(row.code for row in invoice.rows):
        found = f"; the first is {quoted(invoice.rows[0].label)}" if invoice.rows else ""
        remedy = "Name each by its code, such as network_use, or as a page does, such as Použití sítí."
        raise Refusal(Problem(f"no row for {month} names a regulated charge{found}", table.file, remedy=remedy))
    return invoice


def code_of(label: str) -> str | None:
    """A line's code, from the code itself or its English or Czech name."""
    return _codes().get(_stems(label))


@cache
def _codes() -> dict[str, str]:
    names = {
        code: [code, name, language("cs").word("code", code)] for code, name in language("en").words["code"].items()
    }
    del names["storage_exemption"]
    return {_stems(name): code for code in names for name in (*names[code], *_OTHER_NAMES.get(code, ()))}


def _stems(label: str) -> str:
    """`Cena za roční rezervovanou kapacitu` and `Roční rezervovaná kapacita` are the same."""
    return "_".join(word[:_STEM_LETTERS] for word in _PRICE_FOR.sub("", key_of(label[:200])).split("_"))


def _amount(cell: Cell) -> Decimal:
    amount = cell.parsed(lambda text: parse_number(_CURRENCY.sub("", text[:80]), cell.row.numbers))
    if abs(amount) >= _LARGEST_CZK:
        raise cell.row.refusal(f"amount: {quoted(cell.text)} is too large for an amount in Kč")
    return to_czk(amount)
