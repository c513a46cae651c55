"""Who may see the console, and what a browser may do with it."""

import hashlib
import hmac
from dataclasses import dataclass

from aiohttp import web

from gridsettle.tokens import Grant, grant_for

_POLICY = "default-src 'none'; base-uri 'none'; frame-ancestors 'none'; form-action 'self'; img-src 'self' data:"
HEADERS = {
    "Content-Security-Policy": f"{_POLICY}; script-src 'self'; style-src 'self'; connect-src 'self'",
    "Cache-Control": "no-store",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}
DOCUMENT_POLICY = f"{_POLICY}; style-src 'unsafe-inline'; sandbox"
"""A statement or an invoice is one file with its style, and has no script."""
_LOOPBACK_NAMES = ("127.0.0.1", "localhost", "[::1]")


@dataclass(frozen=True)
class Access:
    grants: tuple[Grant, ...]
    base: str = ""
    """The path that all addresses begin with."""
    port: int | None = None
    """If it listens on loopback alone. Any other `Host` is then a web page that has pointed its own name here."""

    @property
    def cookie(self) -> str:
        """Cookies know no ports, and two folders may be open at once."""
        return f"gridsettle-{self.port or 'console'}"

    def knows_host(self, request: web.Request) -> bool:
        return self.port is None or request.host.lower() in (f"{name}:{self.port}" for name in _LOOPBACK_NAMES)

    def grant_by_token(self, token: str) -> Grant | None:
        return grant_for(self.grants, f"Bearer {token}")

    def grant_of(self, request: web.Request) -> Grant | None:
        if "token" in request.query:
            return self.grant_by_token(request.query["token"])
        if grant := grant_for(self.grants, request.headers.get("Authorization", "")):
            return grant
        offered = request.cookies.get(self.cookie, "")
        return next((grant for grant in self.grants if _same(offered, _derived(grant, "cookie"))), None)

    def sign_in(self, request: web.Request, response: web.StreamResponse, grant: Grant) -> None:
        """The cookie is derived from the token, so it opens no API, and every worker knows it."""
        is_secure = request.secure or request.headers.get("X-Forwarded-Proto") == "https"
        value, path = _derived(grant, "cookie"), f"{self.base}/"
        response.set_cookie(self.cookie, value, path=path, httponly=True, samesite="Strict", secure=is_secure)

    def sign_out(self, response: web.StreamResponse) -> None:
        response.del_cookie(self.cookie, path=f"{self.base}/")


def form_key(grant: Grant) -> str:
    """Each form carries it, and a page of another origin cannot know it."""
    return _derived(grant, "form")


def has_form_key(offered: str, grant: Grant) -> bool:
    return _same(offered, form_key(grant))


def is_from_elsewhere(request: web.Request) -> bool:
    return request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")


def _derived(grant: Grant, purpose: str) -> str:
    return hmac.new(grant.token.encode(), purpose.encode(), hashlib.sha256).hexdigest()


def _same(offered: str, known: str) -> bool:
    return hmac.compare_digest(offered.encode(errors="backslashreplace"), known.encode())
