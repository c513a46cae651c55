"""The encodings in which Czech systems and spreadsheets save text."""

_SAVED_IN = ("ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1250")


def encoding_of(content: bytes) -> str:
    if content and content.isascii() and b"\0" not in content:  # UTF-16 has zeros
        return "ascii"
    import chardet  # slow to load, and most files never need it

    found = chardet.detect(content, max_bytes=len(content) + 1, include_encodings=_SAVED_IN, no_match_encoding="cp1250")
    return found["encoding"] or "utf-8-sig"


def text_of(content: bytes) -> str:
    return content.decode(encoding_of(content), "replace")
