"""What `balance` prints."""

from collections.abc import Sequence
from decimal import Decimal

from gridsettle.analysis.balance import Balance
from gridsettle.cli.terminal import czk, print_table, printable, tell, words
from gridsettle.cli.views.statements import tell_reasons
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence, chained


def print_balances(balances: Sequence[Balance], *, with_sites: bool, as_json: bool) -> None:
    for number, balance in enumerate(balances):
        if as_json:
            print(balance.model_dump_json())
            continue
        print(
            "\n" * bool(number)
            + printable(chained(f"{balance.name} {balance.system}, ".lstrip(), Month.parse(balance.month)))
            + "\n"
        )
        _print_energy(balance)
        _print_money(balance)
        if with_sites:
            print()
            rows = (
                (s.site, s.name, _kwh(s.import_kwh), _kwh(s.export_kwh) if s.export_kwh else "", _czk(s.total))
                for s in balance.sites
            )
            print_table(
                (
                    Sentence("views:site"),
                    Sentence("views:name"),
                    Sentence("views:drawn_kwh"),
                    Sentence("views:exported_kwh"),
                    "Kč",
                ),
                rows,
                right=(2, 3, 4),
            )
        tell_reasons(
            Sentence("views:not_complete"), {site: list(reasons) for site, reasons in balance.incomplete.items()}
        )
        tell(Sentence("views:warning_2", warning=warning) for warning in balance.warnings)


def _print_energy(balance: Balance) -> None:
    share = "" if balance.losses_percent is None else Sentence("views:what_came", losses_percent=balance.losses_percent)
    rows = [
        (Sentence("views:from_system_above"), _kwh(balance.from_above_kwh)),
        (Sentence("views:from_sites"), _kwh(balance.from_sites_kwh)),
        (Sentence("views:out_site", count=len(balance.sites)), _kwh(balance.to_sites_kwh)),
        (Sentence("views:out_system_above"), _kwh(balance.to_above_kwh)),
        (Sentence("views:losses", share=share), _kwh(balance.losses_kwh)),
    ]
    print_table((Sentence("views:energy"), "kWh"), rows, right=(1,))


def _print_money(balance: Balance) -> None:
    amounts = [(words().word("code", each.code), each.above, each.below) for each in balance.charges]
    rows = (
        (name, _czk(above), czk(below), "" if above is None else czk(below - above, "+"))
        for name, above, below in (*amounts, (Sentence("views:total"), balance.above, balance.below))
    )
    print()
    print_table(
        (
            Sentence("views:czk_without_vat"),
            Sentence("views:from_above"),
            Sentence("views:sites_2"),
            Sentence("views:difference"),
        ),
        rows,
        right=(1, 2, 3),
    )


def _kwh(energy_kwh: Decimal | None) -> str:
    return Sentence("views:not_known") if energy_kwh is None else Sentence("text:thousandths", number=energy_kwh)


def _czk(amount: Decimal | None) -> str:
    return Sentence("views:not_known") if amount is None else czk(amount)
