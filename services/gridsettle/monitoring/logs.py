"""Structured logs: one JSON object a line, on standard error."""

import logging
import sys

import structlog

from gridsettle.settings import Settings


def configure_logs(settings: Settings) -> None:
    def without_secrets(_: object, __: str, event: structlog.typing.EventDict) -> structlog.typing.EventDict:
        for name, value in event.items():
            if isinstance(value, str | Exception):
                event[name] = settings.without_secrets(str(value))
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
    # It quotes the line of a malformed request, which can hold a piece of a token. The server logs its own faults.
    logging.getLogger("aiohttp.server").setLevel(logging.CRITICAL)
    if settings.log_level != "debug":
        # It logs every failed attempt to connect, ten a second. The worker says once that Kafka is away.
        logging.getLogger("aiokafka").setLevel(logging.CRITICAL)
