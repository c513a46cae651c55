"""What every test can ask for: a real Kafka, a real Redis, and a prefix of its own on them."""

import os
import uuid

import pytest
from hypothesis import HealthCheck, settings

from devtools.servers import Kafka, Redis
from gridsettle.cli.terminal import speak

# Taken out of the environment before any test is imported: a test sees only the settings that it makes.
USER_SETTINGS = {name: os.environ.pop(name) for name in list(os.environ) if name.upper().startswith("GRIDSETTLE_")}

# `--hypothesis-profile=thorough` searches longer, and somewhere new each time.
settings.register_profile("thorough", max_examples=2000, derandomize=False, deadline=None)
settings.register_profile(
    "quick", max_examples=50, derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("quick")


_WITH_SERVERS = ("faults/", "end_to_end/", "deploy/", "devtools/test_servers", "test_browser")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """`make test-fast` leaves out what is marked here. `make test` starts the slowest files first."""
    for item in items:
        if {"kafka", "redis_url"} & set(item.fixturenames) or any(part in item.nodeid for part in _WITH_SERVERS):
            item.add_marker("servers")
    items.sort(key=lambda item: [part not in item.nodeid for part in _WITH_SERVERS])


@pytest.fixture(autouse=True)
def _english():
    """A command that runs in the tests' process leaves its language chosen."""
    speak(lambda: "en")


@pytest.fixture(scope="session")
def kafka(tmp_path_factory):
    """The `host:port` of a Kafka that the tests of one process share. A test that kills a server starts its own."""
    if address := USER_SETTINGS.get("GRIDSETTLE_KAFKA"):
        yield address
        return
    server = Kafka(tmp_path_factory.mktemp("kafka")).start()
    yield server.address
    server.kill()


@pytest.fixture(scope="session")
def redis_url(tmp_path_factory):
    """The URL of a Redis that all tests share. A test that empties a server starts its own."""
    if url := USER_SETTINGS.get("GRIDSETTLE_REDIS"):
        yield url
        return
    with Redis(tmp_path_factory.mktemp("redis")) as server:
        yield server.url


@pytest.fixture
def prefix():
    """A prefix for topics, consumer groups and keys that no other test uses."""
    return f"test{uuid.uuid4().hex[:12]}"
