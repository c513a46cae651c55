"""By when capacity must be booked (4.19 to 4.21)."""

from datetime import date, datetime, time
from enum import Enum
from typing import NamedTuple

from gridsettle_contracts.deadlines import working_days
from gridsettle_contracts.messages.sites import TSO, Site
from gridsettle_contracts.months import PRAGUE, Month
from gridsettle_contracts.sentences.sentence import Sentence


class Rule(NamedTuple):
    clause: str
    from_last: int
    """Which working day of the month before, counted from its end."""
    hour: time | None
    text: str


class Counterparty(Enum):
    REGIONAL = Rule("4.19", 1, None, Sentence("analysis:regional_operator_last"))
    LDS = Rule("4.20", 1, time(12), Sentence("analysis:lds_last_working"))
    SUPPLIER = Rule("4.21", 2, None, Sentence("analysis:supplier_last_working"))


def counterparty_of(site: Site, operator: str) -> Counterparty | None:
    """A site that lists suppliers has a combined contract. The decree sets no deadline under the TSO."""
    if operator == TSO:
        return None
    return (
        Counterparty.SUPPLIER if site.suppliers else Counterparty.LDS if operator.isdigit() else Counterparty.REGIONAL
    )


def last_day_to_book(month: Month, counterparty: Counterparty) -> date:
    return working_days(month.plus(-1))[-counterparty.value.from_last]


def next_open_month(now: datetime, counterparty: Counterparty) -> Month:
    local, month = now.astimezone(PRAGUE), Month.of(now).plus(1)
    last = (last_day_to_book(month, counterparty), counterparty.value.hour or time.max)
    return month if (local.date(), local.time()) <= last else month.plus(1)
