"""A statement as one self-contained page, and the index of such pages."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache
from itertools import groupby

from jinja2 import Environment, PackageLoader, StrictUndefined

from gridsettle.reports.html import chart
from gridsettle.reports.wording import workings
from gridsettle.reports.wording.language import Language, language
from gridsettle.reports.wording.warnings import worded_warnings
from gridsettle.settlement.drafts import Draft
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.months import Month
from gridsettle_tariffs.billing.lines import NotCharged
from gridsettle_tariffs.billing.money import total_czk
from gridsettle_tariffs.electricity.charges import CHARGES, Charge
from gridsettle_tariffs.electricity.metering.periods import days_of

NameOf = Callable[[str], str]
"""The name of a site by its EAN, or an empty text."""

OPERATORS = {
    "ceps": "ČEPS, a.s.",
    "cez": "ČEZ Distribuce, a. s.",
    "egd": "EG.D, s.r.o.",
    "pre": "PREdistribuce, a.s.",
    "uced": "UCED Chomutov s.r.o.",
    "sv": "SV servisní, s.r.o.",
}
_DRAWN_FROM = ("reading", "activation", "contract")


@dataclass(frozen=True)
class Paper:
    """A statement with what today's data says about it."""

    statement: Statement
    draft: Draft | None = None
    """None for a site with a fault, and for a correction to zero."""
    fault: str | None = None
    is_check: bool = False

    @property
    def month(self) -> Month:
        return Month.parse(self.statement.month)

    @property
    def status(self) -> str:
        return "check" if self.is_check else self.statement.status

    @property
    def period(self) -> tuple[date, date]:
        days = (self.draft and days_of(self.month).within(self.draft.result.site)) or days_of(self.month)
        return self.month.first_day.replace(day=days.numbers[0]), self.month.first_day.replace(day=days.numbers[-1])

    @property
    def has_delta(self) -> bool:
        return self.statement.status == "corrected" or self.statement.delta != self.statement.total

    @property
    def data_has_changed(self) -> bool:
        """An issue stands while its content does, even if the data under it has moved."""
        today = self.draft.statement.inputs if self.draft else self.statement.inputs
        return any(value != self.statement.inputs.get(kind) for kind, value in today.items() if kind in _DRAWN_FROM)

    @property
    def charts(self) -> list[chart.Chart]:
        return [chart.Chart.of(load, self.month) for load in self.draft.result.feeds] if self.draft else []

    @property
    def not_charged(self) -> list[NotCharged]:
        """Each code once, and none that another feed or meter is charged."""
        billed = {line.code for line in self.statement.lines if line.amount} | {Charge.STORAGE_EXEMPTION}
        found = self.draft.result.not_charged if self.draft else ()
        return list({each.code: each for each in found if each.code not in billed}.values())

    @property
    def renewables_czk(self) -> tuple[Decimal, Decimal] | None:
        """By rate and by energy (207/2021 § 5): as a line shows them, or else from today's data."""
        for line in self.statement.lines:
            if line.code == Charge.RENEWABLES and "by_energy_czk" in line.evidence.figures:
                return line.evidence.figures["by_rate_czk"], line.evidence.figures["by_energy_czk"]
        return self.draft.result.renewables if self.draft else None


def file_name(statement: Statement) -> str:
    """Like a report's: a correction ends in its revision, and what is not issued in -DRAFT."""
    ending = "-DRAFT" if statement.revision is None else f"-r{statement.revision}" if statement.revision > 1 else ""
    return f"{statement.site}-{statement.month}{ending}.html"


def statement_page(paper: Paper, tag: str, name_of: NameOf) -> bytes:
    words, statement = language(tag), paper.statement
    page = _templates(tag).get_template("statement.html")
    return page.render(
        paper=paper,
        statement=statement,
        operator=_operator_name(statement.operator, name_of, words),
        book=citation(statement.price_book, words),
        warnings=worded_warnings(statement, paper.draft.notices if paper.draft else (), words),
    ).encode()


def index_page(
    month: Month,
    statements: Sequence[Statement],
    faults: Mapping[str, str],
    tag: str,
    name_of: NameOf,
    *,
    is_check: bool,
) -> bytes:
    words = language(tag)
    ordered = sorted(
        statements, key=lambda statement: (statement.operator.isdigit(), statement.operator, statement.site)
    )
    systems = [
        (system, _operator_name(system, name_of, words), list(own))
        for system, own in groupby(ordered, lambda statement: statement.operator)
    ]
    remarks = {each.id: _remarks(each, each.site in faults, words, is_check=is_check) for each in statements}
    page = _templates(tag).get_template("index.html")
    return page.render(
        month=month,
        statements=statements,
        systems=systems,
        remarks=remarks,
        troubled=len({each.site for each in statements if remarks[each.id]} | faults.keys()),
        faults=[(ean, name_of(ean), fault) for ean, fault in sorted(faults.items())],
        is_check=is_check,
    ).encode()


def _remarks(statement: Statement, has_fault: bool, words: Language, *, is_check: bool) -> list[str]:
    remarks = [words.say("index.fault")] if has_fault else []
    if statement.revision is None and not is_check:
        remarks.append(words.say("status.provisional"))
    if statement.missing_quarter_hours:
        remarks.append(words.say("index.gaps", count=words.number(statement.missing_quarter_hours)))
    if statement.warnings:
        remarks.append(words.say("index.warnings", count=len(statement.warnings)))
    for code in (charge for charge, traits in CHARGES.items() if traits.is_penalty):
        if amount := total_czk(line.amount for line in statement.lines if line.code == code):
            remarks.append(f"{words.word('code', code)}: {words.czk(amount)}")
    return remarks


def _operator_name(system: str, name_of: NameOf, words: Language) -> str:
    return OPERATORS.get(system) or name_of(system) or words.say("page.lds")


def citation(english: str, words: Language) -> str:
    book, _, amendments = english.partition(", amended by ")
    book = re.sub(r"\bindicative$", words.say("page.indicative"), book)
    amendments = amendments.replace("known second-hand", words.say("page.second_hand"))
    return words.say("page.amended", book=book, amendments=amendments) if amendments else book


@cache
def _templates(tag: str) -> Environment:
    templates = Environment(
        loader=PackageLoader("gridsettle.reports.html"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    words = language(tag)
    templates.globals.update(words=words, say=words.say, workings=workings, plot=chart, file_name=file_name)
    templates.filters["total"] = lambda statements: total_czk(statement.total for statement in statements)
    return templates
