"""Which of a folder's Parts 23 and 24 count."""

from gridsettle.readers.sites.from_yaml import Placed, latest
from gridsettle.settlement.inputs import Inputs
from gridsettle.typed_input.problems import Problems
from gridsettle_contracts.errors import Problem
from gridsettle_contracts.messages.sites import Site, in_month
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.sentences.sentence import Sentence


def standing_summaries(received: list[Placed[Summary]], inputs: Inputs, problems: Problems) -> list[Summary]:
    """The highest revision of each part, system and month."""
    sites = {site.ean: site for site in inputs.sites if isinstance(site, Site)}
    owners = {ean: site for site in sites.values() for ean in site.meter_eans()} | sites
    systems = {ean: ean for ean, site in sites.items() if site.role == "lds"}
    systems |= {operator.ean: operator.operator_id for operator in inputs.operators}

    def name_of(summary: Summary) -> str:
        listed = (in_month(owners[c.ean].operator, summary.month) for c in summary.columns if c.ean in owners)
        first = min((column.ean for column in summary.columns), default=None)
        system = systems.get(summary.system or "") or next(filter(None, listed), None) or summary.system or first
        return Sentence("summaries:part", part=summary.part, system=system, month=summary.month)

    named = []
    for placed in received:
        summary = placed.entry
        if summary.system is None and not summary.columns:
            system = next((o.ean for o in inputs.operators if f"-{o.operator_id}-" in placed.file), None)
            if system is None:
                remedy = Sentence("summaries:give_operator_ean")
                problems.add(Problem(Sentence("summaries:names_no_system"), placed.file, None, remedy))
                continue
            summary = summary.model_copy(update={"system": system})
        named.append(Placed(summary, placed.file))
    standing = latest(named, name_of, problems)
    inputs.notes += [
        Sentence("summaries:not_used_another", file=p.file) for p in named if not any(p is s for s in standing)
    ]
    return [placed.entry for placed in standing]
