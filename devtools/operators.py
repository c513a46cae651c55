"""`make demo-operators`: a TSO, an LDS and a regional operator exchange Parts 23 and 24 by themselves.

Each is an installation with its own prefix, worker and tokens. To stay small they use one Kafka and one Redis, but
all that passes between them goes over HTTP. Every site and figure is invented.
"""

import json
import secrets
import signal
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

import gridsettle
from devtools.installation import Installation, Message, Worker, eventually
from devtools.processes import LOOPBACK, free_port
from devtools.servers import Kafka, Redis
from gridsettle.simulation.plans import invented_ean
from gridsettle_contracts.months import Month

MONTH = Month(2026, 3)
PEAK = "2026-03-10T10:00+01:00"
PARK, BOILER, CEZ = (invented_ean(serial) for serial in range(41, 44))
"""An LDS below ČEZ Distribuce, an electric boiler inside it that balances the grid, and the regional system."""
LOADS_KW = {PARK: (800, 1_400), BOILER: (100, 700)}
"""All month, and at the peak."""
_BOOKED_KW = {PARK: 1_000, BOILER: 200}
_OPERATORS = {PARK: "cez", BOILER: PARK}


def site(ean: str, *, billed: bool = True, expects: str | None = None) -> Message:
    feed = {"voltage": "VN", "reserved_input_kw": 3_000, "annual_capacity_kw": _BOOKED_KW[ean]}
    entry = {"ean": ean, "operator": _OPERATORS[ean], "role": "lds" if ean == PARK else "customer"}
    return entry | {"feeds": [feed] * billed, "expects": [expects] if expects else []}


def readings(ean: str) -> Message:
    base_kw, peak_kw = LOADS_KW[ean]
    import_w = [1_000 * (peak_kw if MONTH.stamp_of(slot) == PEAK else base_kw) for slot in range(MONTH.slots)]
    zeros = dict.fromkeys(("export_w", "reactive_import_var", "reactive_export_var"), [0] * MONTH.slots)
    return {"meter": ean, "start": MONTH.stamp_of(0), "import_w": import_w, **zeros}


def activation(kw: int, version: int = 0) -> Message:
    return {"ean": BOILER, "start": PEAK, "version": version, "direction": "down", "delivered_w": [kw * 1_000]}


class Operator:
    """An installation whose worker always listens at one address, where its peers find it."""

    def __init__(self, system: str, installation: Installation) -> None:
        self.system, self.installation = system, installation
        self.address = f"{LOOPBACK}:{free_port()}"
        self.tokens = {"all": secrets.token_hex(16)}
        """By scope."""
        self._peers: list[dict[str, str]] = []

    def pulls_from(self, sender: "Operator") -> None:
        token = sender.tokens[self.system] = secrets.token_hex(16)
        self._peers.append({"system": sender.system, "url": f"http://{sender.address}", "token": token})

    def start(self) -> Worker:
        peers = self.installation.folder / "peers.yaml"
        peers.write_text(json.dumps({"peers": self._peers}), encoding="utf-8")
        tokens = " ".join(f"{token}:{scope}" for scope, token in self.tokens.items())
        return self.installation.worker(http=self.address, peers=peers, api_tokens=tokens)

    def close(self, **flags: Any) -> Any:
        settings = self.installation.settings
        with gridsettle.connect(**{name: settings[name] for name in ("kafka", "redis", "prefix")}) as workspace:
            return workspace.close(MONTH, as_=self.system, **flags)

    def status(self) -> Any:
        headers = {"Authorization": f"Bearer {self.tokens['all']}"}
        status, body = self.installation.workers[-1].get(f"/v1/status?month={MONTH}", headers)
        return json.loads(body) if status == 200 else {}

    def report(self, direction: str, part: int, system: str = PARK) -> tuple[str, int | None] | None:
        """Its state and revision."""
        found = (r for r in self.status().get("reports", ()) if (r["direction"], r["part"]) == (direction, part))
        return next(((report["state"], report["revision"]) for report in found if report["system"] == system), None)

    def until_received(self, part: int, revision: int, system: str = PARK) -> None:
        what = f"the receipt for Part {part}, revision {revision}"
        eventually(lambda: self.report("out", part, system) == ("received", revision), what=what)


class Operators(NamedTuple):
    tso: Operator
    lds: Operator
    rds: Operator

    def start(self) -> None:
        """Each gets only what it would know."""
        for worker in [operator.start() for operator in self]:
            worker.ready()
        regional = {"operator_id": "cez", "ean": CEZ}
        self.tso.installation.send("sites", site(PARK, billed=False), site(BOILER, billed=False), regional)
        self.lds.installation.send("sites", site(PARK, billed=False), site(BOILER, expects="part23"))
        self.lds.installation.send("readings", readings(BOILER))
        # (3.1.1) bills an LDS on its sites' consumption, which no Part 24 carries.
        declared = {MONTH.text: {"final_consumption_kwh": sum(readings(BOILER)["import_w"]) // 4_000}}
        self.rds.installation.send("sites", site(PARK, expects="part24") | {"declared": declared}, regional)
        self.rds.installation.send("readings", readings(PARK))


@contextmanager
def operators(kafka: str, redis_url: str, prefix: str, folder: Path, **settings: object) -> Iterator[Operators]:
    """Joined as peers, with no worker yet."""
    with ExitStack() as stack:

        def operator(name: str, system: str) -> Operator:
            own = {"system": system, "partitions": 1, "poll_s": 0.3} | settings
            made = Installation(kafka, redis_url, f"{prefix}-{name}", folder / name, **own)
            return Operator(system, stack.enter_context(made))

        tso, lds, rds = operator("tso", "ceps"), operator("lds", PARK), operator("rds", "cez")
        lds.pulls_from(tso)
        rds.pulls_from(tso)
        rds.pulls_from(lds)
        yield Operators(tso, lds, rds)


def _czk(amount: Decimal, sign: str = "") -> str:
    return f"{amount:{sign},.2f} Kč".replace(",", " ")


def show(three: Operators) -> None:
    tso, lds, rds = three
    three.start()
    [alone] = rds.close(dry_run=True, waive=True).parsed_statements()
    print(f"The LDS booked {_BOOKED_KW[PARK]} kW and drew {LOADS_KW[PARK][1]} kW at {PEAK}.")
    print(f"With no report, the regional operator would bill it {_czk(alone.total)}.")
    for revision, (kw, story) in enumerate([(300, "evaluates"), (380, "corrects that to")], 1):
        print(f"\nThe TSO {story} {kw} kW of downward balancing by the boiler inside the LDS.")
        tso.installation.send("activations", activation(kw, revision))
        tso.close(part23=True)
        tso.until_received(23, revision)
        print(f"  The TSO closed. The LDS pulled Part 23, revision {revision}, and accepted it.")
        lds.close()
        lds.until_received(24, revision)
        print(f"  The LDS closed. The regional operator pulled Part 24, revision {revision}, and accepted it.")
        [bill] = rds.close().parsed_statements()
        change = bill.total - alone.total if revision == 1 else bill.delta
        print(f"  The regional operator closed. Revision {bill.revision} is {_czk(bill.total)} ({_czk(change, '+')}).")


def main() -> None:
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    print("Starting Kafka, Redis and three workers. The first run downloads the servers.\n", flush=True)
    with tempfile.TemporaryDirectory(prefix="gridsettle-") as name:
        folder = Path(name)
        with (
            Kafka(folder / "kafka") as kafka,
            Redis(folder / "redis") as redis,
            operators(kafka.address, redis.url, "demo", folder) as three,
        ):
            show(three)
    print("\nAll that was started is stopped. docs/running/exchange.md has each role's set-up.")


if __name__ == "__main__":
    main()
