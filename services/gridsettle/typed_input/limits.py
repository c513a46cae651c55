"""Stated limits on input files. Each lies well above real use. YAML's are in `gridsettle_contracts.yaml_text`."""

MIB = 2**20

MAX_FILES = 200_000
MAX_CSV_BYTES = 16 * 1024 * MIB
"""The whole country's month is under 6 GiB."""
MAX_ROWS = 200_000_000
MAX_SKIPPED_ROWS = 100_000
"""Rows of a meter file that are totals or text."""
MAX_COLUMNS = 4_000
MAX_LINE_BYTES = MIB
MAX_METER_MONTHS = 60_000
"""In one file. Each takes 12 kB a channel, however few rows name it."""

MAX_WHOLE_FILE_BYTES = 64 * MIB
"""Of a file that is read in one piece: a workbook, JSON or YAML."""
MAX_UNPACKED_BYTES = 256 * MIB
MAX_SHEETS = 200
MAX_WORKBOOK_CELLS = 20_000_000
"""From A1 to the last row and column that hold a value, over all sheets."""
MAX_SPARSE_CELLS = 2_000_000
CELLS_FOR_A_VALUE = 4
"""Beyond `MAX_SPARSE_CELLS`, one of this many cells must hold a value."""
MAX_REPEATED_TEXT_BYTES = 32 * MIB
"""By how much the text of a workbook's cells may exceed its unpacked size."""

MAX_TABLE_ROWS = 200_000
"""Of a table that is not meter data, such as the sites."""

HEAD_ROWS = 60
"""A table's header is looked for in this many rows."""

MAX_PROBLEMS_PER_FILE = 20
MAX_PROBLEMS = 200
