"""Meter files, read into series."""
