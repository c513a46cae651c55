"""Structured logs: one JSON object a line, on standard error."""

import logging
import sys
from urllib.parse import unquote, urlsplit

import structlog

from gridsettle.settings import Settings


def _secrets(settings: Settings) -> list[str]:
    found = [secret.get_secret_value() for secret in (settings.kafka_password, settings.redis_password) if secret]
    if settings.redis and (password := urlsplit(settings.redis_url).password):
        found += [password, unquote(password)]
    return found


def configure_logs(settings: Settings) -> None:
    secrets = _secrets(settings)

    def without_secrets(_: object, __: str, event: structlog.typing.EventDict) -> structlog.typing.EventDict:
        """No code of ours logs one. This covers what a library may quote in an error."""
        for name, value in event.items():
            for secret in secrets if isinstance(value, str) else ():
                event[name] = event[name].replace(secret, "***")
        return event

    shared: list[structlog.typing.Processor] = [
        structlog.stdlib.add_log_level,
        structlog.stdlib.add_logger_name,
        structlog.processors.TimeStamper(fmt="iso", utc=True),
        structlog.processors.format_exc_info,
        without_secrets,
    ]
    formatter = structlog.stdlib.ProcessorFormatter
    structlog.configure([*shared, formatter.wrap_for_formatter], logger_factory=structlog.stdlib.LoggerFactory())
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(
        formatter(
            foreign_pre_chain=shared,
            processors=[formatter.remove_processors_meta, structlog.processors.JSONRenderer()],
        )
    )
    # Libraries stay at `warning`: below it, Kafka's client logs its SASL exchange.
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.getLogger("gridsettle").setLevel(settings.log_level.upper())
    logging.captureWarnings(True)
    if settings.log_level != "debug":
        # It logs every failed attempt to connect, ten a second. The worker says once that Kafka is away.
        logging.getLogger("aiokafka").setLevel(logging.CRITICAL)
