"""The issuer and the customers, with their ids checked and written in the standard way."""

from collections.abc import Callable

from stdnum import bic, iban, vatin
from stdnum.cz import bankaccount, dic
from stdnum.exceptions import InvalidLength, ValidationError

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.customers import Customer
from gridsettle_contracts.messages.invoices import Issuer, Party
from gridsettle_contracts.sentences.sentence import Sentence

_COMPANY_ID_DIGITS = 8


def checked_issuer(issuer: Issuer) -> Issuer:
    if issuer.charges_vat and not issuer.vat_id:
        raise Refusal(Sentence("invoice_payer_without_vat_id"))
    number = _checked(issuer.name, "iban", issuer.iban, iban.validate)
    known = bankaccount.info(account) if (account := domestic_account(number)) else {}
    code = _checked(issuer.name, "bic", issuer.bic, bic.validate) if issuer.bic else known.get("bic", "")
    bank = {"iban": number, "bic": code, "bank": issuer.bank or known.get("bank", "")}
    return issuer.model_copy(update=_ids(issuer) | bank)


def buyer_of(customer: Customer) -> Party:
    return Party(name=customer.name, address=customer.address, email=customer.email, **_ids(customer))


def is_another_person(one: Party, other: Party) -> bool:
    """A mended name or address makes nobody else, and neither does an id that was not given before."""
    ids = (one.company_id, other.company_id), (one.vat_id, other.vat_id)
    return any(before and now and before != now for before, now in ids)


def domestic_account(number: str) -> str | None:
    """A Czech IBAN as people write the account: `19-2000145399/0800`."""
    if not number.startswith("CZ"):
        return None
    bank, prefix, root = number[4:8], number[8:14].lstrip("0"), number[14:].lstrip("0").zfill(2)
    return f"{prefix}-{root}/{bank}" if prefix else f"{root}/{bank}"


def _ids(party: Party | Customer) -> dict[str, str]:
    ids = {}
    if party.company_id:
        check = _company_id if party.address.country == "CZ" else str.strip
        ids["company_id"] = _checked(party.name, "company_id", party.company_id, check)
    if party.vat_id:
        ids["vat_id"] = _checked(party.name, "vat_id", party.vat_id, _vat_id)
    return ids


def _company_id(text: str) -> str:
    """An IČO has the check digit of a company's DIČ. A spreadsheet drops its leading zeros."""
    digits = "".join(text.split()).zfill(_COMPANY_ID_DIGITS)
    if len(digits) != _COMPANY_ID_DIGITS or not digits.isdigit():
        raise InvalidLength
    return dic.validate(digits)


def _vat_id(text: str) -> str:
    return vatin.validate(text.strip())


def _checked(name: str, key: str, text: str, validate: Callable[[str], str]) -> str:
    try:
        return validate(text)
    except ValidationError:
        raise Refusal(Sentence(f"invoice_bad_{key}", name=name, value=text)) from None
