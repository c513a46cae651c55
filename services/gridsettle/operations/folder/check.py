"""Everything that is wrong or doubtful in an input folder, at once."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import islice
from pathlib import Path

import numpy as np

from gridsettle.readers.folder import FolderReader, Progress, no_sites
from gridsettle.readers.meters.layouts import LAYOUTS_FILE, Layout
from gridsettle.readers.meters.losses import doubled_losses
from gridsettle.readers.meters.merging import Merger, Slot
from gridsettle.readers.meters.plausibility import is_register, scale_doubt, spike, unit_doubt
from gridsettle.readers.meters.quarter_hours import instant_of, quarter_of
from gridsettle.readers.meters.reading import runs_of, runs_text
from gridsettle.readers.registers.states import unused_states
from gridsettle.settlement.inputs import Inputs
from gridsettle.typed_input.limits import MAX_PROBLEMS
from gridsettle_contracts.errors import Problem
from gridsettle_contracts.messages.readings import METER_FIELDS, Channel
from gridsettle_contracts.messages.sites import Feed, Site, in_month
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence, counted
from gridsettle_tariffs.electricity.findings import Unbillable
from gridsettle_tariffs.electricity.inputs.network import Network
from gridsettle_tariffs.electricity.inputs.registers import register_meters
from gridsettle_tariffs.electricity.metering.periods import Connection, days_of, feeds_in_service
from gridsettle_tariffs.electricity.metering.register_energy import register_energy
from gridsettle_tariffs.electricity.results import Hold

_Finding = tuple[Problem, Slot | None]
"""A warning, and the value whose file and row it should point to."""


@dataclass(frozen=True, slots=True)
class CheckReport:
    notes: list[str]
    errors: list[Problem]
    """What keeps the folder, or one of its sites, from being settled."""
    warnings: list[Problem]


def check_folder(
    folder: Path, month: Month | None = None, layout: Layout | None = None, progress: Progress | None = None
) -> CheckReport:
    reader = FolderReader(None if month is None else [month], layout=layout)
    inputs = reader.read(folder, progress=progress)
    if not reader.has_site_file and reader.site_files_are_sound:
        reader.problems.add(no_sites(folder))
    checker = _Checker(inputs, reader.merger, [month] if month else None)
    knows_all_sites = reader.has_site_file and reader.site_files_are_sound
    if knows_all_sites:
        reader.problems.add(*checker.network_faults())
    findings = checker.findings(knows_all_sites)
    shown = list(islice(findings, MAX_PROBLEMS))
    if knows_all_sites:
        shown += [(problem, None) for problem in unused_states(reader.states, inputs)[:MAX_PROBLEMS]]
    places = reader.merger.places({slot for _, slot in shown if slot})
    warnings = [
        replace(problem, file=places[slot][0].file, row=places[slot][0].row) if slot and places[slot] else problem
        for problem, slot in shown
    ]
    if more := sum(1 for _ in findings):
        warnings.append(Problem(Sentence("folder:not_shown", counted=counted(more, "more warning"))))
    return CheckReport(inputs.notes, reader.problems.listed(), warnings)


class _Checker:
    def __init__(self, inputs: Inputs, merger: Merger, months: list[Month] | None) -> None:
        self._inputs, self._merger = inputs, merger
        self._sites = [site for site in inputs.sites if isinstance(site, Site)]
        self._meters = {ean for site in self._sites for ean in site.meter_eans()}
        metered = [month for month, by_key in inputs.series.items() if any(key[1] in METER_FIELDS for key in by_key)]
        read = {month for register in inputs.registers.values() for month in register.months()}
        self._networks = [Network(self._sites, month) for month in months or sorted({*metered, *read})]
        self._states: list[tuple[Problem, bool]] = [found for each in self._networks for found in self._on_states(each)]

    def _on_states(self, network: Network) -> Iterator[tuple[Problem, bool]]:
        """What is wrong with register states, and whether it keeps the site from being settled."""
        series, registers = self._inputs.series.get(network.month, {}), self._inputs.registers
        for ean, site in network.sites.items() if registers else ():
            place, declared = self._inputs.places[ean], site.declared.get(network.month.text)
            for feed, days, connections in feeds_in_service(site, network.days_of(ean)):
                try:
                    energy = register_energy(days, connections, series, registers) if feed.voltage == "NN" else None
                except Unbillable as fault:
                    yield Problem(Sentence("folder:site_cannot_settled", ean=ean, fault=str(fault)), *place), True
                    continue
                for notice in energy.notices if energy else ():
                    if notice.hold is Hold.OPEN or (notice.hold and not (declared and declared.import_kwh is not None)):
                        yield (
                            Problem(
                                Sentence("folder:in_month_notice", month=network.month, notice=notice.text), *place
                            ),
                            False,
                        )

    def network_faults(self) -> Iterator[Problem]:
        yield from (problem for problem, is_fault in self._states if is_fault)
        for network in self._networks:
            for ean in network.sites:
                if fault := network.fault_of(ean):
                    yield Problem(
                        Sentence("folder:site_cannot_settled", ean=ean, fault=str(fault)), *self._inputs.places[ean]
                    )

    def findings(self, knows_all_sites: bool) -> Iterator[_Finding]:
        if knows_all_sites:
            yield from self._strangers()
        yield from ((problem, None) for problem in self._merger.doubts)
        yield from ((problem, None) for problem, is_fault in self._states if not is_fault)
        yield from self._overlaps()
        yield from ((problem, None) for problem in doubled_losses(self._inputs))
        for network in self._networks:
            yield from self._oddities(network.month)
            for site in network.sites.values():
                for feed, _, connections in feeds_in_service(site, network.days_of(site.ean)):
                    yield from self._units(feed, connections, network.month)
                    for connection in connections:
                        yield from self._gaps(site, connection, network.month)
            for meter, channel in self._inputs.series.get(network.month, {}):
                if channel is Channel.IMPORT and meter not in self._meters:
                    yield from self._gaps(None, Connection(meter, None, days_of(network.month)), network.month)

    def _file_of(self, ean: str) -> str:
        return self._merger.sources[ean][0].file

    def _strangers(self) -> Iterator[_Finding]:
        """Readings count under a meter's EAN, and activations under a site's too."""
        sites = {site.ean for site in self._inputs.sites}
        keys = {key for by_key in self._inputs.series.values() for key in by_key}
        strangers = {
            ean for ean, channel in keys if ean not in self._meters and (channel in METER_FIELDS or ean not in sites)
        }
        for ean in sorted(strangers):
            remedy = Sentence("folder:add_site_feed")
            yield (
                Problem(Sentence("folder:meter_belongs_no", ean=ean), self._file_of(ean), None, remedy),
                None,
            )

    def _overlaps(self) -> Iterator[_Finding]:
        for (file, ean), count in self._merger.overlaps.items():
            others = [source.file for source in self._merger.sources[ean] if source.file != file] if ean else []
            whose = Sentence("folder:of_ean", ean=ean) if ean else ""
            cause = Sentence(
                "folder:overlaps",
                others=", ".join(others[:3]) or Sentence("folder:itself"),
                counted=counted(count, "value"),
                whose=whose,
            )
            yield Problem(cause, file, remedy=Sentence("folder:equal_values_count")), None

    def _oddities(self, month: Month) -> Iterator[_Finding]:
        for (meter, channel), series in self._inputs.series.get(month, {}).items():
            if channel in (Channel.IMPORT, Channel.EXPORT):
                if found := spike(series.values_w):
                    quarter = quarter_of(month.start) + found[0]
                    cause = Sentence(
                        "folder:channel_of_meter",
                        channel=_named(channel),
                        meter=meter,
                        time=instant_of(quarter),
                        found=found[1],
                    )
                    remedy = Sentence("folder:compare_portal_one")
                    yield Problem(cause, self._file_of(meter), None, remedy), (meter, channel, quarter)
                if is_register(series.values_w):
                    cause = Sentence("folder:only_rises_like", channel=_named(channel), meter=meter, month=month)
                    yield Problem(cause, self._file_of(meter), None, Sentence("folder:export_minute_profile")), None

    def _units(self, feed: Feed, connections: list[Connection], month: Month) -> Iterator[_Finding]:
        by_key = self._inputs.series.get(month, {})
        drawn = {c.ean: by_key[key].values_w for c in connections if (key := (c.ean, Channel.IMPORT)) in by_key}
        contracted_kw = _contracted_kw(feed, month.text)
        if not drawn or not contracted_kw:
            return
        total_w = np.maximum(np.array(list(drawn.values()), np.int64), 0).sum(axis=0)
        meter = next(iter(drawn))
        in_energy = all(energy for name, energy in self._merger.layouts[meter] if name != "activations")
        slot = meter, Channel.IMPORT, quarter_of(month.start) + int(total_w.argmax())
        if doubt := unit_doubt(int(total_w.max()), contracted_kw, in_energy=in_energy):
            remedy = Sentence("folder:if_give_file", doubt=doubt[1], layouts_file=LAYOUTS_FILE)
            yield (
                Problem(
                    Sentence("folder:unit_doubt", month=month, meter=meter, doubt=doubt[0]),
                    self._file_of(meter),
                    None,
                    remedy,
                ),
                slot,
            )
        elif cause := scale_doubt(int(total_w.max()), contracted_kw):
            remedy = Sentence("folder:see_whether_contract")
            yield (
                Problem(
                    Sentence("folder:scale_doubt", month=month, meter=meter, cause=cause),
                    self._file_of(meter),
                    None,
                    remedy,
                ),
                slot,
            )

    def _gaps(self, site: Site | None, connection: Connection, month: Month) -> Iterator[_Finding]:
        """A gap points to the row before it, or else after it. Channels with the same gaps are named together."""
        meter, by_key, start = connection.ean, self._inputs.series.get(month, {}), quarter_of(month.start)
        if site and meter in self._inputs.registers and meter in register_meters(site):
            return
        if site and (meter, Channel.IMPORT) not in by_key:
            if month.text not in site.declared or site.declared[month.text].import_kwh is None:
                remedy = Sentence("folder:add_export_give")
                yield (
                    Problem(
                        Sentence("folder:meter_no_import", meter=meter, month=month),
                        *self._inputs.places[site.ean],
                        remedy,
                    ),
                    None,
                )
            return
        alike: dict[bytes, list[Channel]] = {}
        for channel in METER_FIELDS:
            if (meter, channel) in by_key and (
                missing := (by_key[meter, channel].values_w < 0) & connection.days.mask
            ).any():
                alike.setdefault(missing.tobytes(), []).append(channel)
        for mask, channels in alike.items():
            slots = np.flatnonzero(np.frombuffer(mask, np.bool_))
            runs, names = runs_of(slots + start), tuple(Sentence(f"meters:channel.{channel}") for channel in channels)
            size = counted(len(slots), "quarter-hour")
            cause = Sentence("folder:gap", meter=meter, size=size, month=month, names=names, runs=runs_text(runs, 10))
            remedy = Sentence("folder:export_those_days")
            beside = runs[0].start - 1 if runs[0].start > start else runs[0].stop
            yield Problem(cause, self._file_of(meter), None, remedy), (meter, channels[0], beside)


def _named(channel: Channel) -> str:
    return Sentence("meters:channel.import") if channel is Channel.IMPORT else channel.value


def _contracted_kw(feed: Feed, month: str) -> Decimal:
    """What a main line's peak should be near: its booked capacity, or else its reserved input."""
    annual_kw: Decimal | None = in_month(feed.annual_capacity_kw or Decimal(0), month)
    input_kw: Decimal | None = in_month(feed.reserved_input_kw or Decimal(0), month)
    booked_kw = (annual_kw or 0) + feed.monthly_capacity_kw.get(month, Decimal(0))
    return booked_kw or (input_kw if input_kw and feed.line == "main" else Decimal(0))
