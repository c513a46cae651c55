import base64
import json

import pytest

from gridsettle.pipeline.acceptance import Unacceptable
from gridsettle_contracts.topics import Topic
from tests.samples import reading
from tests.services.pipeline.test_acceptance import GOOD, parse

CONFLUENT = b"\0\0\0\0\x07"
EVENT = {"specversion": "1.0", "id": "7", "source": "/head-end", "type": "cz.example.reading"}


def text(message):
    return json.dumps(message).encode()


ENVELOPES = {
    "confluent": lambda message: CONFLUENT + text(message),
    "event": lambda message: EVENT | {"data": message},
    "event in base64": lambda message: EVENT | {"data_base64": base64.b64encode(text(message)).decode()},
    "connect": lambda message: {"schema": {"type": "struct"}, "payload": message | {"version": None}},
    "connect with text": lambda message: {"schema": {"type": "string"}, "payload": json.dumps(message)},
    "meta": lambda message: message | {"meta": {"trace": "a1", "month": "1999-01"}},
    "all at once": lambda message: CONFLUENT + text(EVENT | {"data": message | {"meta": {}}}),
}


@pytest.mark.parametrize("topic", GOOD)
@pytest.mark.parametrize("envelope", ENVELOPES)
def test_an_envelope_gives_what_the_bare_message_gives(topic, envelope):
    bare = {key: value for key, value in GOOD[topic].items() if key != "version"}
    assert parse(topic, ENVELOPES[envelope](bare)) == parse(topic, bare)


@pytest.mark.parametrize("number", [b"400000.0", b"4e5", b"4.000E+5"])
def test_a_whole_number_may_be_written_with_a_point(number):
    message = text(reading(400, import_w=[400_000, None])).replace(b"400000,", number + b",")
    assert parse(Topic.READINGS, message)[-1][0][1] == [400_000, None]


@pytest.mark.parametrize(
    ("message", "kind", "cause"),
    [
        (CONFLUENT + b"$859182400000007011\x02", "not_json", "Avro or Protobuf"),
        (b"Obj\x01\x04\x14avro.codec", "not_json", "Avro"),
        (EVENT | {"datacontenttype": "application/protobuf", "data_base64": "CgE="}, "not_json", "Protobuf"),
        (EVENT, "invalid", "CloudEvent with no data"),
        (EVENT | {"data": reading(-1)}, "invalid", "^import_w.0"),
        ({"schema": None, "payload": None}, "invalid", "object"),
        (reading(1, meta="trace"), "invalid", "meta is not an object"),
        (text(reading(400)).replace(b"400000]", b"400000.000000000000001]"), "invalid", "integer"),
        (text(reading(400)).replace(b"400000]", b"1e999999999]"), "invalid", "import_w"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_no_envelope_mends_is_rejected_with_its_cause(message, kind, cause):
    with pytest.raises(Unacceptable, match=cause) as refusal:
        parse(Topic.READINGS, message)
    assert refusal.value.kind == kind
