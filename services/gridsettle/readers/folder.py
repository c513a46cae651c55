"""An input folder as `Inputs`: sites, readings, register states, activations and received Parts 23 and 24."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from pathlib import Path

from gridsettle.readers.listing import list_folder
from gridsettle.readers.meters.columns import SheetMap
from gridsettle.readers.meters.layouts import Layout, layout_for, layouts_in
from gridsettle.readers.meters.losses import doubled_losses
from gridsettle.readers.meters.merging import Merger
from gridsettle.readers.meters.reading import read_meter_sheet
from gridsettle.readers.recognition import Content, InputFile, Unread
from gridsettle.readers.registers.headings import RegisterTable
from gridsettle.readers.registers.states import conflicts_among, states_in, unused_states
from gridsettle.readers.sites.from_table import sites_in_table
from gridsettle.readers.sites.from_yaml import SECTIONS, Placed, SiteEntry, latest, sites_in
from gridsettle.readers.sites.low_tariff import with_stated_zeros
from gridsettle.readers.summaries.files import Received
from gridsettle.readers.summaries.revisions import standing_summaries
from gridsettle.settlement.inputs import Inputs
from gridsettle.typed_input.limits import MAX_PROBLEMS
from gridsettle.typed_input.models import section
from gridsettle.typed_input.opening import refusing_unreadable
from gridsettle.typed_input.problems import Problems
from gridsettle.typed_input.text_files import read_text
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_contracts.messages.sites import CancelledSite, Operator, Site
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence, chained, counted
from gridsettle_contracts.yaml_text import load_document
from gridsettle_tariffs.electricity.inputs.registers import registers_of

__all__ = ["FolderReader", "Layout", "read_folder"]

Progress = Callable[[int, int], None]
_YAML_NAME = re.compile(r"\.ya?ml(\.txt)?$", re.IGNORECASE)
_OUR_YAML = re.compile(rf"^\W*({'|'.join(SECTIONS)})\W*:", re.IGNORECASE | re.MULTILINE)


def read_folder(
    folder: Path,
    *,
    months: Collection[Month] | None = None,
    exclude: Collection[Path] = (),
    balancing_only: bool = False,
    layout: Layout | None = None,
    progress: Progress | None = None,
    sites_required: bool = True,
) -> Inputs:
    """Everything in a folder and its subfolders, or one `Refusal` with all of its problems.

    `months` keeps only those months' series and summaries. `exclude` is paths to pass over, such as the output
    folder. `balancing_only` reads no meter files. `layout` is for files that are in no known or saved layout.
    `progress` hears (bytes read, bytes in all). Without `sites_required`, a folder may hold only data.
    """
    reader = FolderReader(months, balancing_only, layout)
    inputs = reader.read(folder, exclude, progress)
    if sites_required and not reader.has_site_file and not reader.problems:
        reader.problems.add(no_sites(folder))
    reader.problems.refuse_if_any()
    doubts = (*reader.merger.doubts[:MAX_PROBLEMS], *doubled_losses(inputs))
    doubts += tuple(unused_states(reader.states, inputs)[:MAX_PROBLEMS]) if reader.has_site_file else ()
    inputs.notes += [Sentence("readers:warning", problem=str(problem)) for problem in doubts]
    return inputs


def no_sites(folder: Path) -> Problem:
    cause = Sentence("readers:no_sites_yaml")
    return Problem(cause, str(folder), remedy=Sentence("readers:gridsettle_init_writes"))


@dataclass(slots=True)
class FolderReader:
    """Reads as much as it can, and keeps the problems."""

    months: Collection[Month] | None = None
    balancing_only: bool = False
    layout: Layout | None = None
    problems: Problems = field(default_factory=lambda: Problems(MAX_PROBLEMS))
    merger: Merger = field(default_factory=Merger)
    has_site_file: bool = False
    site_files_are_sound: bool = True
    _entries: list[SiteEntry] = field(default_factory=list)
    _summaries: list[Placed[Summary]] = field(default_factory=list)
    _layouts: list[Layout] = field(default_factory=list)
    _notes: list[str] = field(default_factory=list)
    states: list[Placed[RegisterState]] = field(default_factory=list)

    def read(self, folder: Path, exclude: Collection[Path] = (), progress: Progress | None = None) -> Inputs:
        listing = list_folder(folder, exclude)
        self.problems.add(*listing.problems)
        # YAML first, as it may hold the layouts of the rest.
        files = sorted(listing.files.items(), key=lambda item: not _YAML_NAME.search(item[0]))
        sizes = [path.stat().st_size for _, path in files]
        done, total = 0, sum(sizes)

        def on_position(position: int) -> None:
            if progress:
                progress(min(done + position, total), total)

        for (file, path), size in zip(files, sizes, strict=True):
            with self.problems.gathering(), refusing_unreadable(file):
                if _YAML_NAME.search(file):
                    self._read_yaml(path, file)
                else:
                    self._read_source(path, file, on_position)
            done += size
            on_position(0)
            if self.problems.full:
                break
        self.problems.add(*self.merger.conflicts())
        return self._inputs([*self._notes, *listing.notes])

    def _read_yaml(self, path: Path, file: str) -> None:
        # Text copied from a web page has no-break spaces where YAML needs plain ones.
        text = read_text(path, file).replace("\u00a0", " ")
        is_sites = path.name.lower().startswith("sites.")
        if not is_sites and not _OUR_YAML.search(text):
            self._notes.append(
                chained(
                    file,
                    ": ",
                    Sentence("readers:saved_flags")
                    if file == "gridsettle.yaml"
                    else Sentence("readers:not_recognised"),
                    ".",
                )
            )
            return
        problems = Problems(file=file)
        with problems.gathering():
            document = load_document(text, file)
            if not isinstance(document.content, dict):
                raise Refusal(Problem(Sentence("readers:expected_sites_list"), file))
            self._take_sites(
                sites_in(document, file, problems), file, problems, bool(is_sites or section(document, "sites")[0])
            )
            if section(document, "layouts")[0]:
                layouts = layouts_in(document, file)
                self._layouts += layouts
                self._notes.append(chained(file, ": ", counted(len(layouts), "layout"), "."))
        self.has_site_file |= is_sites
        self.site_files_are_sound &= not problems
        problems.refuse_if_any()

    def _take_sites(self, entries: list[SiteEntry], file: str, problems: Problems, is_site_file: bool) -> None:
        self._entries += entries
        self.has_site_file |= is_site_file
        if entries or (is_site_file and not problems):
            self._notes.append(
                chained(file, ": ", counted(sum(not isinstance(e.entry, Operator) for e in entries), "site"), ".")
            )

    def _read_source(self, path: Path, file: str, on_position: Callable[[int], None]) -> None:
        saved = layout_for(file, self._layouts)
        source = InputFile(path, file, saved or self.layout or Layout())
        for content in source.contents(balancing_only=self.balancing_only, on_position=on_position):
            with self.problems.gathering():
                self._take(content, source)

    def _take(self, content: Content, source: InputFile) -> None:
        if isinstance(content, SheetMap):
            sheet = read_meter_sheet(content, self.months)
            self.merger.add(sheet, source)
            self._notes.append(sheet.note)
        elif isinstance(content, Received):
            self._notes.append(content.note)
            if self.months is None or Month.parse(content.summary.month) in self.months:
                self._summaries.append(Placed(content.summary, source.file))
        elif isinstance(content, RegisterTable):
            states, notes = states_in(content)
            self.states += states
            self._notes += notes
        elif isinstance(content, Unread):
            self._notes.append(content.note)
        else:
            problems = Problems(file=content.file)
            self._take_sites(sites_in_table(content, problems), content.file, problems, is_site_file=True)
            self._notes += content.unread_notes(content.columns)
            self.site_files_are_sound &= not problems
            problems.refuse_if_any()

    def _inputs(self, notes: list[str]) -> Inputs:
        inputs = Inputs(series=dict(sorted(self.merger.series.items())), notes=notes)
        for placed in latest(self._entries, _name_of_entry, self.problems):
            if isinstance(placed.entry, Operator):
                inputs.operators.append(placed.entry)
            else:
                inputs.sites.append(with_stated_zeros(placed.entry) if isinstance(placed.entry, Site) else placed.entry)
                inputs.places[placed.entry.ean] = placed.file, placed.row
        inputs.registers = registers_of(placed.entry for placed in self.states)
        self.problems.add(*conflicts_among(self.states, inputs.registers))
        if self._summaries:
            inputs.summaries = standing_summaries(self._summaries, inputs, self.problems)
        return inputs


def _name_of_entry(entry: Site | CancelledSite | Operator) -> str:
    return (
        Sentence("readers:operator", operator_id=entry.operator_id)
        if isinstance(entry, Operator)
        else Sentence("readers:site", ean=entry.ean)
    )
