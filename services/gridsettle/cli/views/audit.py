"""What `audit` prints."""

import json
from decimal import Decimal

from gridsettle.analysis.invoices.audit import Audit, Comparison, SiteAudit
from gridsettle.analysis.invoices.reading import Invoice
from gridsettle.cli.terminal import czk, print_table, say, tell, words
from gridsettle.cli.views.statements import print_paragraph, site_heading, tell_reasons
from gridsettle.typed_input.text import quoted
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence, chained, joined
from gridsettle_contracts.values import plain
from gridsettle_tariffs.billing.money import total_czk


def print_audit(audit: Audit, invoice: Invoice, *, as_json: bool) -> None:
    if as_json:
        for site in audit.sites:
            print(json.dumps(_record(site), default=plain, ensure_ascii=False))
    else:
        for site in audit.sites:
            _print_site(site)
        say(_verdict(audit))
    tell(
        Sentence("views:row_czk_not", file=invoice.file, row=row.row, label=quoted(row.label), amount=czk(row.amount))
        for row in audit.not_compared
    )
    if audit.not_compared and any(each.billed is None and each.ours for s in audit.sites for each in s.comparisons):
        tell([Sentence("views:if_such_row")])
    if invoice.of_other_months:
        tell([Sentence("views:row_other_months", file=invoice.file, of_other_months=invoice.of_other_months)])
    drafts = {site.draft.statement.site: site.draft for site in audit.sites}
    tell_reasons(
        Sentence("views:our_figures_provisional"), {e: [n.text for n in d.holds] for e, d in drafts.items() if d.holds}
    )
    warnings = {ean: [n.text for n in draft.notices if n not in draft.holds] for ean, draft in drafts.items()}
    tell_reasons(Sentence("views:warning"), {ean: texts for ean, texts in warnings.items() if texts})


def _print_site(site: SiteAudit) -> None:
    statement = site.draft.statement
    print_paragraph(chained(site_heading(statement), ", ", Month.parse(statement.month)))
    rows = [
        (words().word("code", each.code), _amount(each.billed), _amount(each.ours), _difference(each.difference))
        for each in site.comparisons
    ]
    rows.append(
        (Sentence("views:total"), czk(site.billed), czk(statement.total), _difference(site.billed - statement.total))
    )
    print_table(
        (
            Sentence("views:charge"),
            Sentence("views:billed_czk"),
            Sentence("views:ours_czk"),
            Sentence("views:difference"),
        ),
        rows,
        right=(1, 2, 3),
    )
    print()
    if differing := [each for each in site.comparisons if not each.agrees]:
        for each in differing:
            print_paragraph(chained(words().word("code", each.code), ": ", _why(each, site)))
        print()


def _why(comparison: Comparison, site: SiteAudit) -> str:
    if comparison.causes:
        causes = joined(Sentence("views:and"), (each.text for each in comparison.causes))
        return Sentence("views:likely_gives_billed", causes=causes)
    if comparison.billed is None:
        return Sentence("views:no_row_invoice")
    reasons = [chained(e.reason, f" ({e.clause})") for e in site.draft.result.not_charged if e.code == comparison.code]
    if comparison.ours is None:
        return joined(" ", [Sentence("views:no_known_cause"), *dict.fromkeys(reasons)])
    return Sentence("views:no_known_cause_fits")


def _verdict(audit: Audit) -> str:
    comparisons = [each for site in audit.sites for each in site.comparisons]
    differing = [each for each in comparisons if not each.agrees]
    if not differing:
        return Sentence("views:all_charge_agree", count=len(comparisons))
    net_czk = total_czk(each.difference for each in comparisons)
    gap = czk(abs(net_czk))
    net = (
        Sentence("views:czk_above_ours", gap=gap)
        if net_czk > 0
        else Sentence("views:czk_below_ours", gap=gap)
        if net_czk
        else Sentence("views:same_total")
    )
    return Sentence("views:charge_differ_invoice", count=len(differing), other_count=len(comparisons), net=net)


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
