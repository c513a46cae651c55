"""Dated and cited prices, and how they are loaded."""
