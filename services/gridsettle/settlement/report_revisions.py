"""What a report's draft means beside its last issue."""

import hashlib
import re
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from gridsettle.settlement.doubts import Doubt
from gridsettle.settlement.drafts import ReportDraft
from gridsettle_contracts.deadlines import Duty, deadline
from gridsettle_contracts.messages.reports import Report
from gridsettle_contracts.months import Month, stamp

Part = Literal[23, 24]
FILE_NAME = re.compile(
    r"part(?P<part>23|24)-(?P<system>[a-z]+|[0-9]{18})-(?P<month>[0-9]{4}-[0-9]{2})"
    r"(?:-r(?P<revision>[0-9]{1,9}))?(?P<draft>-DRAFT)?\.csv"
)


def file_name(part: Part, system: str, month: str, revision: int, *, draft: bool = False) -> str:
    return f"part{part}-{system}-{month}{f'-r{revision}' if revision > 1 else ''}{'-DRAFT' if draft else ''}.csv"


class IssuedReport(NamedTuple):
    revision: int
    content: bytes

    def listed(self) -> list[str]:
        """The EANs over its columns."""
        return re.findall(r"[0-9]{18}", self.content.split(b"\n", 2)[1].decode(errors="replace"))


class ReportFile(NamedTuple):
    name: str
    content: bytes


@dataclass(frozen=True)
class ReportOutcome:
    draft: ReportDraft
    last: IssuedReport | None
    issuer: str | None = None
    accepted: tuple[Doubt, ...] = ()
    """What the user accepts with this run."""

    @property
    def is_own(self) -> bool:
        return self.issuer in (None, self.draft.sender)

    @property
    def differs(self) -> bool:
        return self.last is None or self.last.content != self.draft.content

    @property
    def holds(self) -> tuple[str, ...]:
        return self.draft.holds if self.is_own and self.differs else ()

    @property
    def _next_revision(self) -> int:
        return self.last.revision + 1 if self.last else 1

    def _name(self, revision: int, *, draft: bool = False) -> str:
        return file_name(self.draft.part, self.draft.system, self.draft.summary.month, revision, draft=draft)

    @cached_property
    def issue(self) -> Report | None:
        """The revision that a close issues now."""
        if not self.is_own or not self.differs or self.holds:
            return None
        draft, revision, month = self.draft, self._next_revision, self.draft.summary.month
        return Report(
            id=f"part{draft.part}/{draft.system}/{month}/{revision}",
            part=draft.part,
            system=draft.system,
            month=month,
            revision=revision,
            sender=draft.sender,
            recipient=draft.recipient,
            deadline=stamp(deadline(Duty.PART23 if draft.part == 23 else Duty.PART24, Month.parse(month))),
            sha256=hashlib.sha256(draft.content).hexdigest(),
            size_bytes=len(draft.content),
            file=self._name(revision),
            url=f"/v1/systems/{draft.system}/reports/{self._name(revision)}",
        )

    def files(self, *, issuing: bool) -> list[ReportFile]:
        """The last issue, and beside it a draft of what differs. While `issuing`, a new issue replaces both."""
        if not self.is_own:
            return [ReportFile(self._name(1, draft=bool(self.draft.holds)), self.draft.content)]
        if issuing and self.issue:
            return [ReportFile(self.issue.file, self.draft.content)]
        files = [ReportFile(self._name(self.last.revision), self.last.content)] if self.last else []
        if self.differs:
            files.append(ReportFile(self._name(self._next_revision, draft=True), self.draft.content))
        return files
