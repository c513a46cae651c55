"""The pages that a folder and a worker both have."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from aiohttp import web

from gridsettle.http.console.pages import closing, documents, month, questions, site
from gridsettle.http.console.visit import Visit

Answer = Callable[[Visit], web.Response]


class Route(NamedTuple):
    path: str
    show: Answer
    act: Answer | None = None
    """Takes the page's form. Only a token with a holder may send one."""
    needs: Literal["any", "whole", "holder"] = "any"
    """Which token may see it. The desk keeps a scoped one to its own systems."""


ROUTES = (
    Route("/", month.show, month.act),
    Route("/sites/{site}", site.show, site.act),
    Route("/sites/{site}/statement", site.statement),
    Route("/close", closing.show, closing.act, "holder"),
    Route("/documents", documents.show),
    Route("/documents/invoices", documents.show_invoices, documents.issue_invoices, "holder"),
    Route("/documents/workbook", documents.workbook, needs="whole"),
    Route("/documents/all", documents.bundle, needs="whole"),
    Route("/documents/file/{name}", documents.one_file),
    Route("/questions", questions.show, questions.audit, "whole"),
    Route("/questions/bookings", questions.bookings, needs="whole"),
)
