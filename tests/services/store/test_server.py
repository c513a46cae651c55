"""Kinds and states of Redis that must not be trusted, and URLs as other programs write them."""

from contextlib import closing, suppress

import pytest
import redis

from devtools.certificates import Authority
from devtools.installation import eventually
from devtools.processes import LOOPBACK, free_port
from devtools.servers import Redis, Sentinel
from gridsettle.failures import Blocked, Failure, Unavailable
from gridsettle.settings import Settings
from gridsettle.store import state
from gridsettle.store.commit import Commit, Reset
from gridsettle.store.connection import Store
from gridsettle.store.server import Evicted, check_server, field_of
from gridsettle.store.vitals import read_vitals


def store_at(url, **settings):
    return closing(Store(Settings(redis=url, **settings)))


@pytest.fixture
def server(tmp_path):
    with Redis(tmp_path / "redis") as made:
        yield made


def evict_a_key(server):
    """Of another program. The policy is harmless again afterwards."""
    with redis.Redis.from_url(server.url) as client:
        client.set("other", b"0" * 5_000_000, ex=1_000)
        client.config_set("maxmemory-policy", "volatile-lru", "maxmemory", client.info()["used_memory"] - 1_000_000)
        assert not client.exists("other")
        client.config_set("maxmemory", 0, "maxmemory-policy", "noeviction")


@pytest.mark.parametrize("query", ["protocol=3", "decode_responses=True", "protocol=3&decode_responses=1"])
def test_the_url_does_not_change_how_replies_are_read(redis_url, prefix, query):
    with store_at(f"{redis_url}?{query}", prefix=prefix) as store:
        check_server(store)
        state.begin_rebuild(store, {"sites/0": 3})
        assert state.read_state(store).rebuild_to == {"sites/0": 3}


def test_a_cluster_is_named(tmp_path):
    settings = {"cluster-enabled": "yes", "cluster-port": str(free_port())}
    with Redis(tmp_path, settings) as node, store_at(node.url) as store, pytest.raises(Failure, match="Redis Cluster"):
        check_server(store)


def test_a_sentinel_in_place_of_the_primary_and_a_wrong_name_are_explained(server, tmp_path):
    with Sentinel(tmp_path / "sentinel", "Main", server) as sentinel:
        with store_at(sentinel.url) as store, pytest.raises(Failure, match="is a Sentinel"):
            check_server(store)
        addresses = f"{LOOPBACK}:{free_port()}, {sentinel.address}"
        with store_at("redis://Main/0", redis_sentinels=addresses) as store:
            check_server(store)
        unnamed = pytest.raises(Unavailable, match="no Sentinel names a primary")
        with store_at("redis://other", redis_sentinels=addresses) as store, unnamed:
            check_server(store)


def test_a_primary_that_was_replaced_is_left_although_it_still_answers_and_all_may_use_tls(tmp_path):
    authority = Authority(tmp_path / "authority")
    tls = authority.issue("server")
    settings = {"tls-replication": "yes", "tls-ca-cert-file": f'"{authority.certificate}"'}
    with Redis(tmp_path / "first", settings | {"repl-diskless-sync-delay": "0"}, tls=tls) as first:
        second = Redis(tmp_path / "second", settings | {"replicaof": f"{LOOPBACK} {first.port}"}, tls=tls)
        trusting = {"redis_ca": authority.certificate}
        with second, store_at(second.url, **trusting) as replica:
            eventually(lambda: field_of(replica.call("INFO"), "master_link_status") == "up")
            with (
                Sentinel(tmp_path / "sentinel", "main", first) as sentinel,
                store_at(f"rediss://{sentinel.address}", **trusting) as operator,
                store_at("rediss://main", redis_sentinels=sentinel.address, **trusting) as store,
            ):

                def failover_began():
                    with suppress(Unavailable):  # until it has met the replica
                        return operator.call("SENTINEL", "FAILOVER", "main")

                def port():
                    with suppress(Unavailable):
                        store.follow_primary()
                        return int(field_of(store.call("INFO"), "tcp_port"))

                assert port() == first.port
                eventually(failover_began)
                eventually(lambda: port() == second.port)
                state.beat(store, "worker")


def test_a_replica_is_named(server):
    with store_at(server.url) as store:
        store.call("REPLICAOF", LOOPBACK, free_port())
        with pytest.raises(Unavailable, match=r"read-only replica.*GRIDSETTLE_REDIS_SENTINELS"):
            state.beat(store, "worker")


def test_a_redis_whose_scripts_may_not_call_info_is_refused(server):
    with store_at(server.url) as store:
        store.call("ACL", "SETUSER", "default", "-info")
        with pytest.raises(Blocked, match=r"does not let a script call INFO.*Redis Cloud"):
            check_server(store)


def test_only_a_limit_with_a_policy_that_evicts_is_refused_and_config_is_not_needed(tmp_path):
    for limit, policy in [("0", "allkeys-lru"), ("1gb", "noeviction"), ("1gb", "volatile-ttl")]:
        settings = {"maxmemory": limit, "maxmemory-policy": policy, "rename-command CONFIG": '""'}
        with Redis(tmp_path / policy, settings) as server, store_at(server.url) as store:
            if policy == "volatile-ttl":
                with pytest.raises(Blocked, match=r"policy volatile-ttl.*noeviction"):
                    state.read_state(store)
            else:
                assert state.read_state(store).offsets == {}


def test_an_eviction_counts_only_since_the_data_was_whole_and_outlasts_a_restart(server):
    with store_at(server.url) as store:
        evict_a_key(server)
        state.beat(store, "worker")
        state.begin_rebuild(store, {})
        assert state.read_state(store).intact
        evict_a_key(server)
        with pytest.raises(Evicted, match="delete every key"):
            state.read_state(store)
        assert read_vitals(store).workers == 1
        store.call("SAVE")
        server.kill()
        server.start()
    with store_at(server.url) as store, pytest.raises(Evicted):
        state.read_state(store)


@pytest.mark.parametrize("left", ["offsets", "log_entries"])
def test_an_eviction_is_found_when_it_took_the_note_of_it_too(server, left):
    with store_at(server.url) as store:
        store.call("HSET", getattr(store.keys, left), "sites/0", 1)
        evict_a_key(server)
        with pytest.raises(Evicted):
            state.begin_rebuild(store, {})
        with pytest.raises(Evicted):
            state.read_state(store)


def test_a_redis_in_format_1_is_taken_over_so_that_its_release_can_commit_no_more(server):
    with store_at(server.url) as store:
        run_id = field_of(store.call("INFO"), "run_id")
        store.call("HSET", store.keys.meta, "format", 1, "run_id", run_id, "epoch", "old")
        with pytest.raises(Reset):
            Commit(store).apply()
        assert state.begin_rebuild(store, {})
        meta = store.hash(store.keys.meta)
        assert meta["format"] == b"2"
        assert meta["run_id"] != run_id.encode()  # which is what that release's commit asks for
