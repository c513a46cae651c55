"""EANs: GS1 numbers that name sites, meters and operators."""

import re
from functools import lru_cache
from typing import Annotated

from pydantic import AfterValidator, Strict, WithJsonSchema

from gridsettle_contracts.sentences.sentence import Sentence, joined

_EXCEL_DAMAGE = re.compile(r"\d[.,]\d+E\+?\d+", re.IGNORECASE)


def check_digit(body: str) -> str:
    """The GS1 check digit: weights 3, 1, 3, ... from the body's last digit."""
    return str(-sum(int(digit) * (1 if i % 2 else 3) for i, digit in enumerate(reversed(body))) % 10)


def _verified(text: str, lengths: tuple[int, ...]) -> str:
    if _EXCEL_DAMAGE.fullmatch(text):
        raise ValueError(Sentence("contracts:excel_damaged_ean", text=text[:40]))
    if not (text.isascii() and text.isdigit() and len(text) in lengths):
        raise ValueError(
            Sentence("contracts:not_ean_digits", text=text[:40], lengths=joined(Sentence("text:or"), lengths))
        )
    if text[-1] != check_digit(text[:-1]):
        raise ValueError(Sentence("contracts:ean_wrong_check", text=text))
    return text


@lru_cache(maxsize=1 << 17)
def verify_ean(text: str) -> str:
    """Return the 18-digit EAN of a site or meter, or raise `ValueError` with the cause."""
    return _verified(text, (18,))


def verify_system_ean(text: str) -> str:
    """Return the 13- or 18-digit EAN of a distribution system, or raise `ValueError`."""
    return _verified(text, (13, 18))


Ean = Annotated[str, Strict(), AfterValidator(verify_ean), WithJsonSchema({"type": "string", "pattern": "^[0-9]{18}$"})]
SystemEan = Annotated[
    str,
    Strict(),
    AfterValidator(verify_system_ean),
    WithJsonSchema({"type": "string", "pattern": "^[0-9]{13}([0-9]{5})?$"}),
]
