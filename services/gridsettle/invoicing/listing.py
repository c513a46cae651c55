"""invoices.csv: one row for each document, for the accounts. A credit note's amounts are negative."""

from collections.abc import Iterable

from gridsettle.invoicing.parts import Sale, drawn_kwh
from gridsettle.invoicing.rows import rows_of
from gridsettle.reports.charges_csv import Cell, csv_of
from gridsettle_contracts.messages.invoices import Invoice
from gridsettle_tariffs.billing.money import total_czk

LISTING = "invoices.csv"
COLUMNS = (
    *("number", "type", "corrects", "date", "due_date", "variable_symbol"),
    *("customer", "name", "company_id", "vat_id", "email", "reference"),
    *("site", "month", "statement", "first_day", "last_day", "import_kwh"),
    *("regulated", "supply", "electricity_tax", "net", "vat_percent", "vat", "total"),
)


def _row(invoice: Invoice) -> tuple[Cell, ...]:
    buyer, parts, rows = invoice.buyer, invoice.point.parts, rows_of(invoice)
    sold = total_czk(row.difference for row in rows if row.is_sale)
    tax = total_czk(row.difference for row in rows if row.line.code == Sale.ELECTRICITY_TAX)
    return (
        *(invoice.number, invoice.type, invoice.corrects.number if invoice.corrects else None),
        *(str(invoice.day), str(invoice.due_day), invoice.number),
        *(invoice.customer, buyer.name, buyer.company_id, buyer.vat_id, buyer.email, invoice.reference),
        *(invoice.site, invoice.month, invoice.statement, str(parts[0].first_day), str(parts[-1].last_day)),
        drawn_kwh(invoice.point) if invoice.lines else 0,
        *(invoice.net - sold, sold - tax, tax, invoice.net, invoice.vat_percent, invoice.vat, invoice.total),
    )


def invoices_csv(invoices: Iterable[Invoice], dialect: str = "standard") -> bytes:
    return csv_of(COLUMNS, map(_row, invoices), dialect)
