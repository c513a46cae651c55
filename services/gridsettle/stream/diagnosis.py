"""Why Kafka does not do as asked. aiokafka only says that it could not connect, so this connects once more to see."""

import asyncio
import os
from collections.abc import Mapping
from typing import Any

from aiokafka import errors
from aiokafka.conn import create_conn
from aiokafka.errors import IllegalSaslStateError as NoSaslHere
from aiokafka.errors import KafkaError, SaslAuthenticationFailed, UnsupportedSaslMechanismError
from aiokafka.protocol.metadata import MetadataRequest

from gridsettle.failures import Blocked, Failure, Unavailable
from gridsettle.settings import Settings
from gridsettle.tls import tls_cause

_TIMEOUT_S = 10
Address = tuple[str, int]
_LASTING = (
    errors.RecordListTooLargeError,
    errors.InvalidTopicError,
    errors.InvalidTimestampError,
    errors.PolicyViolationError,
    errors.UnsupportedForMessageFormatError,
)
_SILENCE = (TimeoutError, errors.KafkaTimeoutError, errors.RequestTimedOutError)


class _Unreachable(Exception):
    pass


def is_dropped_connection(error: Exception) -> bool:
    """Whether a new connection may do. A broker drops one whose login is older than `connections.max.reauth.ms`."""
    return not isinstance(error, (*_LASTING, *_SILENCE)) and not _is_denial(error)


def _is_denial(error: Exception) -> bool:
    return isinstance(error, KafkaError) and "Auth" in type(error).__name__


async def failure_of(error: Exception, options: Mapping[str, Any], settings: Settings) -> Failure:
    kafka = f"Kafka at {settings.kafka}"
    if _is_denial(error):
        return Failure(f"{kafka} refuses access: {error}")
    if isinstance(error, _LASTING):
        return Blocked(f"{kafka} refuses the request, and will until its topics' settings are mended: {error}")
    cause = await diagnose(options)
    if cause is None and isinstance(error, _SILENCE):
        cause = (
            f"it answers, but has confirmed nothing for {settings.kafka_timeout_s:g} s. Check its disks, and that each "
            "partition has a leader and enough replicas in sync. On a slow link, raise GRIDSETTLE_KAFKA_TIMEOUT_S."
        )
    return Unavailable(f"{kafka} is not available: {cause or error}")


def group_failure(error: KafkaError, settings: Settings) -> Blocked | Unavailable:
    """Why a worker is not let into its consumer group."""
    group = f"the consumer group {settings.prefix}.workers"
    if isinstance(error, errors.GroupAuthorizationFailedError):
        return Blocked(f"Kafka's ACLs deny {group}. Grant the user Read on it.")
    if isinstance(error, errors.InvalidSessionTimeoutError):
        return Blocked(
            f"Kafka refuses GRIDSETTLE_SESSION_TIMEOUT_S={settings.session_timeout_s:g}. It must lie between the "
            "broker's group.min.session.timeout.ms and group.max.session.timeout.ms."
        )
    if isinstance(error, errors.InconsistentGroupProtocolError):
        return Blocked(f"Another kind of program is in {group}. Give that one a group of its own.")
    return Unavailable(f"Kafka does not let the worker into {group}: {error}")


async def diagnose(options: Mapping[str, Any]) -> str | None:
    """The cause, or None if every broker answers. `options` are those of a client."""
    servers = (server.rpartition(":") for server in options["bootstrap_servers"])
    given = [(host.strip("[]"), int(port)) for host, _, port in servers]
    answers = await asyncio.gather(*(_brokers_at(address, options) for address in given), return_exceptions=True)
    advertised = next((answer for answer in answers if isinstance(answer, list)), None)
    if advertised is None:
        return " ".join(dict.fromkeys(map(str, answers)))
    answers = await asyncio.gather(*(_brokers_at(address, options) for address in advertised), return_exceptions=True)
    for (host, port), answer in zip(advertised, answers, strict=True):
        if not isinstance(answer, list):
            return f"it sends its clients on to {host}:{port} (advertised.listeners), where {answer}"
    return None


async def _brokers_at(address: Address, options: Mapping[str, Any]) -> list[Address]:
    """The addresses that a broker advertises."""
    connecting = {name: value for name, value in options.items() if name != "bootstrap_servers"}
    try:
        async with asyncio.timeout(_TIMEOUT_S):
            connection = await create_conn(*address, **connecting)
            try:
                metadata = await connection.send(MetadataRequest([]))
            finally:
                connection.close()
    except (KafkaError, OSError) as error:
        raise _Unreachable(_cause(error, options)) from None
    return [(broker[1], broker[2]) for broker in metadata.brokers]


def _cause(error: Exception, options: Mapping[str, Any]) -> str:
    if isinstance(error, SaslAuthenticationFailed):
        return "it refuses the user name or password. Check GRIDSETTLE_KAFKA_USER and GRIDSETTLE_KAFKA_PASSWORD."
    if isinstance(error, UnsupportedSaslMechanismError):
        return f"it does not offer the mechanism {options['sasl_mechanism']}. Check GRIDSETTLE_KAFKA_SASL."
    if isinstance(error, NoSaslHere):
        return "this port takes no SASL. Use another port, or unset GRIDSETTLE_KAFKA_SASL."
    if isinstance(error, TimeoutError):
        return "it does not answer."
    if cause := tls_cause(error, "GRIDSETTLE_KAFKA_CA"):
        return cause
    if isinstance(error, KafkaError | ConnectionResetError | ConnectionAbortedError | BrokenPipeError):
        return (
            f"it closed the {options['security_protocol']} connection. Unless it is restarting, check "
            "GRIDSETTLE_KAFKA_TLS, GRIDSETTLE_KAFKA_SASL and GRIDSETTLE_KAFKA_CERT against what this port takes."
        )
    number = getattr(error, "errno", None) or 0
    return f"no connection can be made ({os.strerror(number) if number > 0 else error})."
