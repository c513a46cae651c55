"""The portals' Czech words, in a file that lost its accents for good on the way through another program."""

import re

from gridsettle.typed_input.text import key_of

_LOST = "\ufffd?"
_ACCENTED = (
    "naměřená výpadek napětí neznámá neplatná počátek čas činná činný jalová induktivní kapacitní "
    "spotřeba spotřebě odběr dodávka dodávce přetoky výkon při přepočtená"
)
_BY_PLAIN_LETTERS = {word.encode("ascii", "ignore").decode(): word for word in reversed(_ACCENTED.split())}
_WORD = re.compile(rf"(?:[^\W\d_]|[{_LOST}])+")


def portal_key(text: str) -> str:
    """`key_of` a heading or a status, in which `nam??en?` is `naměřená` again."""
    return key_of(_WORD.sub(_restored, text[:300]))


def _restored(match: re.Match[str]) -> str:
    plain = "".join(letter for letter in match[0] if letter not in _LOST)
    return match[0] if plain == match[0] else _BY_PLAIN_LETTERS.get(plain.lower(), match[0])
