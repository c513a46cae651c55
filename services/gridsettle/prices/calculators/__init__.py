"""Calculators that take one YAML file: reading it, the files that it names, and its price book."""
