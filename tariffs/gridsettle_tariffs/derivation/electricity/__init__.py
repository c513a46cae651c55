"""Parts 10-19, 21 and 22 of decree 13/2025, and the third period's transmission formula."""
