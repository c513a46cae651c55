"""Last-resort supply: (7.12)-(7.15) of 13/2025 and 11/2024, Part 20 of the former, and (7) of 5/2012."""
