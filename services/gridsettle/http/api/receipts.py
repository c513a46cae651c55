"""The one thing that the API writes: a recipient's answer to a report."""

import asyncio
import time
from datetime import UTC, datetime

from gridsettle.failures import Unavailable
from gridsettle.http.api.lookups import NotFound
from gridsettle.operations.home import ledger_message
from gridsettle.settings import Settings
from gridsettle.settlement.report_revisions import FILE_NAME
from gridsettle.store import deliveries, issues
from gridsettle.store.connection import Store
from gridsettle.stream.blocking import BlockingBroker
from gridsettle.stream.broker import Broker
from gridsettle.tokens import Grant
from gridsettle_contracts.messages.receipts import KeptReceipt, Receipt, ReportAnswered
from gridsettle_contracts.months import stamp

MAX_ANSWERS = 50
"""Different ones to one revision, after which only an acceptance is taken. The ledger keeps them all for ever."""
_APPLIED_WITHIN_S = 15


class Declined(Exception):
    def __init__(self, status: int, sentence: str) -> None:
        super().__init__(sentence)
        self.status = status


class Receipts:
    """One thread asks it."""

    def __init__(self, store: Store, settings: Settings) -> None:
        self._store = store
        self._settings = settings
        self._runner = asyncio.Runner()
        self._broker: Broker | None = None

    def post(self, grant: Grant, system: str, file: str, body: Receipt) -> KeptReceipt:
        """`system` is the one that the report describes, or its recipient. The same answer again writes nothing."""
        name = FILE_NAME.fullmatch(file)
        named = (
            report for report in (issues.reports(self._store, name["month"]) if name else ()) if report.file == file
        )
        report = next(named, None)
        if (
            not report
            or system not in (report.system, report.recipient)
            or not grant.covers(report.sender, report.recipient)
        ):
            raise NotFound
        if report.recipient not in grant.systems:
            raise Declined(403, "Only a token that names the report's recipient may answer it.")
        last = self._kept(report.id)
        if last and (last.status, last.cause) == (body.status, body.cause):
            return last
        if last and last.number >= MAX_ANSWERS and body.cause:
            raise Declined(409, f"This revision has had {MAX_ANSWERS} different answers, and can only be accepted.")
        receipt = KeptReceipt(**dict(body), at=stamp(datetime.now(UTC)), number=last.number + 1 if last else 1)
        self._broker = self._broker or Broker(self._settings)
        record = ReportAnswered(report=report.id, receipt=receipt)
        BlockingBroker(self._broker, self._runner).send([ledger_message(record, report.system)])
        # Until it shows, a repeat would be written again and would not be counted.
        give_up_at = time.monotonic() + _APPLIED_WITHIN_S
        while self._kept(report.id) == last:
            if time.monotonic() > give_up_at:
                raise Unavailable("A receipt is in the ledger, and no worker has ingested it yet")
            time.sleep(0.02)
        return receipt

    def close(self) -> None:
        if self._broker:
            self._runner.run(self._broker.close())
        self._runner.close()

    def _kept(self, report: str) -> KeptReceipt | None:
        return deliveries.receipts_of(self._store, [report]).get(report)
