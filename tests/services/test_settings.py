"""The `GRIDSETTLE_*` variables: their page, and how a wrong one is refused."""

import re
from pathlib import Path

import pytest

from gridsettle.settings import Settings, load_settings
from gridsettle.store.connection import Store
from gridsettle.tokens import grant_for
from gridsettle_contracts.errors import Refusal

ROOT = Path(__file__).parents[2]
LDS = "859182400000007011"
MARK = "hush7q"
TOKEN, OTHER = MARK * 6, f"{MARK}+/" * 4 + "=="


@pytest.fixture
def load(monkeypatch):
    def loading(**variables):
        for name, value in variables.items():
            monkeypatch.setenv(f"GRIDSETTLE_{name.upper()}", value)
        return load_settings()

    return loading


def documented():
    """Each variable's default."""
    page = (ROOT / "docs" / "running" / "settings.md").read_text(encoding="utf-8")
    return {name: default.strip() for name, default in re.findall(r"^\| `(GRIDSETTLE_\w+)` \|(.*?)\|", page, re.M)}


def test_the_page_lists_exactly_the_variables():
    sources = (path.read_text(encoding="utf-8") for path in (ROOT / "services").rglob("*.py"))
    named = {name for source in sources for name in re.findall(r"GRIDSETTLE_[A-Z]+(?:_[A-Z]+)*", source)}
    assert {"GRIDSETTLE_SYSTEM", "GRIDSETTLE_WHOLE_KW"} <= named
    assert documented().keys() == named | {f"GRIDSETTLE_{name.upper()}" for name in Settings.model_fields}


def test_the_page_gives_the_true_defaults():
    for name, field in Settings.model_fields.items():
        if field.default is not None:
            assert documented()[f"GRIDSETTLE_{name.upper()}"] == f"`{str(field.default).lower()}`"


def test_an_empty_variable_is_unset(load):
    settings = load(prefix="", api_tokens="", kafka="")
    assert (settings.prefix, settings.grants) == ("gridsettle", ())
    with pytest.raises(Refusal, match="GRIDSETTLE_KAFKA is not set"):
        _ = settings.brokers


def test_brokers_are_a_list(load):
    assert load(kafka="a.example.org:9092, [::1]:9093").brokers == ["a.example.org:9092", "[::1]:9093"]


@pytest.mark.parametrize(
    ("variables", "cause"),
    [
        ({"kafka": "broker"}, "GRIDSETTLE_KAFKA: write host:port"),
        ({"kafka": "broker:99999"}, "GRIDSETTLE_KAFKA: write host:port"),
        ({"kafka": "a..b:9092"}, "GRIDSETTLE_KAFKA: write host:port"),
        ({"kafka": f"kafka://me:{MARK}@broker:9092"}, "no scheme and no password"),
        ({"http": "6066"}, "GRIDSETTLE_HTTP: write host:port"),
        ({"partitions": "0"}, "GRIDSETTLE_PARTITIONS: "),
        ({"kafka_ca": "no-such.pem"}, "GRIDSETTLE_KAFKA_CA: .* file"),
        ({"kafka_key": __file__}, "GRIDSETTLE_KAFKA_KEY needs GRIDSETTLE_KAFKA_CERT"),
        ({"kafka_user": "me", "kafka_password": MARK}, "GRIDSETTLE_KAFKA_SASL, .* go together"),
        ({"api_tokens": TOKEN}, "GRIDSETTLE_API_TOKENS: entry 1 is not token:system"),
        ({"api_tokens": f"{TOKEN}:"}, "entry 1 is not token:system"),
        ({"api_tokens": f"{TOKEN}:all {TOKEN[:31]}:cez"}, "entry 2 has fewer than 32 characters"),
        ({"api_tokens": f"cez:{TOKEN}"}, "entry 1 has fewer than 32 characters"),
        ({"api_tokens": f"{TOKEN}ž:cez"}, "entry 1 may hold only"),
        ({"api_tokens": f"{TOKEN}:cez;{TOKEN}:egd"}, "entry 2 repeats a token"),
        ({"api_tokens": f"{TOKEN}:cez,{OTHER}:egd"}, "system 2 of entry 1 is none of"),
        ({"api_tokens": f"{TOKEN}:{LDS[:-1]}0"}, "system 1 of entry 1 .* check digit"),
        ({"api_tokens": f"{TOKEN}:cez,all"}, "system 2 of entry 1 .* all on its own"),
        ({"api_tokens": f"{TOKEN}:cez, egd"}, "system 2 of entry 1"),
    ],
)
def test_a_wrong_variable_is_named_and_no_secret_is_quoted(load, variables, cause):
    with pytest.raises(Refusal, match=cause) as refusal:
        load(**variables)
    assert MARK not in str(refusal.value)


@pytest.mark.parametrize(
    ("variables", "cause"),
    [
        ({"redis": f":{MARK}@host:6379"}, "is not a URL"),
        ({"redis": f"redis://:{MARK}/x@host"}, "percent-encoded"),
        ({"redis": f"redis://:123#{MARK}@host"}, "percent-encoded"),
        ({"redis": f"redis://host?pasword={MARK}"}, "known options"),
        ({"redis": f"redis://:{MARK}@host", "redis_password": f"{MARK}2"}, "another password"),
        ({"redis": f"redis://:{MARK}@host", "redis_ca": __file__}, "does not start with rediss://"),
    ],
)
def test_a_wrong_redis_url_is_refused_before_any_connection(load, variables, cause):
    with pytest.raises(Refusal, match=cause) as refusal:
        Store(load(**variables))
    assert MARK not in str(refusal.value)


def test_each_token_gets_its_own_systems(load):
    grants = load(api_tokens=f"\n  {TOKEN}:CEZ,{LDS};\r\n  {OTHER}:all\n").grants
    scoped, whole = (grant_for(grants, f"Bearer {token}") for token in (TOKEN, OTHER))
    assert [scoped.covers(system) for system in ("cez", LDS, "egd", None)] == [True, True, False, False]
    assert whole.covers("egd")
    assert grant_for(grants, f"Bearer {TOKEN.upper()}") is None
    assert grant_for((), "Bearer ") is None


def test_secrets_are_masked_in_any_text_and_in_the_settings_themselves(load):
    settings = load(
        redis=f"redis://:{MARK}%2Fa@host",
        kafka_sasl="PLAIN",
        kafka_user="me",
        kafka_password=f"{MARK}/and more",
        api_tokens=f"{TOKEN}:all",
    )
    assert settings.without_secrets(f"{MARK}%2Fa, {MARK}/a, {MARK}/and more, {TOKEN}.") == "***, ***, ***, ***."
    assert MARK not in repr((settings, settings.grants))
