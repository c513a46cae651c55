"""The electricity market operator's fees: (7.1)-(7.11) of decree 13/2025."""
