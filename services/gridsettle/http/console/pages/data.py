"""A folder's files: what each was taken for, and adding, removing and bringing back."""

from typing import NamedTuple

from aiohttp import web

from gridsettle.http.console.visit import Visit
from gridsettle.operations.folder import keeping
from gridsettle.operations.folder.check import check_folder
from gridsettle.operations.folder.desk import Reading
from gridsettle.operations.folder.entries import unread_sites
from gridsettle.typed_input.faults import Faults
from gridsettle_contracts.errors import Problem
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.sentences.sentence import Sentence

_ROWS = 50
_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")


class FileRow(NamedTuple):
    name: str
    notes: list[str]
    problems: list[Problem]
    doubts: list[Problem]

    @property
    def is_table(self) -> bool:
        return self.name.lower().endswith(_TABLES)


def show(visit: Visit) -> web.Response:
    reading, folder = visit.folder.reading(visit.watcher), visit.folder.folder
    rows, general = _file_rows(reading, visit)
    inputs, pages = reading.inputs, max(1, -(-len(rows) // _ROWS))
    number, unread = min(visit.number("page") or 1, pages), unread_sites(folder, inputs)
    known = {ean for site in inputs.sites for ean in (site.ean, *(site.meter_eans() if isinstance(site, Site) else ()))}
    heard = {*inputs.registers, *(ean for series in inputs.series.values() for ean, _ in series)}
    return visit.page(
        "data.html",
        files=rows[(number - 1) * _ROWS : number * _ROWS],
        number=number,
        pages=pages,
        general=general,
        unread=unread[:_ROWS],
        strangers=sorted(heard - known - set(unread))[:_ROWS],
        sites=sorted((site for site in inputs.sites if isinstance(site, Site)), key=lambda site: site.name)[:1_000],
        kept=keeping.kept_files(folder)[:_ROWS],
    )


def check(visit: Visit) -> web.Response:
    with visit.watcher.step("Reading") as progress:
        return visit.page("check.html", report=check_folder(visit.folder.folder, visit.month, progress=progress))


def act(visit: Visit) -> web.Response:
    with visit.folder.changing() as folder:
        if name := visit.form.get("remove"):
            keeping.remove_file(folder, name)
            return visit.go("/data", done="remove")
        if kept := visit.form.get("put_back"):
            keeping.put_back(folder, kept)
            return visit.go("/data", done="put_back")
        if not visit.uploads:
            raise Faults({("files",): Problem(Sentence("console:choose_a_file"))})
        keeping.add_files(folder, visit.uploads, replace="replace" in visit.form)
    return visit.go("/data", month=None, done="upload")


def _file_rows(reading: Reading, visit: Visit) -> tuple[list[FileRow], list[Problem]]:
    """Those with problems first, and the problems that are about no one file."""
    rows, general = {name: FileRow(name, [], [], []) for name in reading.files}, list[Problem]()

    def row_of(text: str) -> FileRow | None:
        """A note and a place begin with the file's name, which may have any of the marks that can follow it."""
        ends = (n for n, mark in enumerate(f"{text[:1_000]}:") if mark in ":, [#")
        return next((rows[text[:end]] for end in sorted(ends, reverse=True) if text[:end] in rows), None)

    for note in reading.inputs.notes:
        if row := row_of(note):
            row.notes.append(visit.words.sentence(note).removeprefix(row.name).lstrip(":, "))
    for problem in reading.problems:
        (row.problems if (row := row_of(problem.file or "")) else general).append(problem)
    for doubt in reading.doubts:
        if row := row_of(doubt.file or ""):
            row.doubts.append(doubt)
    return sorted(rows.values(), key=lambda row: (not row.problems, not row.doubts)), general
