"""What a report's recipient answers, and the ledger record that keeps it."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from gridsettle_contracts.messages.ledger_format import SecondFormat
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model

MAX_CAUSE_LENGTH = 1_000


class Receipt(Model):
    """A recipient's answer to one revision of a report."""

    status: Literal["accepted", "refused"]
    """`accepted` says that the report is the one that counts at the recipient."""
    cause: Annotated[str, Field(min_length=1, max_length=MAX_CAUSE_LENGTH)] | None = None
    """Why it is refused."""

    @model_validator(mode="after")
    def _a_refusal_has_its_cause(self) -> Self:
        if (self.status == "refused") != (self.cause is not None):
            raise ValueError(Sentence("messages:refusal_needs_cause"))
        return self


class KeptReceipt(Receipt):
    """A receipt as the sender keeps it."""

    at: str
    """When it came, as Prague time with its offset."""
    number: Annotated[int, Field(ge=1)]
    """Counts the recipient's different answers to this revision."""


class ReportAnswered(SecondFormat):
    """A report's recipient has answered. The last answer counts."""

    kind: Literal["receipt"] = "receipt"
    report: str
    """The report's id."""
    receipt: KeptReceipt
