"""What `invoice` prints."""

from collections.abc import Sequence
from pathlib import Path

from gridsettle.cli.terminal import czk, print_table, printable, tell
from gridsettle.operations.invoice import Invoiced
from gridsettle_contracts.messages.invoices import Invoice
from gridsettle_tariffs.billing.money import total_czk


def print_invoiced(invoiced: Invoiced, out: Path | None, *, dry_run: bool) -> None:
    tell(invoiced.notes)
    if invoiced.new:
        print_documents(invoiced.new)
        total = czk(total_czk(each.total for each in invoiced.new))
        print(f"{'Would issue' if dry_run else 'Issued'} {_counted(invoiced.new)} for {total} Kč.")
    else:
        print("No new document was issued." if invoiced.held else "No new document is due.")
    if invoiced.invoices and not dry_run:
        print(f"{out} has the month's {_counted(invoiced.invoices)} and invoices.csv.")
    for site, causes in invoiced.held.items():
        print(printable(f"Not invoiced: {site}. {' '.join(causes)}"))


def print_documents(invoices: Sequence[Invoice]) -> None:
    rows = [
        (each.number, _type_of(each), each.buyer.name, each.site, czk(each.net), czk(each.vat), czk(each.total))
        for each in invoices
    ]
    print_table(("Number", "Type", "Customer", "Site", "Net Kč", "VAT Kč", "Total Kč"), rows, right=range(4, 7))


def _type_of(invoice: Invoice) -> str:
    return invoice.type.replace("_", " ") + (f" to {invoice.corrects.number}" if invoice.corrects else "")


def _counted(invoices: Sequence[Invoice]) -> str:
    return "1 document" if len(invoices) == 1 else f"{len(invoices)} documents"
