"""A refusal that knows which typed values it is about."""

from collections.abc import Mapping

from gridsettle.typed_input.models import KeyPath
from gridsettle_contracts.errors import Problem, Refusal


class Faults(Refusal):
    def __init__(self, by_path: Mapping[KeyPath, Problem]) -> None:
        super().__init__(*by_path.values())
        self.by_path = by_path
