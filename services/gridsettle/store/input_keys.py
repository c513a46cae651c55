"""The keys that keep the input whole."""

from gridsettle.store.keys import Keys


class InputKeys(Keys):
    def __init__(self, prefix: str) -> None:
        super().__init__(prefix)
        self.anchors = f"{prefix}:anchors"
        self.flags = f"{prefix}:price-flags"
        self.flags_digest = f"{prefix}:price-flags:digest"
        self.books = f"{prefix}:books"
        self.unlisted = f"{prefix}:unlisted"

    def voids(self, topic: str) -> str:
        return f"{self.prefix}:voids:{topic}"

    def voided_copies(self, topic: str) -> str:
        return f"{self.prefix}:voided-copies:{topic}"

    def unarchived(self, month: str) -> str:
        return f"{self.prefix}:unarchived:{month}"

    def unlisted_page(self, page: str) -> str:
        return f"{self.unlisted}:{page}"
