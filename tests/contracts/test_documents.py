"""The committed schemas and API documents, against the models and the manual."""

import json
import re

import pytest
import yaml
from jsonschema import Draft7Validator, Draft202012Validator
from openapi_spec_validator import validate

from devtools.contract_documents import CHANNELS, COMMAND, CONTRACTS, documents
from gridsettle.http.api.routes import GUARDED, OPEN, WRITING
from gridsettle.pipeline.acceptance import Unacceptable
from gridsettle.pipeline.ingest import INPUT_TOPICS
from gridsettle_contracts import limits
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.messages.statements import Statement
from gridsettle_contracts.messages.summaries import SummaryColumn
from gridsettle_contracts.topics import INPUTS, Topic

DOCS = CONTRACTS.parent / "docs"
TOPICS_PAGE = (DOCS / "integrating" / "topics.md").read_text(encoding="utf-8")
EXAMPLES = [(name, json.loads(text)) for name, text in re.findall(r"```json (\w+)\n(.*?)```", TOPICS_PAGE, re.S)]
ASYNCAPI = yaml.safe_load((CONTRACTS / "asyncapi.yaml").read_text(encoding="utf-8"))
EAN, START = "859182400000007011", "2026-03-10T10:00+01:00"


def validators(topic):
    """The topic's committed JSON Schema, and its payloads in the AsyncAPI document."""
    schema = json.loads((CONTRACTS / "schemas" / f"{topic}.v1.json").read_text(encoding="utf-8"))
    payloads = [message["payload"] for message in ASYNCAPI["channels"][topic]["messages"].values()]
    return Draft202012Validator(schema), Draft7Validator({"oneOf": payloads, "components": ASYNCAPI["components"]})


def check(topic, message):
    for validator in validators(topic):
        validator.validate(message)


def test_the_committed_documents_are_what_the_models_give():
    expected = documents()
    stale = [p.name for p, text in expected.items() if not p.exists() or p.read_text(encoding="utf-8") != text]
    assert not stale, f"Out of date. Run `{COMMAND}` and commit what it writes."
    assert set((CONTRACTS / "schemas").iterdir()) <= expected.keys()


def test_the_documents_are_valid():
    validate(json.loads((CONTRACTS / "openapi.json").read_text(encoding="utf-8")))
    for topic in Topic:
        Draft202012Validator.check_schema(validators(topic)[0].schema)
    for schema in ASYNCAPI["components"]["schemas"].values():
        Draft7Validator.check_schema(schema)
    addresses = [channel["address"].format(prefix="p") for channel in ASYNCAPI["channels"].values()]
    assert addresses == [topic.named("p") for topic in Topic]


def test_the_examples_in_the_manual_fit_their_schemas():
    assert {name for name, _ in EXAMPLES} == set(INPUTS)
    entries = yaml.safe_load(
        re.search(r"```yaml\n(.*?)```", (DOCS / "billing" / "sites.md").read_text("utf-8"), re.S)[1]
    )["sites"]
    for topic, message in [*EXAMPLES, *(("sites", json.loads(json.dumps(entry, default=str))) for entry in entries)]:
        check(topic, message)


def feed(**keys):
    return {"ean": EAN, "operator": "cez", "feeds": [{"voltage": "VN", **keys}]}


@pytest.mark.parametrize(
    ("topic", "message"),
    [
        ("readings", {"meter": EAN, "start": START}),
        ("readings", {"meter": EAN, "start": START, "import_w": [1.5]}),
        ("readings", {"meter": EAN, "start": START, "import_w": [-1]}),
        ("readings", {"meter": EAN, "start": START, "import_w": [1], "import_kw": [1]}),
        ("readings", {"meter": EAN, "start": "2026-03-10T10:00", "import_w": [1]}),
        ("readings", {"meter": int(EAN), "start": START, "import_w": [1]}),
        ("activations", {"ean": EAN, "start": START, "delivered_w": [1]}),
        ("sites", {"ean": EAN}),
        ("sites", feed(annual_capacity_kw=-1)),
        ("sites", feed(annual_capacity_kw="plenty")),
        ("sites", feed(annual_capacity_kw={"March": 1})),
        ("sites", feed(meters=[{"ean": EAN, "transformer": {"loss": 4}}])),
        ("summaries", {"part": 25, "month": "2026-03"}),
    ],
)
def test_a_schema_refuses_what_a_worker_would(topic, message):
    assert not any(validator.is_valid(message) for validator in validators(topic))
    with pytest.raises((ValueError, Unacceptable)):
        INPUT_TOPICS[Topic(topic)].parse(json.dumps(message).encode(), 1_775_000_000_000)


@pytest.mark.parametrize("topic", Topic)
def test_the_page_names_every_field(topic):
    section = re.search(rf"### `{topic}`\n(.*?)\n##", TOPICS_PAGE, re.S)[1]
    models = {*CHANNELS[topic].models, *([SummaryColumn] if topic is Topic.SUMMARIES else [])}
    fields = {name for model in models - {Site, Statement} for name in model.model_fields}  # those have their own pages
    assert fields - set(re.findall(r"`(\w+)`", section)) == set()


def test_the_page_gives_every_limit():
    given = re.findall(r"^\| `(MAX_\w+)` \| ([0-9 ]+) \|", TOPICS_PAGE, re.M)
    stated = {name: value for name, value in vars(limits).items() if name.startswith("MAX_")}
    assert {name: int(value.replace(" ", "")) for name, value in given} == stated


def test_the_api_page_lists_exactly_the_routes():
    listed = re.findall(r"^\| `(/[^`?]+)", (DOCS / "integrating" / "api.md").read_text(encoding="utf-8"), re.M)
    assert sorted(listed) == sorted(route.path for route in (*GUARDED, *WRITING, *OPEN))
