"""A rebuild accepts nothing that the release of format 1 rejected, wherever the topics have been copied."""

import gridsettle
from devtools.installation import Installation
from gridsettle_contracts.messages.rejected import Rejected
from tests.samples import MARCH, WORKS, bill, month_of_readings, reading, site

WITH_META = reading(900, version=7, meta={"trace": "a1"})


def connect(installation):
    names = ("kafka", "redis", "prefix", "partitions")
    return gridsettle.connect(**{name: value for name, value in installation.settings.items() if name in names})


def outcome(installation):
    """The site's total, and how many messages are rejected and unresolved."""
    with connect(installation) as workspace:
        closed = workspace.close(MARCH, site=[WORKS], dry_run=True)
    return [statement.total for statement in closed.parsed_statements()], len(closed.rejections)


def test_a_fresh_installation_accepts_what_was_sent_before_its_first_worker(installation):
    with connect(installation):
        installation.send("sites", site(meta={}))
        installation.send("readings", month_of_readings(), WITH_META)
    installation.worker().ready()
    assert outcome(installation) == ([bill(300, 900)], 0)


def as_format_1_left_it(installation):
    """A reading with `meta` and a site with a later key, both of which that release rejected."""
    address = {"street": "Polní", "number": "1", "city": "Jihlava", "postcode": "58601"}
    later = site(capacity_kw=100, version=9, customers=[{"name": "Bakery", "address": address}])
    with connect(installation):
        installation.send("sites", site(), later)
        installation.send("readings", month_of_readings(), WITH_META)
    head = {"partition": 0, "offset": 1, "timestamp_ms": 0, "kind": "invalid", "cause": "", "size_bytes": 1}
    rejections = [Rejected(id=f"{name}/0/1", topic=name, message="", **head) for name in ("sites", "readings")]
    installation.send("rejected", *(rejected.model_dump() for rejected in rejections))


def test_what_format_1_rejected_stays_rejected_until_it_is_sent_again(kafka, redis_url, prefix, tmp_path):
    with Installation(kafka, redis_url, prefix, tmp_path / "old", partitions=1) as old:
        as_format_1_left_it(old)
        old.worker().ready()
        assert outcome(old) == ([bill()], 2)
        with connect(old) as workspace:
            workspace.resend(["readings/0/1"])
        assert outcome(old) == ([bill(300, 900)], 1)
        old.workers[0].kill()

        # The copy has other offsets and partitions, and no `rejected` topic to go by.
        with Installation(kafka, redis_url, f"{prefix}-copy", tmp_path / "copy", partitions=3) as copy:
            with connect(copy):
                copy.send("sites", site(), site(), *old.messages("sites"))
                copy.send("readings", *old.messages("readings"))
                copy.send("ledger", *old.messages("ledger"))
            copy.worker().ready()
            assert outcome(copy)[0] == [bill(300, 900)]
            assert sorted(rejected["id"].partition("/")[0] for rejected in copy.messages("rejected"))[-1] == "sites"


def test_an_upgrade_in_place_takes_the_verdicts_from_redis(installation):
    """That release rejected one message, which was then dismissed. Only a copy sent after the upgrade counts."""
    prefix, redis = installation.prefix, installation.redis
    with connect(installation):
        installation.send("sites", site())
        installation.send("readings", WITH_META, month_of_readings(), partition=0)
    redis.hset(f"{prefix}:meta", mapping={"format": 1, "run_id": redis.info("server")["run_id"], "epoch": "e"})
    redis.hset(f"{prefix}:offsets", "readings/0", 1)
    redis.hset(f"{prefix}:rejections", "invalid", 1)
    redis.sadd(f"{prefix}:resolved", "readings/0/0")
    installation.worker().ready()
    assert outcome(installation) == ([bill()], 0)
    installation.send("readings", WITH_META)
    assert outcome(installation) == ([bill(300, 900)], 0)
    [record] = installation.messages("ledger")
    assert (record["kind"], list(record["rejected"].values())) == ("widened", [1])
