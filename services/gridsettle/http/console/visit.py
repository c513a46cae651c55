"""One request to the console as a page sees it, and the ways to answer it."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast
from urllib.parse import urlencode

from aiohttp import web
from jinja2 import Environment, PackageLoader, StrictUndefined
from multidict import MultiDict

from gridsettle import __version__
from gridsettle.failures import Failure
from gridsettle.http.console.access import DOCUMENT_POLICY, form_key
from gridsettle.http.console.wording import LANGUAGES, Wording, wording
from gridsettle.operations.desk.desk import Desk
from gridsettle.operations.discretion import NotFound
from gridsettle.operations.watching import NOBODY, Watcher
from gridsettle.reports.html.statement import OPERATORS, citation
from gridsettle.reports.wording import workings
from gridsettle.settlement.report_revisions import ReportFile
from gridsettle.tokens import Grant
from gridsettle.typed_input.faults import Faults
from gridsettle.typed_input.models import KeyPath
from gridsettle_contracts.ean import verify_ean
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.months import Month

if TYPE_CHECKING:  # a worker has no use for the readers, which are slow to load
    from gridsettle.operations.folder.desk import FolderDesk

NO_GRANT = Grant("", frozenset())


@dataclass
class Visit:
    desk: Desk
    grant: Grant
    words: Wording
    base: str
    path: str
    """After `base`."""
    query: MultiDict[str]
    variables: Mapping[str, str]
    """Those of the path."""
    watcher: Watcher = NOBODY
    form: MultiDict[str] = field(default_factory=MultiDict)
    uploads: list[Path] = field(default_factory=list)
    refusal: Refusal | None = None
    """Of the form that was sent. Its page is then shown again, with all that was typed."""
    now: datetime = field(default_factory=lambda: datetime.now(UTC))

    @property
    def folder(self) -> "FolderDesk":
        assert self.desk.has_files
        return cast("FolderDesk", self.desk)

    @cached_property
    def months(self) -> Sequence[Month]:
        with suppress(Refusal, Failure):  # the page that says why needs its frame too
            return self.desk.months(self.watcher)
        return []

    @cached_property
    def month(self) -> Month:
        """The one asked for, else the latest with data, else the one that has just ended."""
        with suppress(ValueError):
            return Month.parse(self.query.get("month", ""))
        return self.months[-1] if self.months else Month.of(self.now).plus(-1)

    @property
    def ean(self) -> str:
        try:
            return verify_ean(self.variables.get("site") or self.query.get("site", ""))
        except ValueError:
            raise NotFound from None

    @property
    def form_key(self) -> str:
        return form_key(self.grant)

    def number(self, name: str) -> int | None:
        text = self.query.get(name, "")
        return int(text) if text.isascii() and text.isdigit() and len(text) < 9 else None

    def url(self, path: str, /, **query: object) -> str:
        """It stays in the month, unless `month` is given."""
        if "month" not in query and self.grant is not NO_GRANT and (self.months or "month" in self.query):
            query = {"month": self.month.text, **query}
        return f"{self.base}{path}?{urlencode({k: v for k, v in query.items() if v}, doseq=True)}".rstrip("?")

    def here(self, /, **changed: object) -> str:
        kept = {key: self.query.getall(key) for key in self.query if key not in ("token", "lang", "done", "run")}
        return self.url(self.path, **kept | changed)

    def typed(self, name: str) -> str:
        return self.form.get(name, "").strip()

    def fault(self, *path: str | int) -> str | None:
        problem = self.faults.get(path)
        return self.words.told(problem) if problem else None

    @property
    def faults(self) -> dict[KeyPath, Problem]:
        return dict(self.refusal.by_path) if isinstance(self.refusal, Faults) else {}

    def page(self, template: str, status: int = 200, /, **values: Any) -> web.Response:
        text = _templates(self.words.tag).get_template(template).render(visit=self, url=self.url, **values)
        return web.Response(text=text, content_type="text/html", status=422 if self.refusal else status)

    def go(self, path: str, **query: object) -> web.Response:
        return web.Response(status=303, headers={"Location": self.url(path, **query)})


def download(file: ReportFile) -> web.Response:
    """The name is always one of ours. A page is shown, so that it can be printed, and anything else is saved."""
    if file.name.endswith(".html"):
        headers = {"Content-Disposition": f'inline; filename="{file.name}"', "Content-Security-Policy": DOCUMENT_POLICY}
        return web.Response(body=file.content, content_type="text/html", charset="utf-8", headers=headers)
    return web.Response(body=file.content, headers={"Content-Disposition": f'attachment; filename="{file.name}"'})


@cache
def _templates(tag: str) -> Environment:
    templates = Environment(
        loader=PackageLoader("gridsettle.http.console"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    words = wording(tag)
    templates.globals.update(words=words, say=words.say, t=words.text, czk=words.czk, workings=workings)
    templates.globals.update(OPERATORS=OPERATORS, LANGUAGES=LANGUAGES, citation=citation, version=__version__)
    return templates
