"""How a peer's process and the harness talk. The peer gets a job, and writes `warm`, `done` and its result."""

import json
import os
import sys
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Job:
    kafka: str
    redis_url: str
    topic: str
    output_topic: str
    warm_up: int
    total: int
    limits_w: dict[str, int]
    pipe: int
    """Of its own, since the peers log to standard output."""
    handled: int = 0

    @staticmethod
    def given() -> "Job":
        return Job(**json.loads(Path(sys.argv[1]).read_text()))

    def count(self, messages: int = 1) -> bool:
        """Returns whether these were the last."""
        self.handled += messages
        if self.handled == self.warm_up:
            self.say("warm")
        if self.handled == self.total:
            self.say("done")
            return True
        return False

    def say(self, content: object) -> None:
        with os.fdopen(self.pipe, "w", closefd=False) as output:
            print(json.dumps(content), file=output)
