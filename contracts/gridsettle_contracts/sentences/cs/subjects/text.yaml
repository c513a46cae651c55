chained: '{parts:chained}'
row: řádek {row!s}
or: ' nebo '
and: ' a '
