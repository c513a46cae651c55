"""The rule on progress.

A worker that makes no progress says why within a minute, and resumes by itself once the cause has gone. If it cannot,
it is not alive. So a job either makes progress, or backs off with a cause and tries again, or is found silent here.
"""

import asyncio
import time
from collections.abc import Mapping

import structlog

from gridsettle.failures import Blocked, Unavailable

PASSING = (Unavailable, Blocked)
"""The failures that a worker waits out."""
_LONGEST_PAUSE_S = 5
_STALL = "stall"
_WAITED_FOR = frozenset({"start", "watch", "group", "agents", "ingest"})
"""The jobs whose cause explains the silence of the others too."""
log = structlog.get_logger()


class Health:
    def __init__(self, stalled_after_s: float = 50, stuck_after_s: float = 300) -> None:
        self.troubles: dict[str, str] = {"start": "the worker is starting"}
        """Why the worker is not ready, by the job that found it."""
        self.working_since: float | None = None
        """When the step that is now running began."""
        self._stalled_after_s = stalled_after_s
        self._stuck_after_s = stuck_after_s
        self._pauses_s: dict[str, float] = {}
        self._progressed_at: dict[str, float] = {}
        self._unread_since: dict[tuple[str, int], float] = {}
        self._explained_at = 0.0

    @property
    def is_alive(self) -> bool:
        """A cause that is known, such as a server that is away, is no reason for a restart. A long silence is."""
        return self._longest_silence()[0] < self._stuck_after_s

    @property
    def step_is_stalled(self) -> bool:
        since = self.working_since
        return since is not None and time.monotonic() - since >= self._stalled_after_s

    @property
    def hindrances(self) -> list[str]:
        """The troubles that keep a job from progress. Starting and rebuilding are progress."""
        return sorted({cause for job, cause in self.troubles.items() if job in self._pauses_s or job == _STALL})

    def progressed(self, job: str) -> None:
        """From its first call on, the job must keep calling this, also when it has nothing to do."""
        self._progressed_at[job] = time.monotonic()

    def unread(self, offsets: Mapping[str, int]) -> None:
        """The stored offsets of those of this worker's partitions that hold more. Each must move."""
        now = time.monotonic()
        self._unread_since = {position: self._unread_since.get(position, now) for position in offsets.items()}

    def recovered(self, job: str) -> None:
        self.troubles.pop(job, None)
        if self._pauses_s.pop(job, None):
            log.info("resumed", job=job)

    async def back_off(self, job: str, error: Unavailable | Blocked) -> None:
        if self.troubles.get(job) != str(error):
            log.warning("waiting", job=job, cause=str(error))
        self.troubles[job] = str(error)
        if job in _WAITED_FOR:
            self._explained_at = time.monotonic()
        elif job in self._progressed_at:
            self.progressed(job)
        longest_s = min(_LONGEST_PAUSE_S, self._stalled_after_s / 2)
        pause_s = self._pauses_s[job] = min(2 * self._pauses_s.get(job, 0.05), longest_s)
        await asyncio.sleep(pause_s)

    async def watch(self) -> None:
        """Name a silence that no job explains, until this is cancelled."""
        while True:
            silent_s, what = self._longest_silence()
            if silent_s >= self._stalled_after_s:
                cause = f"{what} has made no progress for over {self._stalled_after_s:g} s, and no server says why"
                if self.troubles.get(_STALL) != cause:
                    log.error("stalled", cause=cause)
                self.troubles[_STALL] = cause
            elif self.troubles.pop(_STALL, None):
                log.info("resumed", job=_STALL)
            await asyncio.sleep(min(1, self._stalled_after_s / 4))

    def _longest_silence(self) -> tuple[float, str]:
        """Since the last sign of a job, or the last cause that explains it. No cause explains an endless step."""
        signs = [(at, f"the job {job}") for job, at in list(self._progressed_at.items())]
        signs += [(at, f"ingest of {place} at offset {offset}") for (place, offset), at in self._unread_since.items()]
        at, what = min(signs, default=(time.monotonic(), ""))
        at, since = max(at, self._explained_at), self.working_since
        if since is not None and (since < at or self.step_is_stalled):
            at, what = since, "one step of ingest or evaluate"
        return time.monotonic() - at, what
