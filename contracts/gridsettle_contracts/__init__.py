"""What crosses gridsettle's boundary: EANs, the calendar, topic messages, Parts 23 and 24."""

from gridsettle_contracts.released.finder import install as _keep_old_paths

_keep_old_paths()
