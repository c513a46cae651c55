"""An LDS's balance, on the input and the terms that a workspace has."""

from collections.abc import Callable, Sequence

from gridsettle.analysis.balance import Balance, balances
from gridsettle.operations.home import Home, Wanted
from gridsettle.settlement.terms import Flags
from gridsettle_contracts.months import Month


def balance(
    home: Home, month: Month, systems: Sequence[str], flags: Flags, progress: Callable[[int, int], None] | None = None
) -> list[Balance]:
    def attempt() -> list[Balance]:
        source, recorded = home.source(month, home.caught_up(evaluated=False)), home.ledger.terms(month.text)
        return balances(source, home.saved.flags(flags, month, recorded).terms(month, recorded), systems, progress)

    with home.transaction(writing=False, wanted=Wanted([month], not_input=(flags.prices,))):
        return home.persevere(attempt)
