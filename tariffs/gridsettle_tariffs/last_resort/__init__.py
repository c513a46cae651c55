"""Electricity from the supplier of last resort: (7.12)-(7.15) and Part 20 of decree 13/2025."""
