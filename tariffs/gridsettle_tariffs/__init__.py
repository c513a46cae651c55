"""The law: prices as data, rules as pure functions."""

import gridsettle_contracts  # noqa: F401  It keeps the import paths of earlier releases working.
