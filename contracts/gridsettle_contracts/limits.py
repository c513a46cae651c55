"""Stated limits on messages. Each lies well above real use."""

MAX_POWER_W = 2_000_000_000
"""Of one meter in one quarter-hour. It fits a signed 32-bit slot."""

MAX_VERSION = 2**32 - 1
MAX_RUN_QUARTER_HOURS = 3_000
"""Values of one channel in one message: a whole month."""

MAX_MESSAGE_BYTES = 900_000
MAX_NESTING = 16
"""Systems inside one another."""

MAX_YEARS_BACK = 25
MAX_YEARS_AHEAD = 2
"""A quarter-hour's distance from its message's Kafka timestamp."""

MAX_SUMMARY_CHUNKS = 1_000
MAX_REJECTED_BYTES = 64 * 1024
"""How much of a rejected message is quoted on `rejected`."""
