# reports/output.py
site_which_bills: 'Site {ean}, which {operator} bills, cannot be checked: {fault}'

# reports/previous.py
previous_takes_out: --previous takes the --out folder of the month's last run, unedited.
export_only_part: this is an export of only a part of the month
not_statement: not a statement ({cause})
statement_not: the statement is for {month}, not {wanted}
not_report_gridsettle: not a report that gridsettle wrote
there_no_no: there is no {statements} and no report for {month}
settled_other_prices: '{id} was settled with other prices ({price_book}) or another rounding of peaks'
repeat_run_prices: Repeat that run's --prices, --law-as-of or --whole-kw. To reprice the month at the
  shipped prices, give --law-as-of with today's date.
sheet_full: the sheet is full
text_too_long: a text is too long for a cell
other_code: XlsxWriter gave the code {code}
row_not_written: 'Row {row:,} of the sheet {sheet} cannot be written: {cause}. Use the CSV files.'
