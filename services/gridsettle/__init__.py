"""The running parts of gridsettle."""

import gridsettle_contracts  # noqa: F401  It keeps the import paths of earlier releases working.
