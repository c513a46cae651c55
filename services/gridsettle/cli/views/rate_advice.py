"""What `advise` prints for a site at NN."""

from gridsettle.analysis.booking.nn_rates import RateAdvice
from gridsettle.cli.terminal import czk, print_table, tell
from gridsettle.cli.views.statements import print_paragraph, site_heading, tell_reasons
from gridsettle_contracts.sentences.sentence import Sentence, chained


def print_rate_advice(advice: RateAdvice) -> None:
    first, last, paid_czk = min(advice.drafts), max(advice.drafts), advice.paid_czk
    heading = site_heading(advice.drafts[last].statement)
    print_paragraph(Sentence("views:month_from_2", heading=heading, count=len(advice.drafts), first=first, last=last))
    print_paragraph(Sentence("views:each_amount_site"))
    print()
    rows: list[tuple[str, ...]] = [
        (Sentence("views:as_it_is"), Sentence("views:not_priced") if paid_czk is None else czk(paid_czk), "", "")
    ]
    for rate, cost_czk, why_not in advice.rates:
        against = czk(cost_czk - paid_czk, "+") if cost_czk is not None and paid_czk not in (None, cost_czk) else ""
        rows.append((rate, Sentence("views:not_priced") if cost_czk is None else czk(cost_czk), against, why_not))
    print_table((Sentence("views:rate"), Sentence("views:cost"), Sentence("views:against"), ""), rows, right=(1, 2))
    print()
    print_paragraph(Sentence("views:gridsettle_does_not"))
    tell(Sentence("views:left_out", month=month, why=why) for month, why in advice.left_out.items())
    tell_reasons(
        Sentence("views:provisional_for"),
        {chained(m): [n.text for n in d.holds] for m, d in advice.drafts.items() if d.holds},
    )
