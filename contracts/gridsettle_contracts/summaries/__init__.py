"""Parts 23 and 24 of decree 13/2025 as CSV."""
