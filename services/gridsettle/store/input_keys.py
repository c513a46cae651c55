"""The keys that keep the input whole."""

import re

from gridsettle.store.keys import Keys
from gridsettle_contracts.messages.readings import Channel

_SERIES = re.compile(rf":series:([0-9]{{4}}-[0-9]{{2}}):([0-9]{{18}}):({'|'.join(Channel)})")


class InputKeys(Keys):
    def __init__(self, prefix: str) -> None:
        super().__init__(prefix)
        self.anchors = f"{prefix}:anchors"
        self.flags = f"{prefix}:price-flags"
        self.flags_digest = f"{prefix}:price-flags:digest"
        self.books = f"{prefix}:books"
        self.registers = f"{prefix}:registers"
        self.unlisted = f"{prefix}:unlisted"
        self.origin = f"{prefix}:origin"

    def series_named(self, key: str) -> tuple[str, str, Channel] | None:
        """The month, EAN and channel, if it is the key of a series."""
        found = _SERIES.fullmatch(key.removeprefix(self.prefix))
        return (found[1], found[2], Channel(found[3])) if found else None

    def states(self, meter: str) -> str:
        return f"{self.prefix}:states:{meter}"

    def enclosed(self, month: str) -> str:
        return f"{self.prefix}:enclosed:{month}"

    def voids(self, topic: str) -> str:
        return f"{self.prefix}:voids:{topic}"

    def voided_copies(self, topic: str) -> str:
        return f"{self.prefix}:voided-copies:{topic}"

    def unarchived(self, month: str) -> str:
        return f"{self.prefix}:unarchived:{month}"

    def unlisted_page(self, page: str) -> str:
        return f"{self.unlisted}:{page}"
