"""What `rejected` prints."""

import sys
from collections.abc import Sequence

from gridsettle.cli.terminal import print_table, printable
from gridsettle_contracts.messages.rejected import Rejected


def print_rejections(found: Sequence[Rejected], *, as_json: bool) -> None:
    if as_json:
        sys.stdout.writelines(f"{rejected.model_dump_json(exclude={'message'})}\n" for rejected in found)
    elif found:
        print_table(("Id", "EAN", "Month", "Cause"), ((r.id, r.ean or "-", r.month or "-", r.cause) for r in found))
    else:
        print("No rejection is unresolved.")


def print_message(value: bytes) -> None:
    if sys.stdout.isatty():
        print(printable(value.decode(errors="backslashreplace")))
    else:
        sys.stdout.buffer.write(value)
