"""The law, one clause to a function. Clause numbers in docstrings are those of decree 13/2025."""
