"""The settings that the promises need of each topic."""

import asyncio

from aiokafka.admin import AIOKafkaAdminClient, NewTopic
from aiokafka.admin.config_resource import ConfigResource, ConfigResourceType
from aiokafka.errors import TopicAlreadyExistsError, UnknownTopicOrPartitionError, for_code

from gridsettle.failures import Failure
from gridsettle.settings import Settings
from gridsettle_contracts.topics import INGESTED, OPTIONAL, Topic

_KEPT = {"cleanup.policy": "delete", "retention.ms": "-1", "retention.bytes": "-1"}
_RECORD = {**_KEPT, "message.timestamp.type": "LogAppendTime"}
_SINGLE = (Topic.LEDGER, Topic.SITES, Topic.SUMMARIES, Topic.REPORTS, Topic.REJECTED, Topic.RUNS)


def _required(topic: Topic) -> dict[str, str]:
    # Outputs are keyed by the site, so compaction would drop issued statements and other months' overruns.
    return _RECORD if topic in INGESTED else {"cleanup.policy": "delete"}


def lack_of(topic: Topic, prefix: str) -> str:
    """What to tell whoever may create an optional topic."""
    wanted = ", ".join(f"{setting}={value}" for setting, value in _required(topic).items())
    return (
        f"Kafka has no topic {topic.named(prefix)}, or its ACLs hide it, and gridsettle may not create it. "
        f"Everything else works without it. To use it, have it created with {wanted}."
    )


async def ensure_topics(admin: AIOKafkaAdminClient, settings: Settings) -> list[str]:
    """Returns warnings."""
    warnings = []
    names = {topic.named(settings.prefix): topic for topic in Topic}
    existing = set(await admin.list_topics())
    if missing := [name for name in names if name not in existing]:
        replication = settings.replication or min(3, len((await admin.describe_cluster())["brokers"]))
        topics = [
            NewTopic(
                name,
                1 if names[name] in _SINGLE else settings.partitions,
                replication,
                topic_configs=_KEPT if names[name] is Topic.OVERRUNS else _required(names[name]),
            )
            for name in missing
        ]
        for name, code, *detail in (await admin.create_topics(topics)).topic_errors:
            if code in (0, TopicAlreadyExistsError.errno):
                continue
            if names[name] not in OPTIONAL:
                raise Failure(f"Kafka does not create the topic {name}: {for_code(code).__name__} {detail}")
            warnings.append(lack_of(names.pop(name), settings.prefix))
    while (faults := await _faults(admin, names)) is None:
        await asyncio.sleep(0.1)  # a new topic takes a moment to be known to every broker
    if faults:
        raise Failure("\n".join([*faults, "Change that with kafka-configs, or use another GRIDSETTLE_PREFIX."]))
    return warnings


async def _faults(admin: AIOKafkaAdminClient, names: dict[str, Topic]) -> list[str] | None:
    faults = []
    for described in await admin.describe_topics(list(names)):
        if described["error_code"] or any(partition["leader"] < 0 for partition in described["partitions"]):
            return None
        if names[described["topic"]] is Topic.LEDGER and len(described["partitions"]) != 1:
            faults.append(f"The topic {described['topic']} must have one partition.")
    for response in await admin.describe_configs([ConfigResource(ConfigResourceType.TOPIC, name) for name in names]):
        for code, _, _, name, entries in response.resources:
            if code == UnknownTopicOrPartitionError.errno:
                return None
            if code:
                raise for_code(code)(name)
            found = {entry[0]: entry[1] for entry in entries}
            faults += [
                f"The topic {name} has {setting}={found.get(setting)}, and must have {value}."
                for setting, value in _required(names[name]).items()
                if found.get(setting) != value
            ]
    return faults
