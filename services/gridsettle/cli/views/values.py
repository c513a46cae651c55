"""What `values` prints."""

import sys
from collections.abc import Sequence
from decimal import Decimal

from gridsettle.cli.terminal import print_table, tell
from gridsettle.operations.values import StoredValue
from gridsettle_contracts.months import Month


def print_values(meter: str, month: Month, values: Sequence[StoredValue], *, as_json: bool) -> None:
    if not values:
        tell([f"No value is stored for {meter} in {month}."])
    elif as_json:
        sys.stdout.writelines(f"{value.model_dump_json()}\n" for value in values)
    else:
        print_table(("Channel", "Start", "kW or kvar", "Version", "Status"), map(_row, values), right=(2, 3))


def _row(stored: StoredValue) -> tuple[str, ...]:
    power = "-" if stored.value is None else str(Decimal(stored.value).scaleb(-3))
    status = f"{stored.status}, in conflict" if stored.conflict else stored.status
    return stored.channel.value, stored.start, power, str(stored.version), status
