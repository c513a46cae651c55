"""Every route, once. The server and the OpenAPI document are both made from this list."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from pydantic import BaseModel

from gridsettle.http.api import answers
from gridsettle.operations.status import MonthStatus
from gridsettle_contracts.messages.receipts import KeptReceipt, Receipt


@dataclass(frozen=True)
class Route:
    name: str
    path: str
    summary: str
    answer: type[BaseModel] | str
    """A model, or the media type of any other body."""
    query: Mapping[str, bool] = field(default_factory=dict)
    """Each parameter, with whether it is required."""
    body: type[BaseModel] | None = None

    @property
    def method(self) -> str:
        return "POST" if self.body else "GET"


_MONTH = {"month": True}
_PAGED = {"month": False, "after": False, "limit": False}
_SITE, _SYSTEM = "/v1/sites/{site}", "/v1/systems/{system}"

HEALTH = Route("health", "/healthz", "Whether the worker is alive", answers.Liveness)
READINESS = Route("readiness", "/readyz", "Whether the worker is ready, and why not", answers.Readiness)
METRICS = Route("metrics", "/metrics", "Metrics for Prometheus", "text/plain")
DOCUMENT = Route("openapi", "/v1/openapi.json", "This document", "application/json")
MAXIMA = Route("maxima", f"{_SITE}/maxima", "A site's maxima", answers.SiteMaxima, _MONTH)
OVERRUNS = Route("overruns", f"{_SITE}/overruns", "A site's overruns", answers.SiteOverruns, _MONTH)
STATEMENTS = Route("statements", f"{_SITE}/statements", "A site's statements", answers.SiteStatements, _MONTH)
REPORTS = Route("reports", f"{_SYSTEM}/reports", "A system's reports", answers.SystemReports, {"month": False})
DOWNLOAD = Route("download", f"{_SYSTEM}/reports/{{file}}", "A report's file", "text/csv")
STATUS = Route("status", "/v1/status", "What is missing, pending or overdue, by system", MonthStatus, _MONTH)
INBOX = Route("inbox", f"{_SYSTEM}/inbox", "The reports addressed to a system", answers.SystemInbox, _PAGED)
RECEIPT = Route("receipt", f"{DOWNLOAD.path}/receipt", "The recipient's answer, as kept", KeptReceipt, body=Receipt)
SITES = Route("sites", f"{_SYSTEM}/sites", "A system's sites", answers.SystemSites, _PAGED)
ISSUED = Route("issued", f"{_SYSTEM}/statements", "A system's statements", answers.SystemStatements, _PAGED | _MONTH)
RUNS = Route("runs", f"{_SYSTEM}/runs", "A system's closes", answers.SystemRuns, _PAGED)
VALUES = Route("values", "/v1/meters/{meter}/values", "A meter's stored values", answers.MeterValues, _MONTH)

OPEN = (HEALTH, READINESS, METRICS, DOCUMENT)
GUARDED = (MAXIMA, OVERRUNS, STATEMENTS, REPORTS, DOWNLOAD, STATUS, INBOX, SITES, ISSUED, RUNS, VALUES)
"""These need a token, and only read."""
WRITING = (RECEIPT,)
"""These need a token too."""
