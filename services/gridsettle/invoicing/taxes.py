"""VAT and electricity tax, whose rates are dated data."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from functools import cache
from importlib import resources

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model, Quantity
from gridsettle_contracts.yaml_text import load_yaml
from gridsettle_tariffs.billing.money import ZERO_CZK, to_czk


class Taxes(Model):
    vat_percent: dict[date, Quantity]
    electricity_czk_per_mwh: dict[date, Quantity]

    def vat_on(self, day: date) -> Decimal:
        return _rate_on(day, self.vat_percent, "invoice_no_vat_rate")

    def electricity_tax_on(self, day: date) -> Decimal:
        return _rate_on(day, self.electricity_czk_per_mwh, "invoice_no_tax_rate")


@cache
def shipped_taxes() -> Taxes:
    file = resources.files(__package__) / "taxes.yaml"
    return Taxes.model_validate(load_yaml(file.read_text("utf-8"), file.name))


def _rate_on(day: date, rates: Mapping[date, Decimal], refusal: str) -> Decimal:
    if day < min(rates):
        raise Refusal(Sentence(refusal, day=str(day), first=str(min(rates))))
    return rates[max(since for since in rates if since <= day)]


def vat_of(net_czk: Decimal, percent: Decimal | None) -> Decimal:
    """(§ 37(a)) The base times the rate, to the haléř."""
    return to_czk(net_czk * percent / 100) if percent else ZERO_CZK
