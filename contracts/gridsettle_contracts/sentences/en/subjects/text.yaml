chained: '{parts:chained}'
row: row {row!s}
or: ' or '
and: ' and '
