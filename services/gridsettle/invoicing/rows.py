"""A document's rows in Czech, as its page and its ISDOC both show them."""

from decimal import Decimal
from functools import cache
from importlib import resources
from typing import NamedTuple

import yaml

from gridsettle.invoicing.parts import Sale
from gridsettle.reports.wording import workings
from gridsettle.reports.wording.language import Language, language
from gridsettle_contracts.messages.invoices import Invoice
from gridsettle_contracts.messages.lines import Line
from gridsettle_tariffs.billing.money import ZERO_CZK
from gridsettle_tariffs.electricity.charges import Charge
from gridsettle_tariffs.electricity.rules.energy import LOW_TARIFF


class Row(NamedTuple):
    name: str
    qualifiers: list[str]
    now: Line | None
    before: Line | None

    @property
    def line(self) -> Line:
        return next(line for line in (self.now, self.before) if line)

    @property
    def difference(self) -> Decimal:
        return (self.now.amount if self.now else ZERO_CZK) - (self.before.amount if self.before else ZERO_CZK)

    @property
    def is_sale(self) -> bool:
        return self.line.code in tuple(Sale)


@cache
def czech() -> Language:
    """The statements' words, and those that only a tax document has."""
    own = yaml.safe_load((resources.files(__package__) / "words.yaml").read_text("utf-8"))
    shared = language("cs").words
    return Language("cs", {section: {**shared.get(section, {}), **own.get(section, {})} for section in {*shared, *own}})


def rows_of(invoice: Invoice) -> list[Row]:
    """The regulated prices, and then the supply. A charge that is gone has a row too."""
    now, before = ({line.key: line for line in lines} for lines in (invoice.lines, invoice.lines_before))
    lines, words = before | now, czech()
    several_feeds = len({line.feed for line in lines.values() if line.feed}) > 1
    has_low_tariff = any(line.detail == LOW_TARIFF for line in lines.values())
    rows = []
    for key, line in (now | lines).items():
        is_nn = (line.feed or "").startswith("NN")
        name = words.words["code_at_nn"].get(line.code) if is_nn else None
        qualifiers = workings.qualifiers(line.model_copy(update={"customer": None}), words, with_feed=several_feeds)
        if has_low_tariff and is_nn and line.code == Charge.NETWORK_USE and not line.detail:
            qualifiers.append(words.say("invoice.high_tariff"))
        rows.append(Row(name or words.word("code", line.code), qualifiers, now.get(key), before.get(key)))
    codes = [row.line.code for row in rows]
    return sorted(rows, key=lambda row: (row.is_sale, codes.index(row.line.code), row.line.detail == LOW_TARIFF))


def title_of(invoice: Invoice) -> str:
    return czech().word("title" if invoice.vat_percent is not None else "title_without_vat", invoice.type)


def period_of(invoice: Invoice) -> str:
    return ", ".join(f"{czech().day(part.first_day)} – {czech().day(part.last_day)}" for part in invoice.point.parts)


def grounds_of(invoice: Invoice) -> str:
    return ", ".join(czech().word("ground", ground) for ground in invoice.grounds)
