"""Invented networks and their data, the same for the same seed: for the demo, tests and benchmarks."""
