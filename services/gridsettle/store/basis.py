"""The basis of an issue: a month's values and contracts as a close read them from a folder.

Each piece is a blob that its digest names, so what has not changed between two closes is kept once.
"""

import hashlib
import zlib
from collections.abc import Iterable, Sequence
from functools import cached_property

from gridsettle.settlement.catalog import parse_entry
from gridsettle.settlement.inputs import Inputs
from gridsettle.store.database import Database
from gridsettle.store.series_format import pack, unpack
from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_contracts.messages.sites import Operator
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model
from gridsettle_tariffs.electricity.inputs.registers import registers_of
from gridsettle_tariffs.electricity.inputs.series import Series, SeriesKey

_PLANES = 4
"""A series is stored with the lowest byte of every value first, and so on. It then packs smaller and much faster."""


class _Contents(Model):
    files: tuple[str, ...]
    entries: str
    summaries: str
    states: str
    series: dict[str, tuple[str, str | None]]
    """By `<EAN>/<channel>`: its values and its ranks."""


def keep_basis(database: Database, inputs: Inputs, month: Month, files: Sequence[str]) -> str:
    """Inside a transaction. Returns its name."""
    series = {}
    for (ean, channel), held in sorted(inputs.series.get(month, {}).items()):
        values, ranks = pack(held)
        series[f"{ean}/{channel}"] = (
            _keep(database, _planes(values), runs=True),
            _keep(database, ranks) if ranks else None,
        )
    contents = _Contents(
        files=tuple(files),
        entries=_keep(database, _lines([*inputs.sites, *inputs.operators])),
        summaries=_keep(database, _lines(summary for summary in inputs.summaries if summary.month == month.text)),
        states=_keep(database, _lines(state for register in inputs.registers.values() for state in register.states)),
        series=series,
    )
    return _keep(database, contents.model_dump_json().encode())


class Basis:
    def __init__(self, database: Database, month: Month, name: str) -> None:
        self._database = database
        self._month = month
        self._contents = _Contents.model_validate_json(self._blob(name))
        self.files = self._contents.files

    @cached_property
    def without_series(self) -> Inputs:
        contents = self._contents
        entries = list(map(parse_entry, self._blob(contents.entries).splitlines()))
        return Inputs(
            sites=[entry for entry in entries if not isinstance(entry, Operator)],
            operators=[entry for entry in entries if isinstance(entry, Operator)],
            summaries=list(map(Summary.model_validate_json, self._blob(contents.summaries).splitlines())),
            registers=registers_of(map(RegisterState.model_validate_json, self._blob(contents.states).splitlines())),
        )

    def series(self, keys: Iterable[SeriesKey]) -> dict[SeriesKey, Series]:
        """Those of them that it has."""
        found = {}
        for ean, channel in keys:
            if names := self._contents.series.get(f"{ean}/{channel}"):
                ranks = self._blob(names[1]) if names[1] else None
                found[ean, channel] = unpack(_from_planes(self._blob(names[0])), ranks, self._month.slots)
        return found

    def _blob(self, digest: str) -> bytes:
        try:
            [[packed]] = self._database.rows("SELECT content FROM blobs WHERE digest = ?", digest)
            return zlib.decompress(packed)
        except (ValueError, TypeError, zlib.error):
            raise self._database.damaged(Sentence("store:input_missing_not", digest=digest)) from None


def _keep(database: Database, content: bytes, *, runs: bool = False) -> str:
    digest = hashlib.sha256(content).hexdigest()[:32]
    if not database.rows("SELECT 1 FROM blobs WHERE digest = ?", digest):
        packer = zlib.compressobj(1, strategy=zlib.Z_RLE if runs else zlib.Z_DEFAULT_STRATEGY)
        database.rows("INSERT INTO blobs VALUES (?, ?)", digest, packer.compress(content) + packer.flush())
    return digest


def _lines(models: Iterable[Model]) -> bytes:
    return "\n".join(model.model_dump_json(exclude_defaults=True) for model in models).encode()


def _planes(values: bytes) -> bytes:
    return b"".join(values[plane::_PLANES] for plane in range(_PLANES))


def _from_planes(planes: bytes) -> bytes:
    values, start = bytearray(len(planes)), 0
    for plane in range(_PLANES):
        size = len(range(plane, len(planes), _PLANES))
        values[plane::_PLANES] = planes[start : start + size]
        start += size
    return bytes(values)
