"""The electricity market operator's fees: (7.1)-(7.11) of 13/2025 and 11/2024, and (6.2), (9) and (10) of 5/2012."""
