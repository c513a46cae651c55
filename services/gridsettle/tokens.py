"""The tokens of the API and the console: the systems that each may read, and who may decide with it."""

import hashlib
import hmac
import re
from dataclasses import dataclass, field

from gridsettle_contracts.messages.sites import REGIONAL_OPERATORS, TSO, verify_system

MIN_TOKEN_LENGTH = 32
EVERY_SYSTEM = "all"
_TOKEN = re.compile(r"[A-Za-z0-9._~+/-]+=*")  # what RFC 6750 lets a header carry
_LONGEST_HOLDER = 100
_HOLDER = re.compile(rf"[\w.@+-]{{1,{_LONGEST_HOLDER}}}")


@dataclass(frozen=True)
class Grant:
    token: str = field(repr=False)
    systems: frozenset[str]
    holder: str | None = None
    """The person who decides with it in the console, and is the actor on record."""

    @property
    def is_whole(self) -> bool:
        return EVERY_SYSTEM in self.systems

    def covers(self, *systems: str | None) -> bool:
        """Whether it may read what belongs to any one of these."""
        return self.is_whole or not self.systems.isdisjoint(systems)


def is_token(text: str) -> bool:
    return _TOKEN.fullmatch(text) is not None


def parse_grants(text: str) -> tuple[Grant, ...]:
    """Entries of `token:system,system` or `token:all:holder`, parted by white space or `;`. Raises `ValueError`.

    A message names places and quotes nothing, since any part of a mistyped entry can be a token.
    """
    grants: dict[str, Grant] = {}
    for number, entry in enumerate(re.findall(r"[^\s;]+", text), 1):
        token, colon, scope = entry.partition(":")
        if not (colon and scope):
            raise ValueError(f"entry {number} is not token:system,system or token:{EVERY_SYSTEM}, with no spaces")
        if len(token) < MIN_TOKEN_LENGTH:
            raise ValueError(
                f"the token of entry {number} has fewer than {MIN_TOKEN_LENGTH} characters; "
                "make one with `openssl rand -hex 32`"
            )
        if not is_token(token):
            raise ValueError(f"the token of entry {number} may hold only A-Z, a-z, 0-9 and ._~+/-, and end in =")
        if token in grants:
            raise ValueError(f"entry {number} repeats a token; list all its systems in one entry")
        scope, is_held, holder = scope.partition(":")
        systems = _systems(scope.lower(), number)
        if is_held and not (scope.lower() == EVERY_SYSTEM and _HOLDER.fullmatch(holder)):
            raise ValueError(
                f"entry {number} is not token:{EVERY_SYSTEM}:holder, where the holder is a login name or an e-mail "
                f"address of at most {_LONGEST_HOLDER} characters"
            )
        grants[token] = Grant(token, systems, holder or None)
    return tuple(grants.values())


def _systems(scope: str, entry: int) -> frozenset[str]:
    names = scope.split(",")
    for number, name in enumerate(() if scope == EVERY_SYSTEM else names, 1):
        try:
            verify_system(name)
        except ValueError:
            raise ValueError(
                f"system {number} of entry {entry} is none of {TSO}, {', '.join(REGIONAL_OPERATORS)}, "
                f"nor an 18-digit EAN with the right check digit, nor {EVERY_SYSTEM} on its own"
            ) from None
    return frozenset(names)


def grant_for(grants: tuple[Grant, ...], authorization: str) -> Grant | None:
    """The grant that an `Authorization` header proves. The time taken tells nothing of any token."""
    scheme, _, token = authorization.partition(" ")
    offered = _digest(token.strip())
    matches = [grant for grant in grants if hmac.compare_digest(offered, _digest(grant.token))]
    return matches[0] if matches and scheme.lower() == "bearer" else None


def _digest(token: str) -> bytes:
    return hashlib.sha256(token.encode(errors="backslashreplace")).digest()
