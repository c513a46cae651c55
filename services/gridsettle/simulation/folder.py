"""Writes an invented network as an input folder."""

from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path

import numpy as np
import polars as pl
import yaml

from gridsettle.simulation.loads import Channels
from gridsettle.simulation.network import Network
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import Month

SITES_FILE = "sites.yaml"
READINGS_FILE = "readings.csv"
ACTIVATIONS_FILE = "activations.csv"
REGISTERS_FILE = "registers.csv"

_READING_COLUMNS = {
    Channel.IMPORT: "import_kw",
    Channel.EXPORT: "export_kw",
    Channel.REACTIVE_IMPORT: "reactive_import_kvar",
    Channel.REACTIVE_EXPORT: "reactive_export_kvar",
}


def write_folder(network: Network, months: Sequence[Month], folder: Path) -> None:
    """Writes its files, replacing any of the same names. It holds one site's month at a time."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / SITES_FILE).write_bytes(_sites_yaml(network).encode())
    if states := list(network.states(months)):
        rows = (f"{s.meter},{s.day},{s.high_kwh},{s.low_kwh or ''},{s.multiplier}\n" for s in states)
        (folder / REGISTERS_FILE).write_bytes(f"meter,day,high_kwh,low_kwh,multiplier\n{''.join(rows)}".encode())
    with (folder / READINGS_FILE).open("wb") as readings, (folder / ACTIVATIONS_FILE).open("wb") as activations:
        readings.write(f"meter,start,{','.join(_READING_COLUMNS.values())}\n".encode())
        activations.write(b"ean,start,direction,delivered_kw\n")
        for month in months:
            starts = pl.Series([month.stamp_of(slot) for slot in range(month.slots)])
            for ean in network.metered():
                channels = network.channels(ean, month)
                readings.write(_reading_rows(ean, starts, channels).encode())
                activations.write(_activation_rows(ean, month, channels).encode())


def _reading_rows(ean: str, starts: pl.Series, channels: Channels) -> str:
    # The shortest text for the float nearest to so many watts over 1,000 is that number exactly.
    columns = {name: channels[channel] / 1000 for channel, name in _READING_COLUMNS.items()}
    rows = pl.DataFrame({"meter": ean, "start": starts, **columns})
    return rows.write_csv(include_header=False)


def _activation_rows(ean: str, month: Month, channels: Channels) -> str:
    delivered = sorted(
        (slot, direction.value, channels[direction][slot] / 1000)
        for direction in (Channel.DOWN, Channel.UP)
        if direction in channels
        for slot in np.flatnonzero(channels[direction]).tolist()
    )
    return "".join(f"{ean},{month.stamp_of(slot)},{way},{kw}\n" for slot, way, kw in delivered)


class _Dumper(yaml.SafeDumper):
    """Writes a quantity as a person would, without quotes. A plan's quantities are whole."""


_Dumper.add_representer(Decimal, lambda dumper, number: dumper.represent_int(int(number)))


def _sites_yaml(network: Network) -> str:
    def dumped(content: object) -> str:
        return yaml.dump(content, Dumper=_Dumper, sort_keys=False, allow_unicode=True)

    operators = {operator.operator_id: {"ean": operator.ean} for operator in network.operators()}
    entries = (dumped([site.model_dump(exclude_defaults=True)]) for site in network.sites())
    heading = "# Every name, EAN and figure in this folder is invented.\n"
    return f"{heading}{dumped({'operators': operators})}sites:\n" + "\n".join(entries)
