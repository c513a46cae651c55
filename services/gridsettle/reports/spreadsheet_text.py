"""Users' text in a CSV cell."""

import re

_LIKE_A_VALUE = re.compile(r"[0-9][0-9 .,:/%eE+-]{0,199}")


def as_text(text: str) -> str:
    """Put an apostrophe before what a spreadsheet would run as a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) or text.startswith(("\t", "\r")) else text


def as_excel_text(text: str) -> str:
    """Excel would cut an EAN to 15 digits and take the clause 4.18 for a date. It leaves `="4.18"` as it is."""
    return f'="{text}"' if _LIKE_A_VALUE.fullmatch(text) else as_text(text)
