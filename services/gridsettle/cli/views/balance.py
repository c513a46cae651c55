"""What `balance` prints."""

from collections.abc import Sequence
from decimal import Decimal

from gridsettle.analysis.balance import Balance
from gridsettle.cli.terminal import czk, print_table, printable, tell
from gridsettle.cli.views.statements import tell_reasons
from gridsettle.reports.wording.language import language

_WORDS = language("en")
_UNKNOWN = "not known"


def print_balances(balances: Sequence[Balance], *, with_sites: bool, as_json: bool) -> None:
    for number, balance in enumerate(balances):
        if as_json:
            print(balance.model_dump_json())
            continue
        print("\n" * bool(number) + printable(f"{balance.name} {balance.system}, {balance.month}".strip()) + "\n")
        _print_energy(balance)
        _print_money(balance)
        if with_sites:
            print()
            rows = (
                (s.site, s.name, _kwh(s.import_kwh), _kwh(s.export_kwh or None, ""), _czk(s.total))
                for s in balance.sites
            )
            print_table(("Site", "Name", "Drawn kWh", "Exported kWh", "Kč"), rows, right=(2, 3, 4))
        tell_reasons("Not complete:", {site: list(reasons) for site, reasons in balance.incomplete.items()})
        tell(f"Warning: {warning}" for warning in balance.warnings)


def _print_energy(balance: Balance) -> None:
    share = "" if balance.losses_percent is None else f", {balance.losses_percent} % of what came in"
    rows = [
        ("In from the system above", _kwh(balance.from_above_kwh)),
        ("In from its sites", _kwh(balance.from_sites_kwh)),
        (f"Out to its {len(balance.sites):,} site(s)", _kwh(balance.to_sites_kwh)),
        ("Out to the system above", _kwh(balance.to_above_kwh)),
        (f"Losses{share}", _kwh(balance.losses_kwh)),
    ]
    print_table(("Energy", "kWh"), rows, right=(1,))


def _print_money(balance: Balance) -> None:
    amounts = [(_WORDS.word("code", each.code), each.above, each.below) for each in balance.charges]
    rows = (
        (name, _czk(above), czk(below), "" if above is None else czk(below - above, "+"))
        for name, above, below in (*amounts, ("Total", balance.above, balance.below))
    )
    print()
    print_table(("Kč without VAT", "From above", "To its sites", "Difference"), rows, right=(1, 2, 3))


def _kwh(energy_kwh: Decimal | None, otherwise: str = _UNKNOWN) -> str:
    return otherwise if energy_kwh is None else f"{energy_kwh:,.3f}"


def _czk(amount: Decimal | None) -> str:
    return _UNKNOWN if amount is None else czk(amount)
