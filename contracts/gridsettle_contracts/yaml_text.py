"""YAML read so that nothing is lost: a number stays the text that was typed."""

from typing import Any

import yaml

from gridsettle_contracts.errors import Problem, Refusal


class _TextLoader(yaml.SafeLoader):
    """Leaves numbers and dates to the model that knows their type."""


for _tag in ("int", "float", "timestamp"):
    _TextLoader.add_constructor(f"tag:yaml.org,2002:{_tag}", lambda _, node: node.value)


def load_yaml(text: str, file: str) -> Any:
    """The document as dicts, lists, booleans, nulls and strings."""
    try:
        return yaml.load(text, _TextLoader)
    except yaml.YAMLError as error:
        raise Refusal(Problem(f"not valid YAML: {error}", file)) from None
