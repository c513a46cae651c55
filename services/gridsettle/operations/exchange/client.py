"""Requests to a peer, which is not trusted: each is limited in size and time, and none follows a redirect."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import aiohttp
from pydantic import BaseModel, ConfigDict, ValidationError

from gridsettle.operations.exchange.peers import Peer
from gridsettle.settlement.report_revisions import file_name
from gridsettle.tls import tls_cause, trusting
from gridsettle_contracts.errors import causes_of
from gridsettle_contracts.limits import MAX_VERSION
from gridsettle_contracts.messages.receipts import Receipt
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.messages.sites import verify_system
from gridsettle_contracts.months import Month

MAX_REPORT_BYTES = 64 << 20
MAX_PAGE_BYTES = 4 << 20
MAX_PAGES = 20
REQUEST_TIMEOUT_S = 60
_LONGEST_TEXT = 200
_MEANINGS = {
    401: "it does not know the token",
    403: "the token is not scoped to GRIDSETTLE_SYSTEM",
    404: "the token is not scoped to GRIDSETTLE_SYSTEM, its API is off, or its release has no exchange",
}


class PeerFault(Exception):
    """The peer is away, or does not answer as it should."""


class TooLarge(PeerFault):
    pass


class _Answer(BaseModel):
    status: str
    cause: str | None = None


class Offer(Report):
    """An entry of a peer's listing. A later release may add keys."""

    model_config = Report.model_config | ConfigDict(extra="ignore", str_max_length=_LONGEST_TEXT)

    receipt: _Answer | None = None

    def has(self, receipt: Receipt) -> bool:
        return self.receipt is not None and (self.receipt.status, self.receipt.cause) == (receipt.status, receipt.cause)

    def checked(self) -> Report:
        """With an id, a name and a path that are made here, of fields that are verified. Raises `ValueError`."""
        if not 1 <= self.revision <= MAX_VERSION:
            raise ValueError("a revision is out of range")
        system, month = verify_system(self.system), Month.parse(self.month).text
        file = file_name(self.part, system, month, self.revision)
        own = {"id": f"part{self.part}/{system}/{month}/{self.revision}", "month": month, "file": file}
        own["url"] = f"/v1/systems/{system}/reports/{file}"
        return Report.model_validate(self.model_dump(exclude={"receipt"}) | own)


class _Page(BaseModel):
    reports: list[Offer]
    next: str | None = None


class PeerClient:
    def __init__(self, peer: Peer, session: aiohttp.ClientSession) -> None:
        self._peer = peer
        self._session = session

    async def inbox(self, system: str) -> list[tuple[Report, Offer]]:
        """All that the peer has addressed to a system."""
        offers: list[Offer] = []
        query: dict[str, str] = {}
        try:
            for _ in range(MAX_PAGES):
                body = await self._request("GET", f"/v1/systems/{system}/inbox", MAX_PAGE_BYTES, query)
                page = _Page.model_validate_json(body)
                offers += page.reports
                if page.next is None:
                    return [(offer.checked(), offer) for offer in offers]
                query = {"after": page.next}
        except ValueError as error:
            cause = causes_of(error)[0] if isinstance(error, ValidationError) else str(error)
            raise PeerFault(f"its answer is no list of reports ({cause[:_LONGEST_TEXT]})") from None
        raise PeerFault(f"its list of reports has more than {MAX_PAGES} pages")

    async def download(self, report: Report) -> bytes:
        return await self._request("GET", report.url, min(report.size_bytes, MAX_REPORT_BYTES))

    async def answer(self, report: Report, receipt: Receipt) -> None:
        await self._request("POST", f"{report.url}/receipt", MAX_PAGE_BYTES, body=receipt)

    async def _request(
        self, method: str, path: str, limit: int, query: dict[str, str] | None = None, body: BaseModel | None = None
    ) -> bytes:
        url, content = self._peer.url.rstrip("/") + path, bytearray()
        sent = body.model_dump(mode="json", exclude_none=True) if body else None
        try:
            async with self._session.request(method, url, params=query, json=sent, allow_redirects=False) as response:
                if not 200 <= response.status < 300:
                    raise PeerFault(_refusing(response.status, path))
                async for piece in response.content.iter_chunked(1 << 16):
                    content += piece
                    if len(content) > limit:
                        raise TooLarge(f"its answer to {path} is larger than {limit} bytes")
        except TimeoutError:
            raise PeerFault(f"it did not answer {path} in time") from None
        except (aiohttp.ClientError, OSError) as error:
            # aiohttp's own errors pass for those of `ssl` and lack their fields, so the one behind is asked.
            raise PeerFault(
                tls_cause(error.__cause__, "its ca_file") or str(error)[:_LONGEST_TEXT] or "it hung up"
            ) from None
        return bytes(content)


def _refusing(status: int, path: str) -> str:
    meaning = "no redirect is followed, so give its final url" if 300 <= status < 400 else _MEANINGS.get(status)
    return f"it answered {path} with {status}{f': {meaning}' if meaning else ''}"


@asynccontextmanager
async def client_of(peer: Peer) -> AsyncIterator[PeerClient]:
    headers = {"Authorization": f"Bearer {peer.bearer()}", "Accept-Encoding": "identity"}
    is_tls = peer.url.lower().startswith("https")
    context = trusting(peer.ca_file, f"The ca_file of the peer {peer.system}") if is_tls else None
    async with aiohttp.ClientSession(
        connector=aiohttp.TCPConnector(ssl=context or True),
        headers=headers,
        timeout=aiohttp.ClientTimeout(total=REQUEST_TIMEOUT_S, sock_connect=10),
        cookie_jar=aiohttp.DummyCookieJar(),
        auto_decompress=False,  # a small answer must not unpack into a large one
    ) as session:
        yield PeerClient(peer, session)
