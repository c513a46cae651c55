"""What the portals' tables have in common."""

from collections.abc import Collection, Iterable

from gridsettle.readers.meters.columns import Header, SheetMap, Timing, ValueColumn
from gridsettle.readers.meters.formats.own import twinned
from gridsettle.readers.meters.formats.statuses import STATUSES
from gridsettle.readers.meters.formats.vocabulary import portal_key
from gridsettle.readers.meters.layouts import Convention
from gridsettle.typed_input.text import parse_ean
from gridsettle_contracts.messages.readings import Channel


def export_map(
    name: str,
    header: Header,
    convention: Convention | None,
    columns: Iterable[ValueColumn],
    unbilled: Collection[int] = (),
) -> SheetMap | None:
    """None if there are no columns of values. `convention` is what the portal's stamps usually are."""
    if not (joined := tuple(with_twins(header, columns))):
        return None
    return SheetMap(
        name,
        header,
        Timing(convention),
        joined,
        STATUSES,
        meter_column=None if joined[0].meter else header.find("ean", "meter"),
        from_portal=True,
        unbilled_columns=frozenset(unbilled),
    )


def with_twins(header: Header, columns: Iterable[ValueColumn]) -> list[ValueColumn]:
    """One column for each meter and channel."""
    found: dict[tuple[str | None, Channel], ValueColumn] = {}
    for column in columns:
        held = found.get(key := (column.meter, column.channel))
        found[key] = twinned(header, held, column) if held else column
    return list(found.values())


def column_headed(header: Header, key: str) -> int | None:
    """`Header.find` for a heading with accents."""
    return Header(header.sheet, header.row, tuple(map(portal_key, header.headings))).find(key)


def ean_in_heading(header: Header, digits: str) -> str:
    try:
        return parse_ean(digits)
    except ValueError as error:
        raise header.refusal(str(error)) from None
