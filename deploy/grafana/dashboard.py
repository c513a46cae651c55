"""The Grafana dashboard. `python -m deploy.grafana.dashboard` writes its JSON."""

import json
from pathlib import Path

from grafana_foundation_sdk.builders import dashboard, stat, timeseries
from grafana_foundation_sdk.cog.encoder import JSONEncoder
from grafana_foundation_sdk.models.dashboard import DashboardCursorSync

from deploy.grafana.panels import CZK, SYSTEM, WORKERS, answer, chart, choice, metric, whole

JSON_FILE = Path(__file__).with_name("dashboards") / "gridsettle.json"
HOUR_S = 3_600

OWED = f"sum by (month, duty) ({whole('owed', SYSTEM)})"
REMAINING = f"min by (month, duty) ({metric('deadline_remaining_seconds')})"
WAITS = {
    "ingest": f"max({metric('unapplied_age_seconds')})",
    "evaluate": f"max({metric('evaluation_backlog_age_seconds')})",
    "outbox": f"max({metric('outbox_age_seconds')})",
}


def _total(name: str, by: str = "") -> str:
    """Over the chosen systems."""
    return f"sum by ({by}) ({whole(name, SYSTEM)})" if by else f"sum({whole(name, SYSTEM)})"


def _answers() -> list[stat.Panel]:
    owed_in_time = f"{REMAINING} > 0 and on (month, duty) {OWED} > 0"
    stages = (f'label_replace({query}, "stage", "{stage}", "", "")' for stage, query in WAITS.items())
    return [
        answer(
            "Overdue",
            "Reports, statements and sites' meter data that are still owed after their legal deadline.",
            # With no worker, this must read as unknown and not as zero.
            f"sum({OWED} and on (month, duty) {REMAINING} <= 0) or 0 * count({REMAINING})",
            "locale",
            {None: "green", 1: "red"},
        ),
        answer(
            "Next deadline",
            "The nearest deadline for which something is owed. If nothing is, the first for the running month.",
            f"min({owed_in_time}) or max(min by (month) ({REMAINING}))",
            "dtdurations",
            {None: "red", 18 * HOUR_S: "orange", 36 * HOUR_S: "green"},
        ),
        answer(
            "Longest wait",
            "How long the oldest unfinished work has waited, at ingest, at evaluate or in the outbox.",
            f"max({' or '.join(stages)})",
            "s",
            {None: "green", 60: "orange", 300: "red"},
        ),
        answer(
            "Data complete",
            "The share of the ended quarter-hours that have their values, in this month, the last, and any still open.",
            f"1 - {_total('missing_quarterhours')} / clamp_min({_total('expected_quarterhours')}, 1)",
            "percentunit",
            {None: "red", 0.95: "orange", 0.99: "green"},
        ).decimals(2),
        answer(
            "Stalest system",
            "The age of the newest reading, in the system where it is oldest.",
            f"max({metric('newest_reading_age_seconds', SYSTEM)})",
            "s",
            {None: "green", 24 * HOUR_S: "orange", 36 * HOUR_S: "red"},
        ),
        answer(
            "Corrections pending",
            "Found and not yet issued: charges plus refunds, without VAT.",
            _total("pending_corrections_czk"),
            CZK,
            {None: "green", 0.01: "orange"},
        ),
        answer(
            "Open overruns",
            "What the overruns of months not yet issued cost as things stand, without VAT.",
            _total("open_overruns_czk"),
            CZK,
            {None: "green", 0.01: "orange"},
        ),
        answer(
            "Not yet issued",
            "The total of all statements never issued, the running month's included, without VAT.",
            _total("unissued_czk"),
            CZK,
            {None: "blue"},
        ),
    ]


def _lag() -> list[timeseries.Panel]:
    buckets = f"sum by (le) (rate({metric('evaluation_delay_seconds_bucket')}[$__rate_interval]))"
    return [
        chart(
            "Messages not yet applied",
            "Offsets that Kafka has and Redis has not.",
            "short",
            {"{{installation}} {{topic}}/{{partition}}": whole("unapplied_messages")},
        ),
        chart(
            "From Kafka to evaluation",
            "Of finished work only. A stall shows in the next panel.",
            "s",
            {f"p{rank}": f"histogram_quantile({rank / 100}, {buckets})" for rank in (50, 95, 99)},
        ),
        chart("Age of unfinished work", "It keeps rising while a stage is stuck.", "s", WAITS),
    ]


def _data() -> list[timeseries.Panel]:
    return [
        chart(
            "Age of the newest reading",
            "The ten stalest systems.",
            "s",
            {"{{installation}} {{system}}": f"topk(10, {whole('newest_reading_age_seconds', SYSTEM)})"},
        ),
        chart(
            "Missing quarter-hours",
            "The ten systems and months with the most. Those yet to end do not count.",
            "short",
            {"{{installation}} {{system}} {{month}}": f"topk(10, {whole('missing_quarterhours', SYSTEM)})"},
        ),
        chart(
            "Sites that need attention",
            "`gridsettle status` names them.",
            "short",
            {
                "silent": _total("silent_sites"),
                "in conflict": _total("conflicted_sites"),
                "cannot be settled": _total("faulty_sites"),
            },
        ),
    ]


def _deadlines() -> list[timeseries.Panel]:
    return [
        chart(
            "Time left",
            "To each deadline ahead, and since each missed one.",
            "s",
            {"{{duty}} {{month}}": f"{REMAINING} > 0 or ({REMAINING} and on (month, duty) {OWED} > 0)"},
        ).span(12),
        chart("Still owed", "For months that have ended.", "short", {"{{duty}}": _total("owed", "duty")}).span(12),
    ]


def _money() -> list[timeseries.Panel]:
    return [
        chart(
            "Pending corrections",
            "What the next close would charge and refund for months already issued.",
            CZK,
            {"{{direction}}": _total("pending_corrections_czk", "direction")},
        ),
        chart("Overruns' cost", "In months not yet issued.", CZK, {"{{kind}}": _total("open_overruns_czk", "kind")}),
        chart(
            "Open cases",
            "How many overruns and corrections those amounts are.",
            "short",
            {"{{kind}} overruns": _total("open_overruns", "kind"), "corrections": _total("pending_corrections")},
        ),
    ]


def _exchange() -> list[timeseries.Panel]:
    charts = [
        chart(
            "Reports",
            "Parts 23 and 24 of the last month, and older ones that are still awaited. `out` is what we issue.",
            "short",
            {"Part {{part}} {{direction}}: {{state}}": _total("reports", "part, direction, state")},
        ),
        chart(
            "Time left for awaited reports",
            "The ten most urgent that are owed, refused, or issued with no receipt. Below zero they are late.",
            "s",
            {
                "{{installation}} Part {{part}} of {{system}}, {{month}}: {{state}}": (
                    f"bottomk(10, {whole('report_remaining_seconds', SYSTEM)})"
                )
            },
        ),
        chart(
            "Peers away",
            "Since the pulls from a peer began to fail. `gridsettle status` gives the cause.",
            "s",
            {"{{installation}} {{system}}": f"topk(10, {whole('peer_away_seconds', SYSTEM)})"},
        ),
        chart(
            "Inbox folder",
            "Files that wait, and those in failed/, whatever their system.",
            "short",
            {"{{state}}": f"sum by (state) ({whole('inbox_files')})"},
        ),
    ]
    return [panel.span(6) for panel in charts]


def _waiting() -> list[timeseries.Panel]:
    refused = whole("reports", f'{SYSTEM}, state="refused"')
    failed = whole("inbox_files", 'state="failed"')
    # With no worker, these must read as unknown and not as zero.
    or_none = f"or 0 * count({REMAINING})"
    return [
        chart(
            "Sites to decide",
            "No close issues them until someone reviews, releases or unlocks them.",
            "short",
            {"{{cause}}": _total("waiting_on_person", "cause")},
        ),
        chart(
            "Longest wait for a decision",
            "How long the first of those sites has waited.",
            "s",
            {"{{cause}}": f"max by (cause) ({metric('waiting_on_person_seconds', SYSTEM)})"},
        ),
        chart(
            "Input to mend",
            "Rejected messages and failed files count whatever their system.",
            "short",
            {
                "refused reports": f"sum({refused}) {or_none}",
                "rejected messages": f"sum({whole('unresolved_rejections')})",
                "failed files": f"sum({failed}) {or_none}",
            },
        ),
    ]


def _service() -> list[timeseries.Panel]:
    ingested = f"sum by (topic) (rate({metric('messages_ingested_total')}[$__rate_interval]))"
    return [
        chart("Messages a second", "Applied or rejected, by all workers.", "short", {"{{topic}}": ingested}),
        chart(
            "Rejections",
            "All so far by cause, and those that nobody has dealt with.",
            "short",
            {
                "{{cause}}": f"sum by (cause) ({whole('rejections_total')})",
                "unresolved": f"sum({whole('unresolved_rejections')})",
            },
        ),
        chart(
            "Queues",
            "Site-months to evaluate, and messages to send.",
            "short",
            {"to evaluate": f"sum({whole('evaluation_backlog')})", "outbox": f"sum({whole('outbox_messages')})"},
        ),
        chart(
            "Workers",
            "A worker is not ready while a server is away or Redis is being rebuilt.",
            "short",
            {"answering": f"sum(up{{{WORKERS}}})", "ready": f"sum({metric('worker_ready')})"},
        ),
        chart(
            "Redis memory",
            "At its limit Redis refuses writes, and the input waits in Kafka. A limit of 0 is none.",
            "bytes",
            {
                "{{installation}} used": whole("redis_memory_used_bytes"),
                "{{installation}} limit": whole("redis_memory_limit_bytes"),
            },
        ),
        chart("Workers' memory", "Resident.", "bytes", {"{{instance}}": metric("process_resident_memory_bytes")}),
    ]


def dashboard_json() -> str:
    board = (
        dashboard.Dashboard("gridsettle: settlement lag")
        .uid("gridsettle")
        .tags(["gridsettle"])
        .timezone("Europe/Prague")
        .time("now-1h", "now")
        .refresh("10s")
        .tooltip(DashboardCursorSync.CROSSHAIR)
        .with_variable(dashboard.DatasourceVariable("source").label("Data source").type("prometheus"))
        .with_variable(choice("installation", 'up{job="gridsettle"}'))
        .with_variable(choice("system", f'{{__name__=~"gridsettle_(owed|reports|peer_away_seconds)", {WORKERS}}}'))
    )
    rows: dict[str, list[stat.Panel] | list[timeseries.Panel]] = {
        "Are we on time? Is the data complete? How much money is at stake?": _answers(),
        "Lag": _lag(),
        "Data": _data(),
        "Deadlines": _deadlines(),
        "Exchange": _exchange(),
        "Waiting on a person": _waiting(),
        "Money": _money(),
        "Service": _service(),
    }
    number = 0
    for title, panels in rows.items():
        board.with_row(dashboard.Row(title).id(number := number + 1))
        for panel in panels:
            board.with_panel(panel.id(number := number + 1))
    return json.dumps(board.build(), cls=JSONEncoder, indent=2, sort_keys=True) + "\n"


if __name__ == "__main__":
    JSON_FILE.write_text(dashboard_json(), encoding="utf-8")
