"""What `invoice` prints."""

from collections.abc import Sequence
from pathlib import Path

from gridsettle.cli.terminal import czk, print_table, say, tell
from gridsettle.operations.invoice import Invoiced
from gridsettle_contracts.messages.invoices import Invoice
from gridsettle_contracts.sentences.sentence import Sentence, chained, counted, joined
from gridsettle_tariffs.billing.money import total_czk


def print_invoiced(invoiced: Invoiced, out: Path | None, *, dry_run: bool) -> None:
    tell(invoiced.notes)
    if invoiced.new:
        print_documents(invoiced.new)
        total = czk(total_czk(each.total for each in invoiced.new))
        documents = _counted(invoiced.new)
        say(
            Sentence("views:would_issue_czk", documents=documents, total=total)
            if dry_run
            else Sentence("views:issued_czk", documents=documents, total=total)
        )
        if dry_run:
            say(Sentence("views:issue_exactly_put", plan=invoiced.plan))
    else:
        say(Sentence("views:no_new_document") if invoiced.held else Sentence("views:no_new_document_due"))
    if invoiced.invoices and not dry_run:
        say(Sentence("views:month_invoices_csv", out=out, counted=_counted(invoiced.invoices)))
    for site, causes in invoiced.held.items():
        say(Sentence("views:not_invoiced", site=site, causes=joined(" ", causes)))


def print_documents(invoices: Sequence[Invoice]) -> None:
    rows = [
        (each.number, _type_of(each), each.buyer.name, each.site, czk(each.net), czk(each.vat), czk(each.total))
        for each in invoices
    ]
    print_table(
        (
            Sentence("views:number"),
            Sentence("views:type"),
            Sentence("views:customer"),
            Sentence("views:site"),
            Sentence("views:net_czk"),
            Sentence("views:vat_czk"),
            Sentence("views:total_czk"),
        ),
        rows,
        right=range(4, 7),
    )


def _type_of(invoice: Invoice) -> str:
    corrected = Sentence("views:to_number", number=invoice.corrects.number) if invoice.corrects else ""
    return chained(Sentence(f"views:document.{invoice.type}"), corrected)


def _counted(invoices: Sequence[Invoice]) -> str:
    return counted(len(invoices), "document")
