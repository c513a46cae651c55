"""TLS, SASL, passwords and ACLs, against a Kafka and a Redis that insist on them."""

import asyncio
import hashlib
import json
import time
from types import SimpleNamespace
from urllib.parse import quote

import pytest
from aiokafka import AIOKafkaClient
from aiokafka.protocol.admin import CreateAclsRequest

from devtools import programs
from devtools.certificates import Authority
from devtools.installation import Installation, eventually
from devtools.processes import LOOPBACK, free_port
from devtools.servers import JAVA_OPTIONS, Kafka, Redis
from devtools.slow_link import slow_link
from gridsettle.failures import Failure, Unavailable
from gridsettle.settings import Settings
from gridsettle.store.connection import Store
from gridsettle.stream.blocking import connected
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.months import Month
from gridsettle_contracts.topics import INPUTS, OPTIONAL, Outgoing, Topic

SITE, MARCH = "859182400000007011", Month(2026, 3)
# Each secret holds MARK, so one search finds any of them, however it is escaped.
MARK = "hush7q"
KAFKA_PASSWORD, REDIS_PASSWORD, WRONG, TOKEN = f"{MARK}-kafka", f'{MARK} "r"@/ž', f"{MARK}-wrong", MARK * 6
PREFIX = "secured"  # the servers are this module's own
REAUTH_S = 3


async def allow(address, prefix=PREFIX, only=(), *, with_group=True):
    """The ACLs that docs/running/access.md asks for, and no others. The numbers are those of Kafka's protocol."""
    topic, group, literal, prefixed, allowed = 2, 3, 3, 4, 3
    read, write, create, describe_configs = 3, 4, 5, 10
    if only:
        rights = [(topic, name, literal, operation) for name in only for operation in (read, write, describe_configs)]
    else:
        rights = [(topic, f"{prefix}.", prefixed, operation) for operation in (read, write, create, describe_configs)]
    client = AIOKafkaClient(bootstrap_servers=address)
    await client.bootstrap()
    for *resource, operation in rights + [(group, f"{prefix}.workers", literal, read)] * with_group:
        await client.send(1, CreateAclsRequest(*resource, "User:settler", "*", operation, allowed))
    await client.close()


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("certificates")
    ours, other = Authority(folder / "ours"), Authority(folder / "other")
    return SimpleNamespace(
        ca=ours.certificate,
        server=ours.issue("server"),
        client=ours.issue("client"),
        other_ca=other.certificate,
        stranger=other.issue("stranger"),
    )


@pytest.fixture(scope="module")
def broker(tmp_path_factory, files):
    """SASL_SSL and SASL_PLAINTEXT take a password, and SSL a client's certificate."""
    plain = f'org.apache.kafka.common.security.plain.PlainLoginModule required user_settler="{KAFKA_PASSWORD}";'
    scram = "org.apache.kafka.common.security.scram.ScramLoginModule required;"
    settings = {
        "authorizer.class.name": "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
        "ssl.principal.mapping.rules": "RULE:.*(CN=[a-z]+).*/$1/,DEFAULT",
        "super.users": "User:ANONYMOUS;User:CN=client",
        "ssl.keystore.type": "PEM",
        "ssl.keystore.location": str(files.server.bundle()),
        "ssl.truststore.type": "PEM",
        "ssl.truststore.location": str(files.ca),
        "listener.name.ssl.ssl.client.auth": "required",
        "sasl.enabled.mechanisms": "PLAIN,SCRAM-SHA-256,SCRAM-SHA-512",
        "listener.name.sasl_ssl.plain.sasl.jaas.config": plain,
        "listener.name.sasl_ssl.scram-sha-256.sasl.jaas.config": scram,
        "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config": scram,
        "listener.name.sasl_plaintext.sasl.enabled.mechanisms": "PLAIN",
        "listener.name.sasl_plaintext.plain.sasl.jaas.config": plain,
        "listener.name.sasl_plaintext.plain.connections.max.reauth.ms": str(REAUTH_S * 1000),
        "group.min.session.timeout.ms": "2000",
    }
    server = Kafka(tmp_path_factory.mktemp("kafka"), settings, listeners=["SASL_SSL", "SASL_PLAINTEXT", "SSL"])
    # This listener advertises a name that the certificate lacks.
    renamed = server.addresses["RENAMED"] = f"{LOOPBACK}:{free_port()}"
    server.settings["listeners"] += f",RENAMED://{renamed}"
    server.settings["advertised.listeners"] += f",RENAMED://{by_name(renamed)}"
    server.settings["listener.security.protocol.map"] += ",RENAMED:SSL"
    # This one sends its clients on to a port where a test puts a slow link.
    server.addresses["SLOW"], server.addresses["BEHIND"] = (f"{LOOPBACK}:{free_port()}" for _ in range(2))
    server.settings["listeners"] += f",SLOW://{server.addresses['BEHIND']}"
    server.settings["advertised.listeners"] += f",SLOW://{server.addresses['SLOW']}"
    server.settings["listener.security.protocol.map"] += ",SLOW:PLAINTEXT"
    server.start()
    asyncio.run(allow(server.address))
    java = [programs.find("java"), *JAVA_OPTIONS, "-XX:TieredStopAtLevel=1", "-cp", programs.kafka_jars() / "*"]
    adding = f"kafka.admin.ConfigCommand --bootstrap-server {server.address} --alter --user settler --add-config"
    for bits in (256, 512):
        programs.run([*java, *adding.split(), f"SCRAM-SHA-{bits}=[password={KAFKA_PASSWORD}]"], server.folder)
    yield server
    server.kill()


@pytest.fixture(scope="module")
def guarded_redis(tmp_path_factory, files):
    """The user `settler` has the rights that docs/running/access.md asks for, and no others."""
    digest = hashlib.sha256(REDIS_PASSWORD.encode()).hexdigest()
    settings = {"user": f"settler on #{digest} ~{PREFIX}:* +@all -@dangerous +info"}
    with Redis(tmp_path_factory.mktemp("redis"), settings, password=REDIS_PASSWORD, tls=files.server) as server:
        yield server


@pytest.fixture(scope="module")
def right(broker, guarded_redis, files):
    return {
        "kafka": broker.addresses["SASL_SSL"],
        "kafka_ca": files.ca,
        "kafka_sasl": "SCRAM-SHA-512",
        "kafka_user": "settler",
        "kafka_password": KAFKA_PASSWORD,
        "redis": f"rediss://settler@{guarded_redis.address}/0",
        "redis_ca": files.ca,
        "redis_password": REDIS_PASSWORD,
        "api_tokens": f"{TOKEN}:all",
        "log_level": "debug",
        "prefix": PREFIX,
        "partitions": 1,
    }


@pytest.fixture
def secured(broker, right, tmp_path):
    with Installation(broker.address, right["redis"], right["prefix"], tmp_path) as made:
        made.settings |= right
        yield made


@pytest.fixture
def folder(tmp_path):
    made = tmp_path / "input"
    made.mkdir()
    feed = {"voltage": "VN", "reserved_input_kw": 200, "annual_capacity_kw": 100}
    (made / "sites.yaml").write_text(json.dumps({"sites": [{"ean": SITE, "operator": "cez", "feeds": [feed]}]}))
    rows = (f"{SITE},{MARCH.stamp_of(slot)},80\n" for slot in range(MARCH.slots))
    (made / "readings.csv").write_text("meter,start,import_kw\n" + "".join(rows))
    return made


def by_name(address):
    return address.replace(LOOPBACK, "localhost")


def reach_kafka(settings):
    with connected(Settings(**settings)) as kafka:
        kafka.ensure_topics()
        return len(kafka.end_offsets(INPUTS))


def reach_redis(settings):
    store = Store(Settings(**settings))
    try:
        return store.call("PING")
    finally:
        store.close()


def test_a_month_is_settled_over_tls_with_passwords_and_no_secret_is_shown(secured, folder, tmp_path):
    worker = secured.worker().ready()
    commands = [
        secured.run("publish", folder),
        secured.run("close", "--month", MARCH),
        secured.run("export", "--month", MARCH, "--out", tmp_path / "out"),
    ]
    assert worker.get(f"/v1/status?month={MARCH}", {"Authorization": f"Bearer {TOKEN}"})[0] == 200
    # A header that is too long is refused by the HTTP library, which would quote its beginning in the log.
    assert worker.get("/v1/status", {"Authorization": f"Bearer {TOKEN[:-1]}{'x' * 9_000}"})[0] == 400
    pages = [worker.get(path)[1].decode() for path in ("/readyz", "/metrics")]
    assert worker.stop() == 0

    exported = json.loads((tmp_path / "out" / "statements.jsonl").read_text())
    assert (exported["id"], exported["status"]) == (f"{SITE}/{MARCH}/1", "final")
    assert exported in secured.messages("charges")
    assert "worker started" in worker.log.read_text()
    assert "permission" not in worker.log.read_text()
    assert MARK not in "".join([worker.log.read_text(), *pages, *(done.stdout + done.stderr for done in commands)])


@pytest.mark.parametrize("server", ["kafka", "redis"])
@pytest.mark.parametrize("fault", ["password", "authority", "name"])
def test_every_command_names_the_real_cause(secured, right, files, folder, tmp_path, server, fault):
    variable = f"GRIDSETTLE_{server.upper()}"
    change, words = {
        "password": ({f"{server}_password": WRONG}, ("refuses the", f"{variable}_PASSWORD")),
        "authority": ({f"{server}_ca": files.other_ca}, ("certificate is not trusted", f"{variable}_CA")),
        "name": ({server: by_name(right[server])}, ("certificate is for another host name", "'localhost'")),
    }[fault]
    worker = secured.worker(**change)
    commands = [("close", "--month", MARCH), ("export", "--month", MARCH, "--out", tmp_path / "out")]
    commands += [("publish", folder)] if server == "kafka" else []

    errors = [secured.run(*command, status=1, **change).stderr for command in commands]
    eventually(lambda: words[0].encode() in worker.get("/readyz")[1], what="the cause on /readyz")
    status, page = worker.get("/readyz")
    assert worker.stop() == 0

    assert status == 503
    for text in (*errors, page.decode(), worker.log.read_text()):
        assert all(word in text for word in (server.capitalize(), *words)), text
        assert MARK not in text


@pytest.mark.parametrize(
    ("listener", "mechanism"), [("SASL_SSL", "PLAIN"), ("SASL_SSL", "SCRAM-SHA-256"), ("SASL_PLAINTEXT", "PLAIN")]
)
def test_each_sasl_mechanism_takes_the_right_password_alone(broker, right, files, listener, mechanism):
    authority = files.ca if listener == "SASL_SSL" else None
    settings = right | {"kafka": broker.addresses[listener], "kafka_sasl": mechanism, "kafka_ca": authority}
    assert reach_kafka(settings) == len(INPUTS)
    with pytest.raises(Unavailable, match="refuses the user name or password"):
        reach_kafka(settings | {"kafka_password": WRONG})


def test_kafka_takes_a_client_certificate_that_it_trusts(broker, right, files):
    settings = {"kafka": broker.addresses["SSL"], "kafka_ca": files.ca, "prefix": right["prefix"], "partitions": 1}
    in_two_files = {"kafka_cert": files.client.certificate, "kafka_key": files.client.key}
    for change in (in_two_files, {"kafka_cert": files.client.bundle()}):
        assert reach_kafka(settings | change) == len(INPUTS)
    for change in ({}, {"kafka_cert": files.stranger.bundle()}):
        # Under TLS 1.3 the broker's alert races with its hanging up.
        with pytest.raises(Unavailable, match=r"client certificate|GRIDSETTLE_KAFKA_CERT"):
            reach_kafka(settings | change)


@pytest.mark.parametrize(
    ("listener", "tls", "mechanism", "cause"),
    [
        ("SASL_SSL", False, "PLAIN", "closed the SASL_PLAINTEXT connection.*GRIDSETTLE_KAFKA_TLS"),
        ("SASL_SSL", True, None, "closed the SSL connection.*GRIDSETTLE_KAFKA_SASL"),
        ("PLAINTEXT", True, None, "closed the SSL connection.*GRIDSETTLE_KAFKA_TLS|port takes no TLS"),
        ("PLAINTEXT", False, "PLAIN", "this port takes no SASL"),
        ("SASL_PLAINTEXT", False, "SCRAM-SHA-512", "does not offer the mechanism SCRAM-SHA-512"),
        ("RENAMED", True, None, r"on to localhost:\d+ \(advertised.listeners\), where .* another host name"),
    ],
)
def test_a_listener_that_does_not_fit_the_settings_is_explained(broker, files, listener, tls, mechanism, cause):
    settings = {"kafka": broker.addresses[listener], "kafka_ca": files.ca if tls else None}
    if mechanism:
        settings |= {"kafka_sasl": mechanism, "kafka_user": "settler", "kafka_password": KAFKA_PASSWORD}
    with pytest.raises(Unavailable, match=cause):
        reach_kafka(settings)


def test_topics_that_the_acls_deny_are_explained(right):
    settings = right | {"prefix": "another"}
    with pytest.raises(Failure, match="TopicAuthorizationFailedError"):
        reach_kafka(settings)
    with connected(Settings(**settings)) as kafka, pytest.raises(Failure, match="its ACLs hide it"):
        kafka.end_offsets(INPUTS)


def test_an_installation_that_may_not_create_the_newer_topics_goes_on(broker, right, redis_url, folder, tmp_path):
    prefix = "older"
    first = [topic.named(prefix) for topic in Topic if topic not in OPTIONAL]
    with Installation(broker.address, redis_url, prefix, tmp_path, partitions=1) as service:
        reach_kafka(service.settings)
        asyncio.run(allow(broker.address, prefix, only=first))
        service.settings |= {name: value for name, value in right.items() if name.startswith("kafka")}
        worker = service.worker().ready()
        assert "older.runs.v1" in worker.log.read_text() and "cleanup.policy=delete" in worker.log.read_text()
        service.run("publish", folder)
        assert "issued 1 statement" in service.run("close", "--month", MARCH).stdout
        assert service.messages("runs") == []

        asyncio.run(allow(broker.address, prefix))
        service.send("readings", {"meter": SITE, "start": MARCH.stamp_of(0), "version": 1, "import_w": [90_000]})
        assert "issued 1 statement" in service.run("close", "--month", MARCH).stdout


def test_a_worker_says_why_it_is_kept_out_of_its_group_and_joins_once_it_may(broker, secured, redis_url, prefix):
    asyncio.run(allow(broker.address, prefix, with_group=False))
    secured.settings |= {"prefix": prefix, "redis": redis_url, "redis_ca": "", "redis_password": ""}
    denied, hasty = secured.worker(), secured.worker(session_timeout_s=1)
    denied.says(f"ACLs deny the consumer group {prefix}.workers")
    asyncio.run(allow(broker.address, prefix))
    denied.ready()
    hasty.says("Kafka refuses GRIDSETTLE_SESSION_TIMEOUT_S=1.")


def test_a_login_that_expires_is_no_outage(broker, secured, folder, redis_url, prefix):
    asyncio.run(allow(broker.address, prefix))
    secured.settings |= {"prefix": prefix, "redis": redis_url, "redis_ca": "", "redis_password": ""}
    secured.settings |= {"kafka": broker.addresses["SASL_PLAINTEXT"], "kafka_sasl": "PLAIN", "kafka_ca": ""}
    worker = secured.worker().ready()
    logged = len(worker.log.read_text())
    time.sleep(2 * REAUTH_S)
    secured.run("publish", folder)
    secured.run("close", "--month", MARCH)
    assert '"waiting"' not in worker.log.read_text()[logged:]


def test_a_slow_link_is_no_outage(broker, prefix):
    """The 8 MB take four times as long as Kafka may be silent."""
    port, to_port = (int(broker.addresses[name].rpartition(":")[2]) for name in ("SLOW", "BEHIND"))
    messages = [Outgoing(Topic.READINGS, str(number), b"0" * 20_000) for number in range(400)]
    with connected(Settings(kafka=broker.address, prefix=prefix, partitions=2)) as kafka:
        kafka.ensure_topics()
        settings = Settings(kafka=broker.addresses["SLOW"], prefix=prefix, kafka_timeout_s=2)
        with slow_link(port, to_port, bytes_a_second=1_000_000), connected(settings) as far:
            assert far.send(messages) == 400
        assert sum(kafka.end_offsets([Topic.READINGS]).values()) == 400


def test_tls_without_an_authority_trusts_no_private_one(right):
    with pytest.raises(Unavailable, match="certificate is not trusted"):
        reach_kafka(right | {"kafka_ca": None, "kafka_tls": True})
    with pytest.raises(Unavailable, match="certificate is not trusted"):
        reach_redis(right | {"redis_ca": None})


def test_the_password_for_redis_may_be_in_its_url(guarded_redis, files):
    assert reach_redis({"redis": guarded_redis.url, "redis_ca": files.ca}) == b"PONG"
    with pytest.raises(Unavailable, match=r"refuses the login.*GRIDSETTLE_REDIS_PASSWORD"):
        reach_redis({"redis": f"rediss://{guarded_redis.address}", "redis_ca": files.ca})
    with pytest.raises(Unavailable, match=r"it may want TLS \(rediss://\)"):
        reach_redis({"redis": f"redis://{guarded_redis.address}", "redis_password": REDIS_PASSWORD})


def test_redis_takes_a_client_certificate(files, tmp_path):
    settings = {"tls-auth-clients": "yes", "tls-ca-cert-file": f'"{files.ca}"'}
    with Redis(tmp_path, settings, password=REDIS_PASSWORD, tls=files.server) as server:
        login = {"redis": server.url, "redis_ca": files.ca}
        query = f"?ssl_certfile={quote(str(files.client.certificate))}&ssl_keyfile={quote(str(files.client.key))}"
        assert reach_redis(login | {"redis": login["redis"] + query}) == b"PONG"
        with pytest.raises(Unavailable, match="client certificate"):
            reach_redis(login)


def test_tls_to_a_plain_redis_is_explained(tmp_path):
    with Redis(tmp_path) as server, pytest.raises(Unavailable, match="port takes no TLS"):
        reach_redis({"redis": f"rediss://{server.address}?socket_connect_timeout=1"})


def test_files_that_are_not_what_they_should_be_are_refused(right, files, tmp_path):
    locked = tmp_path / "locked.key"
    locked.write_bytes(files.client.key_as_pkcs8(MARK.encode()))
    certificate = {"kafka_cert": files.client.certificate}
    for reach, change, cause in [
        (reach_kafka, {"kafka_ca": files.client.key}, "GRIDSETTLE_KAFKA_CA: .* not a readable PEM file"),
        (reach_redis, {"redis_ca": files.client.key}, "GRIDSETTLE_REDIS_CA: .* not a readable PEM file"),
        (reach_kafka, certificate | {"kafka_key": files.stranger.key}, "not a readable PEM certificate and its key"),
        (reach_kafka, certificate | {"kafka_key": locked}, "the key is encrypted"),
    ]:
        with pytest.raises(Refusal, match=cause):
            reach(right | change)
