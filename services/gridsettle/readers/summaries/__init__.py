"""Received Parts 23 and 24."""
