"""What must keep a close from issuing, or from issuing one site. Each is then mended as the runbook says."""

import json
import random
import signal
import time

import pytest

import gridsettle
from devtools.installation import eventually
from gridsettle_contracts.limits import MAX_POWER_W, MAX_VERSION
from gridsettle_tariffs.electricity.prices.book import book_for, export_book
from tests import kafka_faults
from tests.faults.forks import Forked


def _issues(scenario):
    """What the ledger holds of statements and reports, whatever Redis says."""
    return [record for record in scenario.service.messages("ledger") if record["kind"] in ("statements", "report")]


def _is_refused(scenario, cause, timeout=60):
    before = _issues(scenario)
    with (
        pytest.raises((gridsettle.Failure, gridsettle.Refusal), match=cause),
        scenario.connect(timeout) as workspace,
    ):
        workspace.close(scenario.month)
    assert _issues(scenario) == before, "a close that was refused has issued something"


def _passes_by(scenario, site):
    """All else that it issues must be right."""
    with scenario.connect() as workspace:
        before = workspace.history(site, scenario.month)
        closed = workspace.close(scenario.month)
        assert site in closed.held and workspace.history(site, scenario.month) == before, f"{site} was issued"
    scenario.check_issued(closed.parsed_statements())


def _wrong_reading(scenario):
    """A site in service, and one of its values 1,000 times too high, at a version that nothing can beat."""
    site = scenario.draw.choice(sorted(scenario.settled()))
    start = scenario.script.month.stamp_of(scenario.draw.randrange(scenario.script.month.slots))
    power_w = min(1000 * scenario.script.reserved_w(site) // 2, MAX_POWER_W)
    return site, {"meter": site, "start": start, "version": MAX_VERSION, "import_w": [power_w]}


def _void(scenario, reading):
    sent = json.dumps(reading).encode()
    place = next(at for at, value in kafka_faults.committed(scenario.service, "readings").items() if value == sent)
    with scenario.connect() as workspace:
        workspace.void(place, reason="It was sent by mistake")


def too_high(scenario):
    site, wrong = _wrong_reading(scenario)
    scenario.service.send("readings", wrong, wrong)
    _passes_by(scenario, site)
    _void(scenario, wrong)


def hold(scenario):
    site = scenario.draw.choice(sorted(scenario.settled()))
    with scenario.connect() as workspace:
        workspace.hold(site, scenario.month, reason="Disputed")
    scenario.service.redis.flushall()
    with scenario.connect() as workspace:
        before = workspace.history(site, scenario.month)
        scenario.check_issued(workspace.close(scenario.month).parsed_statements())
        assert workspace.history(site, scenario.month) == before, f"{site} was issued, although it is held"
        workspace.release(site, scenario.month)


def lock(scenario):
    with scenario.connect() as workspace:
        workspace.lock(scenario.month, reason="Audit")
    scenario.service.redis.flushall()
    _is_refused(scenario, "locked")
    with scenario.connect() as workspace:
        workspace.unlock(scenario.month)


def open_transaction(scenario):
    again = scenario.script.of("readings")[0]
    with kafka_faults.transaction(scenario.service, "readings", again):
        scenario.service.send("readings", again, partition=0)
        _is_refused(scenario, "open transaction", timeout=0.3)


def evict(scenario):
    """Half of the keys, by a policy that lets us choose them. With all of them gone, a rebuild would mend it."""
    scenario.catch_up()
    redis = scenario.service.redis
    before, keys = redis.info(), sorted(redis.keys())
    for key in random.Random(scenario.draw.random()).sample(keys, len(keys) // 2):
        redis.expire(key, 3600)
    redis.config_set("maxmemory-policy", "volatile-ttl", "maxmemory", 1)
    eventually(lambda: redis.info()["evicted_keys"] > before["evicted_keys"], what="Redis to evict")
    redis.config_set("maxmemory", 0, "maxmemory-policy", "noeviction")
    _is_refused(scenario, "evicted")
    scenario.start_afresh()


def replace_topic(scenario):
    """Under running workers, by one with the same messages at other offsets. It is whole, so a rebuild mends it."""
    scenario.catch_up()
    service, name = scenario.service, scenario.draw.choice(["readings", "sites"])
    values = list(kafka_faults.committed(service, name).values())
    scenario.draw.shuffle(values)
    kafka_faults.create_anew(service, name)
    service.send(name, *values, partition=0)
    _is_refused(scenario, service.topic(name))
    scenario.start_afresh()


def other_prices(scenario):
    """Two workers join, each with a book of its own. A month that was closed before keeps its prices."""
    text, workers = export_book(book_for(scenario.script.month)), []
    for number in (1, 2):
        path = scenario.folder / f"book-{number}.yaml"
        path.write_text(text.replace("'164.24'", f"'{number}64.00'"), encoding="utf-8")
        workers.append(scenario.join(flags=("--prices", path)))
    with scenario.connect() as workspace:
        for worker in workers:
            worker.ready()
        if any(record["kind"] == "terms" for record in scenario.service.messages("ledger")):
            scenario.check_issued(workspace.close(scenario.month).parsed_statements())
        else:
            _is_refused(scenario, "prices load")
        for worker in workers:
            scenario.stop(worker)
        eventually(lambda: not workspace.prices_loaded(), what="their books to leave with the workers")


def lose_kafka(scenario):
    """A backup meets an emptied Redis, and the original issues more. Then all is lost, and the restore is killed."""
    service, backup, kept = scenario.service, scenario.folder / "backup", scenario.folder / "charges.jsonl"
    taking = Forked(["backup", backup, "--timeout", 90], service.environment(), scenario.folder / "backup.log")
    time.sleep(scenario.draw.random() / 2)
    service.redis.flushall()
    assert taking.wait(400) == 0, taking.log.read_text()
    with scenario.connect() as workspace:
        scenario.check_issued(workspace.close(scenario.month).parsed_statements())
    booked = service.messages("charges")
    kept.write_text("".join(f"{json.dumps(statement)}\n" for statement in booked))

    for worker in service.workers:
        worker.kill()
    kafka_faults.delete_topics(service.kafka, f"{service.prefix}.")
    service.redis.flushall()
    scenario.bad.clear()  # a backup has no rejected message
    restore = ["restore", backup, "--issued", kept], service.environment(), scenario.folder / "restore.log"
    assert Forked(*restore, f"kill:{scenario.draw.choice(['mid-send', 'after-send'])}").wait(400) == -signal.SIGKILL
    scenario.join()
    _is_refused(scenario, "has not ended")
    assert Forked(*restore).wait(400) == 0, restore[2].read_text()
    _is_refused(scenario, "Restored from a backup")
    with scenario.connect() as workspace:
        workspace.unlock(scenario.month)
        assert not workspace.close(scenario.month).statements, "something was billed again after a restore"
        assert not workspace.verify().differences
    sent = service.messages("charges")
    assert all(statement in sent for statement in booked if statement["revision"]), "a restore has lost a statement"


TROUBLES = {
    f.__name__.replace("_", "-"): f
    for f in (too_high, hold, lock, open_transaction, evict, replace_topic, other_prices, lose_kafka)
}
