"""Generated values as messages. It writes JSON straight from the arrays, since a country has 300 million values."""

from collections.abc import Mapping

import numpy as np
import orjson
from numpy.typing import NDArray

from benchmarks.sizes import MONTH
from benchmarks.topics import Message
from gridsettle_contracts.messages.readings import METER_FIELDS, Channel


def reading(ean: str, slot: int, values: Mapping[Channel, NDArray[np.int32]], version: int = 0) -> Message:
    content = {"meter": ean, "start": MONTH.stamp_of(slot), **({"version": version} if version else {})}
    content |= {METER_FIELDS[channel]: run for channel, run in values.items()}
    return Message(ean.encode(), orjson.dumps(content, option=orjson.OPT_SERIALIZE_NUMPY))
