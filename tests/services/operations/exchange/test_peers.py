import json

import pytest

from gridsettle.operations.exchange.peers import load_peers
from gridsettle_contracts.errors import Refusal
from tests.samples import PARK

TOKEN = "s3cret" * 6


def load(folder, *changes, own="cez"):
    entries = [{"system": "ceps", "url": "https://tso.example", "token": TOKEN} | change for change in changes]
    (folder / "peers.yaml").write_text(json.dumps({"peers": entries}))
    return load_peers(folder / "peers.yaml", own)


def test_a_token_file_lies_beside_the_list_and_is_read_each_time(tmp_path):
    (tmp_path / "park.token").write_text("first\r\n", "utf-8-sig")
    [peer] = load(tmp_path, {"system": int(PARK), "token": None, "token_file": "park.token"})
    assert (peer.system, peer.bearer()) == (PARK, "first")
    (tmp_path / "park.token").write_text("second")
    assert peer.bearer() == "second"


@pytest.mark.parametrize("change", [{"url": "http://[::1]:6066"}, {"url": "http://tso.example", "insecure": True}])
def test_plain_http_is_for_loopback_or_on_request(tmp_path, change):
    assert load(tmp_path, change)[0].url == change["url"]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ([{"url": "http://tso.example"}], "insecure: true"),
        ([{"url": "http://localhost.tso.example"}], "insecure: true"),
        ([{"url": "tso.example"}], "not an address"),
        ([{"url": f"https://me:{TOKEN}@tso.example"}], "no password"),
        ([{"system": "egd"}], "sends no report"),
        ([{"token": None}], "either token or token_file"),
        ([{"token": f"{TOKEN} and more"}], "holds more than"),
        ([{"token": None, "token_file": "absent"}], "cannot be read"),
        ([{"tokn": TOKEN}], "tokn"),
        ([{}, {}], "listed twice"),
    ],
)
def test_a_mistake_is_named_and_no_token_is_shown(tmp_path, changes, cause):
    with pytest.raises(Refusal, match=cause) as refusal:
        load(tmp_path, *changes)
    assert TOKEN not in str(refusal.value)


def test_peers_need_the_installations_own_system(tmp_path):
    with pytest.raises(Refusal, match="GRIDSETTLE_SYSTEM"):
        load(tmp_path, {}, own=None)
