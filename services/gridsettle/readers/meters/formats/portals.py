"""The registry of the portals' tables. A format is one file beside this one, and one line here."""

from collections.abc import Callable
from typing import NamedTuple

from gridsettle.readers.meters.columns import Header, SheetMap
from gridsettle.readers.meters.formats import cez, edc, egd, egd_api, pre


class Portal(NamedTuple):
    name: str
    operator: str | None
    sheet_map: Callable[[Header], SheetMap | None]


PORTALS = (
    Portal(edc.NAME, None, edc.sheet_map),
    Portal(pre.NAME, "pre", pre.sheet_map),
    Portal(egd.NAME, "egd", egd.sheet_map),
    Portal(cez.NAME, "cez", cez.sheet_map),
)
"""The first that knows a header reads it."""


def portal_plan(header: Header) -> SheetMap | None:
    return next((plan for portal in PORTALS if (plan := portal.sheet_map(header))), None)


def operator_behind(layout_name: str) -> str | None:
    """The distributor whose portal writes a layout."""
    if layout_name.startswith(egd_api.NAME):
        return "egd"
    return next((portal.operator for portal in PORTALS if portal.name == layout_name), None)
