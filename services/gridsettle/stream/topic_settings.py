"""The settings that the promises need of each topic."""

import asyncio
from collections.abc import Mapping

from aiokafka.admin import AIOKafkaAdminClient, NewTopic
from aiokafka.admin.config_resource import ConfigResource, ConfigResourceType
from aiokafka.errors import TopicAlreadyExistsError, UnknownTopicOrPartitionError, for_code

from gridsettle.failures import Failure
from gridsettle.settings import Settings
from gridsettle_contracts.limits import MAX_MESSAGE_BYTES
from gridsettle_contracts.topics import INGESTED, OPTIONAL, Topic

FRAMING_BYTES = 300
"""More than Kafka adds to one message with its key and headers."""
_KEPT = {"cleanup.policy": "delete", "retention.ms": "-1", "retention.bytes": "-1"}
_RECORD = {**_KEPT, "message.timestamp.type": "LogAppendTime"}
_SINGLE = (Topic.LEDGER, Topic.SITES, Topic.SUMMARIES, Topic.REPORTS, Topic.REJECTED, Topic.RUNS, Topic.REGISTERS)


def _required(topic: Topic) -> dict[str, str]:
    # Outputs are keyed by the site, so compaction would drop issued statements and other months' overruns.
    return _RECORD if topic in INGESTED else {"cleanup.policy": "delete"}


def _when_created(topic: Topic, replicas: int) -> dict[str, str]:
    wanted = dict(_KEPT if topic is Topic.OVERRUNS else _required(topic))
    if replicas >= 3:
        wanted["min.insync.replicas"] = "2"
    elif replicas == 1 and topic is Topic.LEDGER:
        wanted["flush.messages"] = "1"  # with no second copy, a power cut would lose what was issued
    return wanted


def lack_of(topic: Topic, prefix: str) -> str:
    """What to tell whoever may create an optional topic."""
    wanted = ", ".join(f"{setting}={value}" for setting, value in _required(topic).items())
    return (
        f"Kafka has no topic {topic.named(prefix)}, or its ACLs hide it, and gridsettle may not create it. "
        f"Everything else works without it. To use it, have it created with {wanted}."
    )


async def ensure_topics(admin: AIOKafkaAdminClient, settings: Settings) -> list[str]:
    """Returns warnings, of settings that are unwise and yet no reason to stop an installation that runs."""
    names = {topic.named(settings.prefix): topic for topic in Topic}
    existing = set(await admin.list_topics())
    missing = {name: topic for name, topic in names.items() if name not in existing}
    lacking = await _create(admin, missing, settings) if missing else []
    faults, warnings = [], [lack_of(names.pop(name), settings.prefix) for name in lacking]
    while (shapes := await _shapes(admin, names)) is None or (configs := await _configs(admin, names)) is None:
        await asyncio.sleep(0.1)  # a new topic takes a moment to be known to every broker
    for name, topic in names.items():
        (partitions, replicas), found = shapes[name], configs[name]
        if topic is Topic.LEDGER and partitions != 1:
            faults.append(f"The topic {name} must have one partition.")
        faults += [
            f"The topic {name} has {setting}={found.get(setting)}, and must have {value}."
            for setting, value in _required(topic).items()
            if found.get(setting) != value
        ]
        warnings += _warnings(name, replicas, found)
    if faults:
        raise Failure("\n".join([*faults, "Change that with kafka-configs, or use another GRIDSETTLE_PREFIX."]))
    return warnings


async def message_limits(admin: AIOKafkaAdminClient, settings: Settings) -> dict[Topic, int]:
    """Each topic's `max.message.bytes`, which bounds a producer's batch too."""
    names = {topic.named(settings.prefix): topic for topic in Topic}
    existing = {name: names[name] for name in await admin.list_topics() if name in names}
    configs = await _configs(admin, existing) or {}
    return {names[name]: limit for name, found in configs.items() if (limit := int(found.get("max.message.bytes", 0)))}


async def retention_of(topic: Topic, admin: AIOKafkaAdminClient, settings: Settings) -> tuple[int, int]:
    name = topic.named(settings.prefix)
    found = (await _configs(admin, {name: topic}) or {}).get(name, {})
    return int(found.get("retention.ms", -1)), int(found.get("retention.bytes", -1))


def too_small(name: str, limit: int) -> str:
    return (
        f"The topic {name} has max.message.bytes={limit}, and a message can have {MAX_MESSAGE_BYTES + FRAMING_BYTES}. "
        "Raise it with kafka-configs."
    )


def _warnings(name: str, replicas: int, found: Mapping[str, str]) -> list[str]:
    warnings = []
    if replicas >= 3 and found.get("min.insync.replicas") == "1":
        warnings.append(
            f"The topic {name} has {replicas} replicas but min.insync.replicas=1, so the loss of one broker can lose "
            "confirmed messages. Set it to 2 with kafka-configs."
        )
    if 0 < (limit := int(found.get("max.message.bytes", 0))) < MAX_MESSAGE_BYTES + FRAMING_BYTES:
        warnings.append(too_small(name, limit))
    return warnings


async def _create(admin: AIOKafkaAdminClient, names: Mapping[str, Topic], settings: Settings) -> list[str]:
    """Returns the optional ones that Kafka refuses."""
    replicas = settings.replication or min(3, len((await admin.describe_cluster())["brokers"]))
    topics = [
        NewTopic(
            name, 1 if topic in _SINGLE else settings.partitions, replicas, topic_configs=_when_created(topic, replicas)
        )
        for name, topic in names.items()
    ]
    lacking = []
    for name, code, *detail in (await admin.create_topics(topics)).topic_errors:
        if code in (0, TopicAlreadyExistsError.errno):
            continue
        if names[name] not in OPTIONAL:
            raise Failure(f"Kafka does not create the topic {name}: {for_code(code).__name__} {detail}")
        lacking.append(name)
    return lacking


async def _shapes(admin: AIOKafkaAdminClient, names: Mapping[str, Topic]) -> dict[str, tuple[int, int]] | None:
    """Each topic's partitions and replicas, or None while one has no leader."""
    shapes = {}
    for described in await admin.describe_topics(list(names)):
        partitions = described["partitions"]
        if described["error_code"] or any(partition["leader"] < 0 for partition in partitions):
            return None
        shapes[described["topic"]] = len(partitions), min(len(partition["replicas"]) for partition in partitions)
    return shapes


async def _configs(admin: AIOKafkaAdminClient, names: Mapping[str, Topic]) -> dict[str, dict[str, str]] | None:
    configs = {}
    for response in await admin.describe_configs([ConfigResource(ConfigResourceType.TOPIC, name) for name in names]):
        for code, _, _, name, entries in response.resources:
            if code == UnknownTopicOrPartitionError.errno:
                return None
            if code:
                raise for_code(code)(name)
            configs[name] = {entry[0]: entry[1] for entry in entries}
    return configs
