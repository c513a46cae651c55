"""What `audit` prints."""

import json
from decimal import Decimal

from gridsettle.analysis.invoices.audit import Audit, Comparison, SiteAudit
from gridsettle.analysis.invoices.reading import Invoice
from gridsettle.cli.terminal import czk, print_table, tell
from gridsettle.cli.views.statements import print_paragraph, site_heading, tell_reasons
from gridsettle.reports.wording.language import language
from gridsettle.typed_input.text import quoted
from gridsettle_contracts.values import plain
from gridsettle_tariffs.billing.money import total_czk

_WORDS = language("en")


def print_audit(audit: Audit, invoice: Invoice, *, as_json: bool) -> None:
    if as_json:
        for site in audit.sites:
            print(json.dumps(_record(site), default=plain, ensure_ascii=False))
    else:
        for site in audit.sites:
            _print_site(site)
        print(_verdict(audit))
    tell(
        f"{invoice.file}, row {row.row}: {quoted(row.label)} ({czk(row.amount)} Kč) is not the name of a regulated "
        "charge, so it was not compared."
        for row in audit.not_compared
    )
    if audit.not_compared and any(each.billed is None and each.ours for s in audit.sites for each in s.comparisons):
        tell(["If such a row is one of the missing charges, give it the name that the table above has."])
    if invoice.of_other_months:
        tell([f"{invoice.file}: {invoice.of_other_months} row(s) of other months were not compared."])
    drafts = {site.draft.statement.site: site.draft for site in audit.sites}
    tell_reasons(
        "Our figures are provisional for", {e: [n.text for n in d.holds] for e, d in drafts.items() if d.holds}
    )
    warnings = {ean: [n.text for n in draft.notices if n not in draft.holds] for ean, draft in drafts.items()}
    tell_reasons("Warning for", {ean: texts for ean, texts in warnings.items() if texts})


def _print_site(site: SiteAudit) -> None:
    statement = site.draft.statement
    print_paragraph(f"{site_heading(statement)}, {statement.month}")
    rows = [
        (_WORDS.word("code", each.code), _amount(each.billed), _amount(each.ours), _difference(each.difference))
        for each in site.comparisons
    ]
    rows.append(("Total", czk(site.billed), czk(statement.total), _difference(site.billed - statement.total)))
    print_table(("Charge", "Billed Kč", "Ours Kč", "Difference"), rows, right=(1, 2, 3))
    print()
    if differing := [each for each in site.comparisons if not each.agrees]:
        for each in differing:
            print_paragraph(f"{_WORDS.word('code', each.code)}: {_why(each, site)}")
        print()


def _why(comparison: Comparison, site: SiteAudit) -> str:
    if comparison.causes:
        return f"likely {', and '.join(each.text for each in comparison.causes)}. That gives the billed amount."
    if comparison.billed is None:
        return "no row of the invoice names it."
    reasons = [f"{e.reason} ({e.clause})" for e in site.draft.result.not_charged if e.code == comparison.code]
    if comparison.ours is None:
        return " ".join(["no known cause fits, and we charge none.", *dict.fromkeys(reasons)])
    return "no known cause fits. `gridsettle explain` shows how our amount comes about."


def _verdict(audit: Audit) -> str:
    comparisons = [each for site in audit.sites for each in site.comparisons]
    differing = [each for each in comparisons if not each.agrees]
    if not differing:
        return f"All {len(comparisons)} charge(s) agree."
    net_czk = total_czk(each.difference for each in comparisons)
    net = f"is {czk(abs(net_czk))} Kč {'above' if net_czk > 0 else 'below'} ours" if net_czk else "has the same total"
    return f"{len(differing)} of {len(comparisons)} charge(s) differ. The invoice {net}, without VAT."


def _record(site: SiteAudit) -> dict[str, object]:
    statement = site.draft.statement
    lines = [{**vars(each), "causes": [cause.name for cause in each.causes]} for each in site.comparisons]
    return {
        "site": statement.site,
        "month": statement.month,
        "provisional": bool(site.draft.holds),
        "billed": site.billed,
        "ours": statement.total,
        "agrees": all(each.agrees for each in site.comparisons),
        "lines": lines,
    }


def _amount(amount: Decimal | None) -> str:
    return "-" if amount is None else czk(amount)


def _difference(amount: Decimal) -> str:
    return czk(amount, "+") if amount else ""
