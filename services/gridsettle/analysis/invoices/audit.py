"""An operator's bill against our lines. A cause is named only if making that mistake gives the billed amount."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import reduce
from itertools import combinations
from typing import NamedTuple

from gridsettle.analysis.invoices.mistakes import Mistake, mistakes
from gridsettle.analysis.invoices.reading import Billed, Invoice
from gridsettle.analysis.trial import FolderMonth, Trial
from gridsettle.settlement.drafts import Draft
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.lines import Line
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.billing.money import ZERO_CZK, total_czk

Amounts = Mapping[str, Decimal]
"""By code, with all of a site's feeds and meters together."""
Theory = tuple[Mistake, ...]
"""One mistake, or two at once."""


@dataclass(frozen=True)
class Comparison:
    code: str
    billed: Decimal | None
    ours: Decimal | None
    difference: Decimal
    """Billed less ours."""
    agrees: bool
    causes: Theory = ()


@dataclass(frozen=True)
class SiteAudit:
    draft: Draft
    comparisons: list[Comparison]

    @property
    def billed(self) -> Decimal:
        return total_czk(each.billed or ZERO_CZK for each in self.comparisons)


@dataclass(frozen=True)
class Audit:
    sites: list[SiteAudit]
    not_compared: list[Billed]
    """Rows that name no regulated charge."""


def audit(
    folder: FolderMonth,
    invoice: Invoice,
    site: str | None,
    tolerance_czk: Decimal,
    progress: Callable[[int, int], None] | None = None,
) -> Audit:
    """With `site`, that one alone. It also owns the rows of a table that names no sites."""
    rows = [row for row in invoice.rows if site is None or row.site in (None, site)]
    billed = _by_site(folder, invoice.file, [row for row in rows if row.code], site)
    trees: defaultdict[str, list[str]] = defaultdict(list)
    for ean in billed:
        trees[folder.plan.network.tree_of(ean)[0]].append(ean)
    audits = []
    for top, eans in trees.items():
        replay = _Replay(folder.trial(top), tolerance_czk)
        audits += [replay.compare(draft, billed[draft.statement.site]) for draft in folder.drafts(*eans)]
        if progress:
            progress(len(audits), len(billed))
    return Audit(sorted(audits, key=lambda each: each.draft.statement.site), [row for row in rows if not row.code])


def _by_site(folder: FolderMonth, file: str, rows: Sequence[Billed], site: str | None) -> dict[str, Amounts]:
    network = folder.plan.network
    if site:
        folder.check_is_site(site)
    if not rows:
        raise Refusal(Problem(Sentence("analysis:no_row_bills", site=site, month=folder.month), file))
    billable = [ean for ean, entry in network.sites.items() if entry.feeds]
    only = site or (billable[0] if len(billable) == 1 else None)
    billed: defaultdict[str, dict[str, Decimal]] = defaultdict(dict)
    for row in rows:
        if (named := row.site or only) is None:
            raise Refusal(Problem(Sentence("analysis:does_not_say"), file, remedy=Sentence("analysis:add_column_site")))
        if (ean := network.site_of(named)) is None:
            cause = Sentence("analysis:no_site_service", month=folder.month, named=named)
            raise Refusal(Problem(cause, file, row.row, Sentence("analysis:add_folder_choose")))
        billed[ean][row.code or ""] = billed[ean].get(row.code or "", ZERO_CZK) + row.amount
    return dict(billed)


def _amounts(lines: Iterable[Line]) -> Amounts:
    amounts: dict[str, Decimal] = {}
    for line in lines:
        amounts[line.code] = amounts.get(line.code, ZERO_CZK) + line.amount
    return amounts


class _Fit(NamedTuple):
    codes: set[str]
    """The lines that a theory moves to just what was billed."""
    misses: int
    """How many it moves elsewhere."""


class _Replay:
    """One tree, settled once under each theory that is needed."""

    def __init__(self, trial: Trial, tolerance_czk: Decimal) -> None:
        self._trial, self._tolerance_czk = trial, tolerance_czk
        self._mistakes = list(mistakes(trial))
        self._settled: dict[Theory, dict[str, Amounts]] = {}

    def compare(self, draft: Draft, billed: Amounts) -> SiteAudit:
        ean, ours = draft.statement.site, _amounts(draft.statement.lines)
        differing = self._differing(billed, ours)
        causes: dict[str, Theory] = {}
        for size in (1, 2):
            if unexplained := differing - causes.keys():
                fits = {each: self._fits(each, ean, billed, ours) for each in combinations(self._mistakes, size)}
                # The likelier theory accounts for more of the bill, and then contradicts less of it.
                for theory in sorted(
                    fits, key=lambda theory: (-len(fits[theory].codes & differing), fits[theory].misses)
                ):
                    for code in fits[theory].codes & unexplained:
                        causes.setdefault(code, theory)
        comparisons = [
            Comparison(
                code,
                billed.get(code),
                ours.get(code),
                billed.get(code, ZERO_CZK) - ours.get(code, ZERO_CZK),
                code not in differing,
                causes.get(code, ()),
            )
            for code in {**ours, **billed}
        ]
        return SiteAudit(draft, comparisons)

    def _fits(self, theory: Theory, ean: str, billed: Amounts, ours: Amounts) -> _Fit:
        if theory not in self._settled:
            results = reduce(lambda trial, mistake: mistake.make(trial), theory, self._trial).settle().results
            self._settled[theory] = {site: _amounts(result.lines) for site, result in results.items()}
        theirs = self._settled[theory].get(ean, ours)
        all_moved = self._differing(theirs, ours)
        moved = all_moved.intersection(*(each.codes for each in theory if each.codes))
        fitting = moved - self._differing(theirs, billed)
        # Many mistakes make a line vanish. That is evidence only if all else that the mistake moves fits too.
        return _Fit({code for code in fitting if billed.get(code) or fitting == moved}, len(all_moved - fitting))

    def _differing(self, one: Amounts, other: Amounts) -> set[str]:
        codes = one.keys() | other.keys()
        return {
            code for code in codes if abs(one.get(code, ZERO_CZK) - other.get(code, ZERO_CZK)) > self._tolerance_czk
        }
