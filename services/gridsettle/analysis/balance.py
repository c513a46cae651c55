"""An LDS's month as a whole: the energy that entered and left it, and its bill from above beside its bills below."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Decimal

from gridsettle.settlement.revisions import SiteOutcome
from gridsettle.settlement.terms import Terms
from gridsettle.settlement.walk import Scope, Source, walk
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Exact, Model, Said, trimmed
from gridsettle_tariffs.billing.money import EXACT, HALER, total_czk
from gridsettle_tariffs.electricity.inputs.network import Network
from gridsettle_tariffs.electricity.units import ZERO

_FEEDING_IN = ("producer_1", "producer_2", "storage")


class ChargeBalance(Model):
    code: str
    above: Exact | None
    """What the LDS is billed. Null if it has no statement here."""
    below: Exact
    """What it bills its sites."""


class SiteBalance(Model):
    site: str
    name: str
    import_kwh: Exact | None
    export_kwh: Exact | None
    total: Exact | None


class Balance(Model):
    """On the data as it is now. Money is in Kč without VAT, and a figure that is not known is null."""

    system: str
    name: str
    month: str
    from_above_kwh: Exact | None
    from_sites_kwh: Exact
    """What the sites inside it exported."""
    to_sites_kwh: Exact
    to_above_kwh: Exact
    losses_kwh: Exact | None
    """All that entered less all that left. It includes any use of the LDS's own that is no site."""
    losses_percent: Exact | None
    """Of all that entered."""
    above: Exact | None
    below: Exact
    difference: Exact | None
    """`below` less `above`."""
    charges: tuple[ChargeBalance, ...]
    sites: tuple[SiteBalance, ...]
    incomplete: dict[str, tuple[Said, ...]]
    """By site: why its figures may still change."""
    warnings: tuple[Said, ...]


def balances(
    source: Source, terms: Terms, systems: Sequence[str] = (), progress: Callable[[int, int], None] | None = None
) -> list[Balance]:
    """Of the LDSs named, or of every one that has a site inside it."""
    network = source.plan.network
    if others := [system for system in systems if not network.is_lds(system)]:
        raise Refusal(*(Sentence("balance_of_no_lds", site=ean, month=network.month.text) for ean in others))
    wanted = frozenset(systems or (ean for ean in network.sites if network.sites_inside(ean)))
    if not wanted:
        raise Refusal(Sentence("balance_without_lds", month=network.month.text))
    found = walk(source, terms, Scope(sites=wanted, systems=wanted), progress)
    outcomes = {outcome.ean: outcome for outcome in found if isinstance(outcome, SiteOutcome)}
    return [_balance(network, lds, outcomes) for lds in sorted(wanted)]


def _balance(network: Network, lds: str, outcomes: Mapping[str, SiteOutcome]) -> Balance:
    month, inside = network.month.text, network.sites_inside(lds)
    members = {ean: outcomes[ean] for ean in (lds, *inside) if ean in outcomes}
    statements = {ean: outcome.draft.statement for ean, outcome in members.items() if outcome.draft}
    own, *sites = (_figures(network.sites[ean], statements.get(ean), month) for ean in (lds, *inside))
    incomplete = {
        each.site: reasons
        for each in (own, *sites)
        if (reasons := _reasons(network.sites[each.site], each, members.get(each.site)))
    }
    drawn_kwh, fed_kwh = _sum(each.import_kwh for each in sites), _sum(each.export_kwh for each in sites)
    entered_kwh = (own.import_kwh or ZERO) + fed_kwh
    is_known = all(each.import_kwh is not None for each in (own, *sites))
    losses_kwh = trimmed(entered_kwh - drawn_kwh - (own.export_kwh or ZERO)) if is_known else None
    warnings = [Sentence("balance_negative")] if losses_kwh is not None and losses_kwh < 0 else []
    if changed := sum(bool(outcome.last and outcome.pending) for outcome in members.values()):
        warnings.append(Sentence("balance_not_issued", count=changed))
    below = total_czk(each.total for each in sites if each.total is not None)
    return Balance(
        system=lds,
        name=own.name,
        month=month,
        from_above_kwh=own.import_kwh,
        from_sites_kwh=fed_kwh,
        to_sites_kwh=drawn_kwh,
        to_above_kwh=own.export_kwh or ZERO,
        losses_kwh=losses_kwh,
        losses_percent=_percent(losses_kwh, entered_kwh),
        above=own.total,
        below=below,
        difference=None if own.total is None else below - own.total,
        charges=_charges(statements.get(lds), [statements[ean] for ean in inside if ean in statements]),
        sites=tuple(sites),
        incomplete=incomplete,
        warnings=tuple(warnings),
    )


def _sum(energies_kwh: Iterable[Decimal | None]) -> Decimal:
    return trimmed(sum((each or ZERO for each in energies_kwh), ZERO))


def _percent(part: Decimal | None, whole: Decimal) -> Decimal | None:
    return EXACT.quantize(EXACT.divide(100 * part, whole), HALER) if part is not None and whole else None


def _figures(site: Site, statement: Statement | None, month: str) -> SiteBalance:
    """A site with no feed counts by what it declares."""
    if statement is None:
        declared = None if site.feeds else site.declared.get(month)
        drawn_kwh = declared.import_kwh if declared else None
        return SiteBalance(site=site.ean, name=site.name, import_kwh=drawn_kwh, export_kwh=None, total=None)
    exports = [feed.export_kwh for feed in statement.feeds if feed.export_kwh is not None]
    return SiteBalance(
        site=site.ean,
        name=site.name,
        import_kwh=_sum(feed.import_kwh for feed in statement.feeds),
        export_kwh=_sum(exports) if exports else None,
        total=statement.total,
    )


def _reasons(site: Site, figures: SiteBalance, outcome: SiteOutcome | None) -> tuple[str, ...]:
    if outcome and outcome.fault:
        return (outcome.fault,)
    if figures.import_kwh is None:
        return (Sentence("balance_draw_unknown"),)
    holds = tuple(notice.text for notice in outcome.draft.holds) if outcome and outcome.draft else ()
    lacks_export = site.feeds and site.role in _FEEDING_IN and figures.export_kwh is None
    return (*holds, Sentence("balance_export_unknown")) if lacks_export else holds


def _charges(above: Statement | None, below: Sequence[Statement]) -> tuple[ChargeBalance, ...]:
    paid, billed = _by_code([above] if above else []), _by_code(below)
    return tuple(
        ChargeBalance(code=code, above=total_czk(paid[code]) if above else None, below=total_czk(billed[code]))
        for code in list(paid | billed)
    )


def _by_code(statements: Iterable[Statement]) -> defaultdict[str, list[Decimal]]:
    amounts = defaultdict(list)
    for line in (line for statement in statements for line in statement.lines):
        amounts[line.code].append(line.amount)
    return amounts
