chained: '{parts:chained}'
row: row {row!s}
or: ' or '
and: ' and '
czk: '{amount:,.2f}'
signed_czk: '{amount:+,.2f}'
grouped: '{number:,}'
tenths: '{number:,.1f}'
thousandths: '{number:,.3f}'
