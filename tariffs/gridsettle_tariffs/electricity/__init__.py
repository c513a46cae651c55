"""Electricity network charges."""
