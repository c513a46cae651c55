"""What `advise` prints for a site at NN."""

from gridsettle.analysis.booking.nn_rates import RateAdvice
from gridsettle.cli.terminal import czk, print_table, tell
from gridsettle.cli.views.statements import print_paragraph, site_heading, tell_reasons


def print_rate_advice(advice: RateAdvice) -> None:
    first, last, paid_czk = min(advice.drafts), max(advice.drafts), advice.paid_czk
    heading = site_heading(advice.drafts[last].statement)
    print_paragraph(f"{heading}, {len(advice.drafts)} month(s) from {first} to {last}")
    print_paragraph("Each amount is the site's whole statement on that rate, in Kč without VAT.")
    print()
    rows = [("As it is", "not priced" if paid_czk is None else czk(paid_czk), "", "")]
    for rate, cost_czk, why_not in advice.rates:
        against = czk(cost_czk - paid_czk, "+") if cost_czk is not None and paid_czk not in (None, cost_czk) else ""
        rows.append((rate, "not priced" if cost_czk is None else czk(cost_czk), against, why_not))
    print_table(("Rate", "Cost", "Against as it is", ""), rows, right=(1, 2))
    print()
    print_paragraph(
        "gridsettle does not know each rate's conditions, so the site may not be entitled to a cheaper one. Nor does "
        "it know their hours of the low tariff: each rate is priced with the same two parts of the energy. Ask the "
        "operator before you change."
    )
    tell(f"Left out {month}: {why}" for month, why in advice.left_out.items())
    tell_reasons("Provisional:", {m.text: [n.text for n in d.holds] for m, d in advice.drafts.items() if d.holds})
