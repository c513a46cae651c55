"""A seeded month as messages in three acts, the later ones full of corrections, and the same data as a folder."""

import csv
import json
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from gridsettle.simulation.generator import generate
from gridsettle_contracts.months import QUARTER_HOUR, Month, stamp

CHANNELS = {
    "import_w": "import_kw",
    "export_w": "export_kw",
    "reactive_import_var": "reactive_import_kvar",
    "reactive_export_var": "reactive_export_kvar",
}


@dataclass
class Script:
    month: Month
    acts: list[list[tuple[str, dict]]] = field(default_factory=list)
    """Each act's messages, with their topics."""
    sites: dict[str, dict] = field(default_factory=dict)
    """Each one's first entry. Its EAN is its meter's too."""

    @property
    def meters(self):
        return list(self.sites)

    def reserved_w(self, site):
        return 1000 * int(self.sites[site]["feeds"][0]["reserved_input_kw"])

    def of(self, topic):
        return [message for act in self.acts for name, message in act if name == topic]


def write_script(draw) -> Script:
    month = Month.parse(draw.choice(["2026-03", "2026-04", "2026-10"]))
    network = generate(9, draw.randrange(10**6), lds_count=1, lds_size=4, overrunning=0.4, balancing=0.5)
    sites = {site.ean: site.model_dump(mode="json", exclude_defaults=True) for site in network.sites()}
    first = [("sites", site) for site in sites.values()]
    first += [("sites", operator.model_dump(mode="json")) for operator in network.operators()]
    for message in network.messages(month, run=draw.choice([96, 250, 1000])):
        content = message.model_dump(mode="json", exclude_defaults=True)
        first.append(("readings" if "meter" in content else "activations", content))
    script = Script(month, [first], sites)
    spikes = []
    for version in (1, 2):
        script.acts.append([*_corrections(draw, script, version, spikes), *_contracts(draw, sites, version)])
    return script


def _corrections(draw, script, version, spikes):
    """Each act raises some peaks, and takes back those of the act before by a reading or by an activation."""
    for meter, start, power_w in spikes:
        if draw.random() < 0.5:
            yield "readings", {"meter": meter, "start": start, "version": version, "import_w": [1_000]}
        else:
            activation = {"ean": meter, "start": start, "version": version, "direction": "down"}
            yield "activations", {**activation, "delivered_w": [power_w]}
    taken = {start for _, start, _ in spikes}
    starts = [script.month.stamp_of(slot) for slot in draw.sample(range(script.month.slots - 1), 8)]
    meters = {start: draw.choice(script.meters) for start in starts[:4] if start not in taken}
    # An overrun, but not one that is held for review.
    spikes[:] = [(meter, start, draw.randrange(2 * script.reserved_w(meter))) for start, meter in meters.items()]
    for meter, start, power_w in spikes:
        reading = {"meter": meter, "start": start, "version": version}
        yield "readings", {**reading, "import_w": [power_w, None]}
        yield "readings", {**reading, "status": "estimated", "import_w": [power_w + 7]}
    downs = [message for message in script.of("activations") if message["direction"] == "down"]
    for activation in draw.sample(downs, min(2, len(downs))):
        yield "activations", {**activation, "version": version, "cancelled": True}


def _contracts(draw, sites, version):
    plain = [ean for ean, site in sites.items() if site.get("role") != "lds"]
    rebooked, moved, cancelled = (sites[ean] for ean in draw.sample(plain, 3))
    feed = rebooked["feeds"][0]
    feed = {**feed, "annual_capacity_kw": int(feed["annual_capacity_kw"]) * draw.choice([1, 3]) // 2}
    yield "sites", {**rebooked, "version": version, "feeds": [feed]}
    yield "sites", {**moved, "version": version, "operator": draw.choice(["cez", "egd", "pre"])}
    if draw.random() < 0.5:
        yield "sites", {"ean": cancelled["ean"], "version": version, "cancelled": True}


def write_act(script: Script, number: int, folder: Path) -> None:
    """Add an act's messages as rows, with their versions, so that `settle` does its own merging."""
    folder.mkdir(parents=True, exist_ok=True)
    entries, act = (
        Script(script.month, script.acts[: number + 1]).of("sites"),
        Script(script.month, [script.acts[number]]),
    )
    operators = {entry["operator_id"]: {"ean": entry["ean"]} for entry in entries if "operator_id" in entry}
    latest = {entry["ean"]: entry for entry in entries if "operator_id" not in entry}
    (folder / "sites.yaml").write_text(json.dumps({"operators": operators, "sites": list(latest.values())}))
    for topic, labels, columns in (
        ("readings", ["meter", "status"], CHANNELS),
        ("activations", ["ean", "direction"], {"delivered_w": "delivered_kw"}),
    ):
        if messages := act.of(topic):
            _write_rows(folder / f"{topic}-{number}.csv", messages, labels, columns)


def _write_rows(path, messages, labels, columns):
    with path.open("w", newline="") as file:
        out = csv.DictWriter(file, [*labels, "start", "version", "cancelled", *columns.values()])
        out.writeheader()
        for message in messages:
            head = {name: message.get(name, "") for name in (*labels, "cancelled")}
            start, given = datetime.fromisoformat(message["start"]), [name for name in columns if name in message]
            for step, values in enumerate(zip(*(message[name] for name in given), strict=True)):
                cells = {
                    columns[n]: f"{w // 1000}.{w % 1000:03}"
                    for n, w in zip(given, values, strict=True)
                    if w is not None
                }
                if cells:
                    when = stamp(start + step * QUARTER_HOUR)
                    out.writerow({**head, "start": when, "version": message.get("version", 0), **cells})
