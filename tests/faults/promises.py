"""The promises, checked against what `settle` makes of the same data."""

import hashlib
import re
from collections import defaultdict
from decimal import Decimal

from devtools.installation import eventually
from tests.samples import read_lines

DIFFERS = "the stream differs from settle"
"""Every comparison with `settle` says so, since a lost message may show in any one of them."""


def _substance(statement):
    """Without what depends on the earlier revisions."""
    lines = [
        {name: value for name, value in line.items() if name not in ("delta", "causes")}
        for line in statement["lines"]
        if Decimal(line["quantity"]) or Decimal(line["amount"])
    ]
    return statement["operator"], statement["total"], statement["missing_quarter_hours"], statement["warnings"], lines


def _reports(folder):
    return {re.sub(r"-r\d+", "", path.name): path.read_bytes() for path in folder.glob("part2*.csv")}


def issued_equals_settle(statements, settled):
    """A close is right or refused. A site that has moved gets a zero from its former operator first."""
    for site, statement in {statement.site: statement for statement in statements}.items():
        wanted = settled[site].total if site in settled else 0
        assert statement.total == wanted, f"{DIFFERS}: {statement.id} should be {wanted}"


def stream_equals_settle(settled, exported):
    wanted = {s["site"]: s for s in read_lines(settled / "statements.jsonl")}
    found = {s["site"]: s for s in read_lines(exported / "statements.jsonl")}
    assert wanted.keys() <= found.keys(), f"{DIFFERS}: a statement is lost"
    for site, statement in found.items():
        assert statement["revision"], f"{DIFFERS}: {site} is not issued"
        if site in wanted:
            assert _substance(statement) == _substance(wanted[site]), f"{DIFFERS} for {site}"
        else:
            assert statement["total"] == "0.00", f"{DIFFERS}: the cancelled site {site} is not corrected to zero"
    assert read_lines(exported / "overruns.jsonl") == read_lines(settled / "overruns.jsonl"), f"{DIFFERS} in overruns"
    wanted_reports, found_reports = _reports(settled), _reports(exported)
    assert wanted_reports.keys() <= found_reports.keys(), f"{DIFFERS}: a report is lost"
    for name, content in found_reports.items():
        if name in wanted_reports:
            assert content == wanted_reports[name], f"{DIFFERS} in {name}"
        else:
            assert set(re.findall(rb"\d+,\d{3}", content)) == {b"0,000"}, f"{DIFFERS}: {name} should be all zeros"


def _once_per_id(messages):
    first = {}
    for message in messages:
        assert first.setdefault(message["id"], message) == message, f"{message['id']} was sent with two contents"
    return list(first.values())


def deltas_sum_to_totals(service, exported):
    """Returns how many statements were issued, and how many times one was sent again."""
    sent = [statement for statement in service.messages("charges") if statement["revision"]]
    by_site = defaultdict(list)
    for statement in _once_per_id(sent):
        by_site[statement["site"]].append(statement)
    totals = {s["site"]: Decimal(s["total"]) for s in read_lines(exported / "statements.jsonl")}
    assert {site: sum(Decimal(s["delta"]) for s in issued) for site, issued in by_site.items()} == totals
    for issued in by_site.values():
        assert sorted(s["revision"] for s in issued) == list(range(1, len(issued) + 1))
        assert all(Decimal(s["delta"]) == sum(Decimal(line["delta"]) for line in s["lines"]) for s in issued)
    count = sum(map(len, by_site.values()))
    return count, len(sent) - count


def reports_are_announced(service, exported):
    announced = {report["file"]: report for report in _once_per_id(service.messages("reports"))}
    assert {path.name for path in exported.glob("part2*.csv")} <= announced.keys()
    for name, report in announced.items():
        assert hashlib.sha256((service.folder / "reports" / name).read_bytes()).hexdigest() == report["sha256"]


def bad_messages_are_rejected(service, bad):
    assert {rejected["message"] for rejected in service.messages("rejected")} == bad


def snapshots_come_true(service, month, settled, exported):
    def figures(overrun):
        return {**overrun, "state": None}

    wanted = {overrun["id"]: figures(overrun) for overrun in read_lines(settled / "overruns.jsonl")}
    issued = {s["site"]: s["id"] for s in read_lines(exported / "statements.jsonl")}

    def overruns_are_true():
        last = {overrun["id"]: overrun for overrun in service.messages("overruns")}
        return {key: figures(o) for key, o in last.items() if o["state"] in ("raised", "changed")} == wanted

    def nothing_looks_pending():
        last = {statement["site"]: statement for statement in service.messages("charges")}
        return all(s["id"] == issued[site] if site in issued else s["total"] == "0.00" for site, s in last.items())

    eventually(overruns_are_true, 40, "the last message of each overrun to be true")
    eventually(nothing_looks_pending, 40, "the last statement of each site to be its last issue")
    for statement in read_lines(settled / "statements.jsonl"):
        maxima = service.redis.hgetall(f"{service.prefix}:maxima:{month}:{statement['site']}")
        for feed in statement["feeds"]:
            for name, peak in (("gross", feed["peak"]), ("net", feed["net_peak"])):
                found = int(maxima[f"{feed['feed']}:{name}_w"]), maxima[f"{feed['feed']}:{name}_start"]
                assert found == (Decimal(peak["power_kw"]) * 1000, peak["start"])
