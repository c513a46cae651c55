"""The names of all Redis keys. docs/integrating/redis.md describes them."""

from gridsettle_contracts.messages.readings import Channel

RANKS = ":ranks"
"""After a series' key: the ranks that differ from its usual one."""


class Keys:
    def __init__(self, prefix: str) -> None:
        self.prefix = prefix
        self.meta = f"{prefix}:meta"
        self.offsets = f"{prefix}:offsets"
        self.workers = f"{prefix}:workers"
        self.troubles = f"{prefix}:troubles"
        self.uncopied = f"{prefix}:uncopied"
        self.months = f"{prefix}:months"
        self.sites = f"{prefix}:sites"
        self.log_heads = f"{prefix}:log-heads"
        self.log_entries = f"{prefix}:log-entries"
        self.marks = f"{prefix}:marks"
        self.urgent = f"{prefix}:urgent"
        self.deferred = f"{prefix}:deferred"
        self.claims = f"{prefix}:claims"
        self.outbox = f"{prefix}:outbox"
        self.sent = f"{prefix}:sent"
        self.terms = f"{prefix}:terms"
        self.archives = f"{prefix}:archives"
        self.rejected = f"{prefix}:rejected"
        self.rejections = f"{prefix}:rejections"
        self.stay_rejected = f"{prefix}:stay-rejected"
        self.receipts = f"{prefix}:receipts"
        self.peers = f"{prefix}:peers"
        self.inbox = f"{prefix}:inbox"
        self.resolved = f"{prefix}:resolved"
        self.invoice_counters = f"{prefix}:invoice-counters"
        self.runs = f"{prefix}:runs"

    def series(self, month: str, ean: str, channel: Channel) -> str:
        return f"{self.prefix}:series:{month}:{ean}:" + channel

    def metered(self, month: str) -> str:
        return f"{self.prefix}:metered:{month}"

    def activated(self, month: str) -> str:
        return f"{self.prefix}:activated:{month}"

    def summaries(self, month: str) -> str:
        return f"{self.prefix}:summaries:{month}"

    def maxima(self, month: str, site: str) -> str:
        return f"{self.prefix}:maxima:{month}:{site}"

    def snapshots(self, month: str) -> str:
        return f"{self.prefix}:snapshots:{month}"

    def stamps(self, month: str) -> str:
        return f"{self.prefix}:stamps:{month}"

    def issued(self, month: str) -> str:
        return f"{self.prefix}:issued:{month}"

    def superseded(self, month: str) -> str:
        return f"{self.prefix}:superseded:{month}"

    def decisions(self, month: str) -> str:
        return f"{self.prefix}:decisions:{month}"

    def invoices(self, month: str) -> str:
        return f"{self.prefix}:invoices:{month}"

    def in_review(self, month: str) -> str:
        return f"{self.prefix}:in-review:{month}"

    def reports(self, month: str) -> str:
        return f"{self.prefix}:reports:{month}"

    def report_files(self, month: str) -> str:
        return f"{self.prefix}:report-files:{month}"

    def report_chunks(self, month: str) -> str:
        return f"{self.prefix}:report-chunks:{month}"

    def copies_met(self, topic: str) -> str:
        return f"{self.prefix}:copies-met:{topic}"

    def run_shares(self, system: str) -> str:
        return f"{self.prefix}:run-shares:{system}"

    def claim(self, token: str) -> str:
        return f"{self.prefix}:claim:{token}"

    def lease(self, job: str) -> str:
        return f"{self.prefix}:lease:{job}"
