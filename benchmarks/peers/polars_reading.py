"""polars reads a readings CSV and parses its stamps. It prints the seconds that took, and what it read."""

import json
import sys
import time

import polars as pl

if __name__ == "__main__":
    began = time.perf_counter()
    table = pl.read_csv(sys.argv[1], schema_overrides={"meter": pl.String})
    table = table.with_columns(pl.col("start").str.to_datetime("%Y-%m-%dT%H:%M%:z"))
    seconds = time.perf_counter() - began
    read = {
        "quarter_hours": table["start"].n_unique(),
        "first": table["start"].min().isoformat(),
        "import_w": (table["import_kw"] * 1000).round().cast(pl.Int64).sum(),
    }
    print(json.dumps({"seconds": seconds, "read": read}))
