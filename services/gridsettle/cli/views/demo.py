"""What `demo` prints. Apart from the user's own paths, it fits 80 columns."""

import textwrap
from collections.abc import Mapping, Sequence
from decimal import Decimal
from pathlib import Path

from gridsettle.cli.terminal import czk, print_table, printable
from gridsettle.operations.folder.demo import Demo
from gridsettle.operations.folder.demo_folder import (
    INPUT,
    INVOICES,
    OUTPUT,
    close_command,
    serve_command,
    settle_command,
)
from gridsettle.reports.html.statement import file_name
from gridsettle.reports.output import PAGES
from gridsettle.simulation.sample import BAKERY, BATTERY, FACTORY, MACHINE_SHOP, MONTH, PARK, WORKSHOP
from gridsettle_contracts.messages.invoices import Invoice
from gridsettle_contracts.messages.overruns import Overrun
from gridsettle_contracts.messages.statements import Statement

WIDTH = 79


def print_demo(demo: Demo, folder: Path) -> None:
    statements = {statement.site: statement for statement in sorted(demo.papers.statements, key=lambda s: s.site)}
    print(f"An invented network, settled for {MONTH}. Amounts are in Kč without VAT.\n")
    _print_sites(statements)
    _say(
        f"The {PARK.name} is a local distribution system (LDS), and bills the sites inside it. Its net peak leaves "
        f"out what its {BATTERY.name} draws (4.33), and the monthly capacity that it booked for the {BATTERY.name} "
        f"is taken off (4.34). The {BATTERY.name} gives back over 80 % of its draw, so it pays for no capacity (§ 54a)."
    )
    before, after = statements[WORKSHOP.ean].customers
    _say(
        f"The {BAKERY.name} and the {WORKSHOP.name} are tenants at low voltage, on the regulated rates {BAKERY.rate} "
        f"and {WORKSHOP.rate}, and their energy comes from register states. The {WORKSHOP.name} changed hands on "
        f"{after.first_day}, so one customer pays for {before.import_kwh:,f} kWh and the next for "
        f"{after.import_kwh:,f} kWh."
    )
    for overrun in demo.removed:
        statement = statements[overrun.site]
        _say(
            f"An activation removed an overrun. {_peak_of(overrun, statement)} Without the activations that would "
            f"cost {czk(overrun.amount)} Kč. But the transmission operator had asked it to draw more, and balancing "
            "power is deducted (4.31)."
        )
    for overrun in demo.papers.overruns:
        _say(f"An overrun stands. {_peak_of(overrun, statements[overrun.site])} It costs {czk(overrun.amount)} Kč:")
        _print_lines(statements[overrun.site])
    _print_files([report.name for report in demo.papers.reports], folder)
    print(f"\nThis is the {FACTORY.name}'s statement (`--lang cs` writes it in Czech):\n")
    print(f"  {printable(str(folder / OUTPUT / PAGES / file_name(statements[FACTORY.ean])))}")
    _print_invoices(demo.invoices, folder)
    print("\nTo see all this in your browser, in Czech or English, open the console:\n")
    print(f"  {printable(serve_command(folder))}")


def _print_invoices(invoices: Sequence[Invoice], folder: Path) -> None:
    print(f"\nThe {PARK.name} has invoiced its tenants, as pages and as ISDOC:\n")
    rows = ((each.number, each.buyer.name, czk(each.net), czk(each.vat), czk(each.total)) for each in invoices)
    print_table(("Invoice", "Customer", "Net Kč", "VAT Kč", "Total Kč"), rows, right=(2, 3, 4))
    number = next(each.number for each in invoices if each.site == BAKERY.ean)
    print(f"\nThis is the invoice to send to the {BAKERY.name}, which buys its energy there too:\n")
    print(f"  {printable(str(folder / INVOICES / f'{number}.html'))}")


def _print_sites(statements: Mapping[str, Statement]) -> None:
    rows = []
    for statement in statements.values():
        [feed] = statement.feeds
        issuer = statements[statement.operator].name if statement.operator in statements else statement.operator
        peaks = (_kw(peak.power_kw if peak else None) for peak in (feed.peak, feed.net_peak))
        rows.append((statement.name, issuer, *peaks, _kw(feed.reserved_capacity_kw), czk(statement.total)))
    print_table(("Site", "Billed by", "Peak kW", "Net kW", "Capacity kW", "Total Kč"), rows, right=(2, 3, 4, 5))


def _print_lines(statement: Statement) -> None:
    print()
    rows = (
        (line.code, line.clause, f"{line.quantity:,.3f}", line.unit, f"{line.unit_price:,f}", czk(line.amount))
        for line in statement.lines
    )
    print_table(("Charge", "Clause", "Quantity", "Unit", "Price Kč", "Amount Kč"), rows, right=(2, 4, 5))


def _print_files(reports: Sequence[str], folder: Path) -> None:
    print(f"\nStatements, charges and overruns are in {printable(str(folder / OUTPUT))}, with the reports:")
    for name in reports:
        print(f"  {name}")
    print(f"\nNow edit the files in {printable(str(folder / INPUT))}.")
    print(f"Try more annual_capacity_kw for the {MACHINE_SHOP.name}, or delete the {FACTORY.name}'s")
    print(f"activations. Then run:\n\n  {printable(settle_command(folder, MONTH))}")
    print(f"\nTo issue your edit as a correction, run:\n\n  {printable(close_command(folder, MONTH))}")


def _peak_of(overrun: Overrun, statement: Statement) -> str:
    return (
        f"The {statement.name} drew {_kw(overrun.peak_kw)} kW at {overrun.peak_start}, "
        f"with {_kw(overrun.limit_kw)} kW reserved."
    )


def _kw(power_kw: Decimal | None) -> str:
    return "-" if power_kw is None else f"{power_kw:,.0f}"


def _say(paragraph: str) -> None:
    print(f"\n{textwrap.fill(paragraph, WIDTH, break_on_hyphens=False)}")
