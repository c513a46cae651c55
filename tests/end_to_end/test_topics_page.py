"""The examples of the pages on topics and the API against a real worker, and its messages against the schemas."""

import json
import re
import subprocess
import sys

from devtools.installation import eventually
from gridsettle.simulation.folder import write_folder
from gridsettle.simulation.sample import MONTH, sample_network
from gridsettle_contracts.topics import Topic
from tests.contracts.test_documents import DOCS, EXAMPLES, TOPICS_PAGE, validators

TOKEN = "t" * 32


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page, re.S)


def without_repeats(path):
    """Any output can arrive twice."""
    return "".join(dict.fromkeys(path.read_text().splitlines(keepends=True)))


def test_the_examples_run_as_the_pages_say(installation, tmp_path):
    worker = installation.worker(api_tokens=f"{TOKEN}:cez").ready()
    producer, consumer = blocks(TOPICS_PAGE, "python")
    raised, withdrawn = blocks(TOPICS_PAGE, "text")
    # (4.24) (620 - 500) kW × 1.5 × 281 823 Kč/MW / 1000 = 50 728.14 Kč. The activation leaves 620 - 180 = 440 kW.
    assert (raised.split()[1:], withdrawn.split()[1:]) == (["raised", "620", "50728.14"], ["withdrawn", "440", "0.00"])
    api_page = (DOCS / "integrating" / "api.md").read_text(encoding="utf-8")
    path = re.search(r'"http://127.0.0.1:6066(.*)"', api_page)[1]

    printed, environment = tmp_path / "printed.txt", installation.environment()
    with printed.open("w") as file:
        consuming = subprocess.Popen([sys.executable, "-c", consumer], env=environment, stdout=file)
    try:
        subprocess.run([sys.executable, "-c", producer], env=environment, check=True, timeout=90)
        eventually(lambda: without_repeats(printed) == raised, what=raised)
        status, body = worker.get(path, {"Authorization": f"Bearer {TOKEN}"})
        assert (status, json.loads(body)) == (200, json.loads(blocks(api_page, "json")[0]))
        installation.send("activations", dict(EXAMPLES)["activations"])
        eventually(lambda: without_repeats(printed) == raised + withdrawn, what=withdrawn)
    finally:
        consuming.kill()
        consuming.wait()

    for topic, message in EXAMPLES:
        installation.send(topic, message)
    installation.run("close", "--month", "2026-03", "--dry-run", status=3)
    assert installation.messages("rejected") == []


def test_real_messages_of_every_topic_fit_the_schemas(running, tmp_path):
    write_folder(sample_network(), [MONTH], tmp_path / "input")
    running.run("publish", tmp_path / "input")
    running.send("sites", b'{"ean": "859182400000007011"}')
    column = {"ean": "859182400000007011", "power_w": [0] * MONTH.plus(-1).slots}
    running.send("summaries", {"part": 23, "month": MONTH.plus(-1).text, "columns": [column]})
    running.run("close", "--month", MONTH)
    running.run("rejected", "dismiss", "--all")
    running.run("archive", "--month", MONTH)

    sent = {topic: running.messages(topic) for topic in Topic}
    sent[Topic.SITES].remove(json.loads(sent[Topic.REJECTED][0]["message"]))
    assert {record["kind"] for record in sent[Topic.LEDGER]} >= {
        "terms",
        "statements",
        "report",
        "archive",
        "resolved",
        "run",
    }
    assert {statement["status"] for statement in sent[Topic.CHARGES]} == {"provisional", "final"}
    for topic, messages in sent.items():
        assert messages, topic
        for validator in validators(topic):
            # A month of readings is thousands of numbers, each checked on its own, so a few stand for all.
            for message in messages[:3] if topic is Topic.READINGS else messages:
                validator.validate(message)
