"""A worker as the whole of a process."""

import asyncio
import gc
import os
import sys
from collections.abc import Callable
from typing import NoReturn

import structlog
import uvloop

from gridsettle.failures import Failure
from gridsettle.monitoring.logs import configure_logs
from gridsettle.settings import Settings
from gridsettle.settlement.terms import Terms
from gridsettle.worker.process import Worker
from gridsettle_contracts.months import Month


def run_worker(settings: Settings, terms: Callable[[Month], Terms]) -> NoReturn:
    gc.set_threshold(50_000, 20, 20)  # more often than a command, for short pauses and a low peak
    loop = uvloop.new_event_loop()
    asyncio.set_event_loop(loop)
    running = Worker(settings, terms)
    configure_logs(settings)
    status = 0
    try:
        loop.run_until_complete(running.run())
    except Exception as error:
        is_explained = isinstance(error, Failure) and error.__cause__ is None
        structlog.get_logger().error("worker stopped", cause=str(error), exc_info=not is_explained)
        status = 1
    sys.stderr.flush()
    # All that matters is committed by now, and Faust's consumer thread may still be waiting for a broker that is away.
    os._exit(status)
