"""A peer behind TLS, served from here."""

import ssl

import pytest
from aiohttp import web
from aiohttp.test_utils import TestServer

from devtools.certificates import Authority
from devtools.processes import LOOPBACK
from gridsettle.operations.exchange import client
from gridsettle.operations.exchange.client import PeerFault, client_of
from gridsettle.operations.exchange.peers import Peer


@pytest.fixture
async def served(tmp_path):
    """Its address, its authority's file, and the tokens that reached it. The list for `egd` never ends."""
    authority, tokens = Authority(tmp_path), []
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    context.load_cert_chain(*authority.issue("peer"))

    async def inbox(request):
        tokens.append(request.headers["Authorization"])
        return web.json_response({"reports": [], "next": "more" if request.match_info["system"] == "egd" else None})

    app = web.Application()
    app.router.add_get("/v1/systems/{system}/inbox", inbox)
    server = TestServer(app, host=LOOPBACK)
    await server.start_server(ssl=context)
    yield f"https://{LOOPBACK}:{server.port}", authority.certificate, tokens
    await server.close()


async def listed(url, ca_file, system="cez"):
    async with client_of(Peer(system="ceps", url=url, token="t" * 32, ca_file=ca_file)) as peer:
        return await peer.inbox(system)


async def test_the_token_goes_only_to_a_peer_whose_certificate_is_trusted(served):
    url, ca_file, tokens = served
    with pytest.raises(PeerFault, match="ca_file"):
        await listed(url, None)
    with pytest.raises(PeerFault):
        await listed(url.replace("https", "http"), None)
    assert tokens == []
    assert await listed(url, ca_file) == []
    assert tokens == [f"Bearer {'t' * 32}"]


async def test_a_list_that_never_ends_is_given_up(served):
    url, ca_file, tokens = served
    with pytest.raises(PeerFault, match="more than 20 pages"):
        await listed(url, ca_file, "egd")
    assert len(tokens) == client.MAX_PAGES
