"""What a month gives to be sent on: reports, workbooks, statements and invoices."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from gridsettle.invoicing.files import files_of
from gridsettle.operations.desk.desk import Desk
from gridsettle.operations.discretion import NotFound
from gridsettle.operations.results import CsvDialect, Lang
from gridsettle.operations.watching import Watcher
from gridsettle.reports.output import CHECK, WORKBOOK
from gridsettle.settlement.report_revisions import ReportFile
from gridsettle.tokens import Grant
from gridsettle_contracts.messages.invoices import Invoice
from gridsettle_contracts.messages.receipts import KeptReceipt
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.months import Month


class Papers(NamedTuple):
    reports: list[tuple[Report, KeptReceipt | None]]
    invoices: list[Invoice]


def papers(desk: Desk, month: Month, grant: Grant, watcher: Watcher) -> Papers:
    with desk.books(watcher) as books:
        reports = [each for each in books.ledger.reports(month.text) if grant.covers(each.sender, each.recipient)]
        receipts = books.ledger.receipts([report.id for report in reports])
        records = books.ledger.invoices(month.text).values() if grant.holder else ()  # the API gives no customers
    invoices = sorted((each for own in records for record in own for each in record.invoices), key=lambda i: i.number)
    return Papers([(each, receipts.get(each.id)) for each in reports], invoices)


def one_file(desk: Desk, month: Month, name: str, lang: Lang, grant: Grant, watcher: Watcher) -> ReportFile:
    """An issued report, or a file of an invoice."""
    found = papers(desk, month, grant, watcher)
    if report := next((each for each, _ in found.reports if each.file == name), None):
        with desk.books(watcher) as books:
            return ReportFile(name, books.ledger.report_content(report))
    if found.invoices and (content := files_of(found.invoices, _dialect(lang)).get(name)):
        return ReportFile(name, content())
    raise NotFound


def workbook(desk: Desk, month: Month, lang: Lang, watcher: Watcher) -> ReportFile:
    with _exported(desk, month, lang, watcher, html=False) as out:
        return ReportFile(f"statements-{month}.xlsx", (out / WORKBOOK).read_bytes())


def bundle(desk: Desk, month: Month, lang: Lang, grant: Grant, watcher: Watcher) -> ReportFile:
    """All that `export` and `invoice` write, as one ZIP."""
    packed, found = io.BytesIO(), papers(desk, month, grant, watcher)
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        with _exported(desk, month, lang, watcher, html=True) as out:
            for path in sorted(filter(Path.is_file, out.rglob("*")), key=lambda path: (CHECK in path.parts, path)):
                archive.write(path, path.relative_to(out))
        for name, content in files_of(found.invoices, _dialect(lang)).items() if found.invoices else ():
            archive.writestr(f"invoices/{name}", content())
        for report, receipt in found.reports:
            if receipt:
                archive.writestr(f"receipts/{report.file}.json", receipt.model_dump_json())
    return ReportFile(f"gridsettle-{month}.zip", packed.getvalue())


@contextmanager
def _exported(desk: Desk, month: Month, lang: Lang, watcher: Watcher, *, html: bool) -> Iterator[Path]:
    with TemporaryDirectory(prefix="gridsettle-export-") as out:
        with desk.workspace(watcher) as workspace:
            workspace.export(month, out=out, html=html, xlsx=True, lang=lang, csv_dialect=_dialect(lang))
        yield Path(out)


def _dialect(lang: Lang) -> CsvDialect:
    return "cs" if lang == "cs" else "standard"
