"""A worker's health, and how it waits for a server that is away."""

import asyncio
import time

import structlog

from gridsettle.failures import Unavailable

_STUCK_AFTER_S = 300
_LONGEST_PAUSE_S = 5
log = structlog.get_logger()


class Health:
    def __init__(self) -> None:
        self.troubles: dict[str, str] = {"start": "the worker is starting"}
        """Why the worker is not ready, by the job that found it."""
        self.working_since: float | None = None
        """When the step that is now running began."""
        self._pauses_s: dict[str, float] = {}

    @property
    def is_alive(self) -> bool:
        """A server that is away is no reason for a restart. A step that never ends is."""
        since = self.working_since
        return since is None or time.monotonic() - since < _STUCK_AFTER_S

    def recovered(self, job: str) -> None:
        self.troubles.pop(job, None)
        if self._pauses_s.pop(job, None):
            log.info("resumed", job=job)

    async def back_off(self, job: str, error: Unavailable) -> None:
        if self.troubles.get(job) != str(error):
            log.warning("waiting", job=job, cause=str(error))
        self.troubles[job] = str(error)
        pause_s = self._pauses_s[job] = min(2 * self._pauses_s.get(job, 0.05), _LONGEST_PAUSE_S)
        await asyncio.sleep(pause_s)
