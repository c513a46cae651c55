chained: '{parts:chained}'
row: řádek {row!s}
or: ' nebo '
and: ' a '
czk: '{amount:,.2f}'
signed_czk: '{amount:+,.2f}'
grouped: '{number:,}'
tenths: '{number:,.1f}'
thousandths: '{number:,.3f}'
