"""Why Kafka cannot be reached. aiokafka only says that it could not connect, so this connects once more to see."""

import asyncio
import os
from collections.abc import Mapping
from typing import Any

from aiokafka.conn import create_conn
from aiokafka.errors import IllegalSaslStateError as NoSaslHere
from aiokafka.errors import KafkaError, SaslAuthenticationFailed, UnsupportedSaslMechanismError
from aiokafka.protocol.metadata import MetadataRequest

from gridsettle.tls import tls_cause

_TIMEOUT_S = 10
Address = tuple[str, int]


class _Unreachable(Exception):
    pass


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
