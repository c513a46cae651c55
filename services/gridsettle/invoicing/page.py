"""A document as one self-contained Czech page that prints on A4."""

import re
from functools import cache

import segno
from jinja2 import Environment, PackageLoader, StrictUndefined
from stdnum import iban

from gridsettle.invoicing import rows
from gridsettle.invoicing.overview import overview
from gridsettle.invoicing.parties import domestic_account
from gridsettle.invoicing.parts import drawn_kwh
from gridsettle.invoicing.taxes import vat_of
from gridsettle.reports.html.statement import citation
from gridsettle.reports.wording import workings
from gridsettle_contracts.messages.invoices import Invoice
from gridsettle_contracts.months import Month
from gridsettle_tariffs.billing.money import total_czk

_MOST_IN_A_CODE_CZK = 10_000_000


def page(invoice: Invoice) -> bytes:
    words, code, own = rows.czech(), payment_code(invoice), rows.rows_of(invoice)
    bases = [total_czk(line.amount for line in lines) for lines in (invoice.lines_before, invoice.lines)]
    sells = any(row.is_sale for row in own)
    html = (
        _templates()
        .get_template("invoice.html")
        .render(
            invoice=invoice,
            issuer=invoice.issuer,
            point=invoice.point,
            rows=own,
            sells=sells,
            title=rows.title_of(invoice),
            period=rows.period_of(invoice),
            grounds=rows.grounds_of(invoice),
            book=citation(invoice.price_book, words),
            other_books=_other_books(invoice, own),
            drawn_kwh=drawn_kwh(invoice.point),
            sums=[(base, vat_of(base, invoice.vat_percent)) for base in bases],
            overview=overview(invoice) if sells and invoice.point.connections and invoice.lines else (),
            account=domestic_account(invoice.issuer.iban),
            iban=iban.format(invoice.issuer.iban),
            qr=code and segno.make_qr(code, error="M", boost_error=False).svg_inline(omitsize=True, border=4),
        )
    )
    return html.encode()


def _other_books(invoice: Invoice, own: list[rows.Row]) -> list[str]:
    """The rates at NN are in a decree of their own, whose number begins their lines' clause."""
    cited = (re.match(r"[0-9]+/[0-9]{4}", row.line.clause) for row in own if not row.is_sale)
    return sorted({found[0] for found in cited if found and found[0] not in invoice.price_book})


def payment_code(invoice: Invoice) -> str | None:
    """QR Platba, in the banks' Short Payment Descriptor 1.0. Its amount has at most ten characters."""
    if not 0 < invoice.total < _MOST_IN_A_CODE_CZK:
        return None
    payment = f"ACC:{invoice.issuer.iban}*AM:{invoice.total:.2f}*CC:CZK*DT:{invoice.due_day:%Y%m%d}"
    return f"SPD*1.0*{payment}*MSG:ELEKTRINA {invoice.month}*X-VS:{invoice.number}"


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=PackageLoader("gridsettle.invoicing"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    templates.globals.update(words=rows.czech(), workings=workings, month_of=Month.parse, total_czk=total_czk)
    return templates
