"""Cells and headings as people type them: any letter case, accents, stray spaces and quotes."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

from gridsettle_contracts.ean import verify_ean, verify_system_ean
from gridsettle_contracts.sentences.sentence import Sentence, chained

_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "—": "-", "‑": "-", "\ufeff": None, "\u200b": None, "\x1a": None})
_TOTALS = re.compile(r"\W*(celk(em|ov)|(mezi)?soucet|suma?\b|(sub|grand )?totals?\b|(max|min)(imum)?\b|prumer|average)")
_COMMENT = re.compile(r"#(?!#+$|[A-Z/0]+[!?]?$)")
"""Not `#####` or `#REF!`, which Excel writes in place of a value."""
_EAN = re.compile(r"(?<![0-9])[0-9]{18}(?![0-9])")
_WHOLE_SYSTEM_EAN = re.compile(r"([0-9]{13})[.,]0+|([0-9])[.,]([0-9]{12})[eE]\+?12")
"""Thirteen digits survive being taken for a number."""
_FLAGS = dict.fromkeys(("true", "yes", "y", "1", "ano", "a", "pravda", "x"), True) | dict.fromkeys(
    ("false", "no", "n", "0", "ne", "nepravda"), False
)


def tidy(text: str) -> str:
    """A cell with plain spaces, digits and dashes, and nothing around it."""
    return " ".join((text if text.isascii() else unicodedata.normalize("NFKC", text).translate(_TYPOGRAPHY)).split())


@lru_cache(maxsize=1 << 12)
def fold(text: str) -> str:
    """`Činná  Spotřeba` as `cinna spotreba`."""
    letters = unicodedata.normalize("NFKD", tidy(text).casefold())
    return letters if letters.isascii() else "".join(each for each in letters if not unicodedata.combining(each))


@lru_cache(maxsize=1 << 12)
def key_of(heading: str) -> str:
    """`Import [kW]` as `import_kw`."""
    return "_".join(re.findall(r"[^\W_]+", fold(heading)))


def quoted(text: str) -> str:
    """Users' text, short and escaped, for a message."""
    return repr(text if len(text) <= 60 else text[:57] + "...")


def listed(items: Sequence[object], shown: int = 5) -> str:
    return chained(
        tuple(map(str, items[:shown])), Sentence("typed:more", count=len(items) - shown) if len(items) > shown else ""
    )


def rows_text(rows: Sequence[int]) -> str:
    return Sentence("typed:row", s="s" * (len(rows) > 1), listed=listed(rows))


def is_total(text: str) -> bool:
    """Whether a cell labels a row of totals."""
    return bool(_TOTALS.match(fold(text[:40])))


def is_comment(text: str) -> bool:
    return bool(_COMMENT.match(text))


def suggestion(word: str, known: Iterable[str]) -> str:
    """A remedy for a word that is none of the known ones."""
    names = {key_of(name): name for name in known}
    close = difflib.get_close_matches(key_of(word[:80]), names, n=1, cutoff=0.7)
    return (
        Sentence("typed:did_you_mean", names=names[close[0]])
        if close
        else Sentence("typed:known_here", values=", ".join(list(names.values())[:30]))
    )


def parse_flag(text: str) -> bool:
    if (flag := _FLAGS.get(fold(text))) is None:
        raise ValueError(Sentence("typed:neither_true_nor", text=quoted(text)))
    return flag


def bare_ean(text: str) -> str:
    """An EAN without what keeps Excel from taking it for a number: `="…"`, an apostrophe, spaces."""
    return tidy(text).strip("=\"'‘’“”„").replace(" ", "")


def parse_ean(text: str, *, of_system: bool = False) -> str:
    """A verified EAN, or `ValueError`."""
    digits = bare_ean(text)
    if of_system and (whole := _WHOLE_SYSTEM_EAN.fullmatch(digits)):
        digits = whole[1] or whole[2] + whole[3]
    try:
        return verify_system_ean(digits) if of_system else verify_ean(digits)
    except ValueError:
        if re.fullmatch(r"[0-9]{15}000([.,]0+)?", digits):
            cause = Sentence("typed:excel_probably_damaged", digits=digits)
            raise ValueError(cause) from None
        raise


def eans_in(text: str) -> list[str]:
    """Each distinct run of 18 digits, not yet verified."""
    return list(dict.fromkeys(_EAN.findall(text)))
