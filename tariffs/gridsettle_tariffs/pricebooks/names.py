"""Finding a book's entry by its name as the legal text or a user spells it."""

import unicodedata
from collections.abc import Mapping
from typing import TypeVar

from gridsettle_contracts.errors import Refusal

_Entry = TypeVar("_Entry")
_Key = TypeVar("_Key", bound=str)


def look_up(table: Mapping[_Key, _Entry], key: _Key, what: str) -> _Entry:
    """Only letters and digits count, in any case and without accents: `E.OND`, `ČEZ` and `Český Těšín` are found."""
    wanted = _bare(key)
    for name, entry in table.items():
        if _bare(name) == wanted:
            return entry
    raise Refusal(f"The price book has no {what} {key[:40]!r}. It has {', '.join(table) or 'none'}.")


def _bare(name: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name.casefold())))
