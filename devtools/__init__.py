"""Real servers and programs for development and tests. Not part of the wheel."""
