"""Apache Kafka and Redis, each as one local process."""

import base64
import json
import os
import uuid
from collections.abc import Mapping, Sequence
from pathlib import Path
from urllib.parse import quote

from devtools import programs
from devtools.processes import LOOPBACK, Server, free_port

KAFKA_SETTINGS = {
    "process.roles": "broker,controller",
    "node.id": "1",
    "controller.listener.names": "CONTROLLER",
    "inter.broker.listener.name": "PLAINTEXT",
    "auto.create.topics.enable": "false",
    "offsets.topic.num.partitions": "1",
    "offsets.topic.replication.factor": "1",
    "transaction.state.log.num.partitions": "1",
    "transaction.state.log.replication.factor": "1",
    "transaction.state.log.min.isr": "1",
    "share.coordinator.state.topic.replication.factor": "1",
    "share.coordinator.state.topic.min.isr": "1",
    "group.initial.rebalance.delay.ms": "0",
    "group.min.session.timeout.ms": "1000",
    # After a crash, the broker cannot register again until its old session has run out.
    "broker.heartbeat.interval.ms": "500",
    "broker.session.timeout.ms": "4000",
    # The defaults take 128 MB of heap for compaction and 20 MB of index files for each partition.
    "log.cleaner.dedupe.buffer.size": str(8 * 2**20),
    "log.index.size.max.bytes": str(2**20),
}

JAVA_OPTIONS = [
    "-XX:+UseSerialGC",
    "-XX:-UsePerfData",
    "-Djava.net.preferIPv4Stack=true",
    "-Dorg.slf4j.simpleLogger.showDateTime=true",
    "-Dorg.slf4j.simpleLogger.dateTimeFormat=HH:mm:ss.SSS",
    "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
    "-Dorg.slf4j.simpleLogger.log.kafka.server.KafkaRaftServer=info",
]


class Kafka(Server):
    """One KRaft node, with a plain listener at `address`.

    `settings` are broker properties. `listeners` names further protocols to listen for, such as "SASL_SSL";
    `addresses` says where each is. `optimised` turns on Java's full compiler, which starts slower and runs faster.
    """

    def __init__(
        self,
        folder: Path,
        settings: Mapping[str, str] | None = None,
        *,
        listeners: Sequence[str] = (),
        port: int | None = None,
        heap_mb: int = 512,
        optimised: bool = False,
    ) -> None:
        super().__init__(folder, port, ready_text="Kafka Server started")
        self.addresses = {"PLAINTEXT": self.address} | {name: f"{LOOPBACK}:{free_port()}" for name in listeners}
        controller = f"{LOOPBACK}:{free_port()}"
        advertised = ",".join(f"{name}://{address}" for name, address in self.addresses.items())
        protocols = ",".join(f"{name}:{name}" for name in self.addresses)
        self.settings = {
            **KAFKA_SETTINGS,
            "log.dirs": str(self.folder / "data"),
            "controller.quorum.voters": f"1@{controller}",
            "listeners": f"{advertised},CONTROLLER://{controller}",
            "advertised.listeners": advertised,
            "listener.security.protocol.map": f"{protocols},CONTROLLER:PLAINTEXT",
            **(settings or {}),
        }
        self._java_options = [*JAVA_OPTIONS, f"-Xmx{heap_mb}m", *([] if optimised else ["-XX:TieredStopAtLevel=1"])]
        self._cluster_id = base64.urlsafe_b64encode(uuid.uuid4().bytes).decode().rstrip("=")

    def further_broker(self, folder: Path, node: int) -> "Kafka":
        """Another broker of this node's cluster, not yet started. Nodes are numbered from 2."""
        broker = Kafka(folder, {"process.roles": "broker", "node.id": str(node)}, heap_mb=256)
        broker.settings["controller.quorum.voters"] = self.settings["controller.quorum.voters"]
        broker.settings["listeners"] = broker.settings["advertised.listeners"]
        broker._cluster_id = self._cluster_id
        return broker

    def _prepare(self) -> Sequence[str | Path]:
        properties = self.folder / "server.properties"
        # A properties file escapes backslashes and letters beyond ASCII as JSON does.
        properties.write_text("".join(f"{key}={json.dumps(value)[1:-1]}\n" for key, value in self.settings.items()))
        java: list[str | Path] = [programs.find("java"), *self._java_options, "-cp", programs.kafka_jars() / "*"]
        if not (self.folder / "data" / "meta.properties").exists():
            formatting = ["format", f"--cluster-id={self._cluster_id}", f"--config={properties}"]
            programs.run([*java, "kafka.tools.StorageTool", *formatting], self.folder)
        return [*java, "kafka.Kafka", properties]


class Redis(Server):
    """A Redis that keeps nothing on disk unless `settings`, which are lines of redis.conf, ask it to.

    With `tls`, a certificate's file and its key's, the port takes TLS alone. `TEST_REDIS_SERVER=valkey-server` in
    the environment makes it a Valkey.
    """

    def __init__(
        self,
        folder: Path,
        settings: Mapping[str, str] | None = None,
        *,
        password: str | None = None,
        tls: tuple[Path, Path] | None = None,
        port: int | None = None,
    ) -> None:
        super().__init__(folder, port, ready_text="Ready to accept connections")
        self.settings = {"bind": LOOPBACK, "port": str(self.port), "save": '""', "maxmemory-policy": "noeviction"}
        if password is not None:
            self.settings["requirepass"] = _quoted(password)
        if tls is not None:
            certificate, key = tls
            self.settings |= {
                "port": "0",
                "tls-port": str(self.port),
                "tls-cert-file": _quoted(str(certificate.resolve())),
                "tls-key-file": _quoted(str(key.resolve())),
                "tls-auth-clients": "no",
            }
        self.settings |= settings or {}
        credentials = "" if password is None else f":{quote(password, safe='')}@"
        self.url = f"{'rediss' if tls else 'redis'}://{credentials}{self.address}/0"

    def _prepare(self) -> Sequence[str | Path]:
        configuration = self.folder / "redis.conf"
        configuration.write_text("".join(f"{key} {value}\n" for key, value in self.settings.items()), encoding="utf-8")
        return [programs.find(os.environ.get("TEST_REDIS_SERVER") or "redis-server"), configuration]


class Sentinel(Redis):
    """It watches `primary` under `name`, and decides on a failover alone. It uses TLS if the primary does."""

    def __init__(self, folder: Path, name: str, primary: Redis, *, password: str | None = None) -> None:
        super().__init__(folder, password=password)
        del self.settings["save"], self.settings["maxmemory-policy"]
        self.settings |= {
            f"sentinel monitor {name}": f"{LOOPBACK} {primary.port} 1",
            f"sentinel down-after-milliseconds {name}": "2000",
            f"sentinel failover-timeout {name}": "5000",
        }
        if tls := {key: value for key, value in primary.settings.items() if key.startswith("tls-")}:
            self.settings |= tls | {"port": "0", "tls-port": str(self.port)}
        if "requirepass" in primary.settings:
            self.settings[f"sentinel auth-pass {name}"] = primary.settings["requirepass"]
        self._ready_text = "+monitor"

    def _prepare(self) -> Sequence[str | Path]:
        return [*super()._prepare(), "--sentinel"]


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
