# typed_input/containers/extent.py
reaches_row_column: reaches row {last_row:,} and column {width:,}
delete_far_cells: Delete the far cells, or save it as CSV.
cells_columns: '{max_workbook_cells:,} cells and {max_columns:,} columns'
past_limit: '{reach}, past the limit of {limit}'
past_limit_cells: '{reach}, past the limit of {max_sparse_cells:,} cells for a workbook that is mostly
  empty'
repeats_text_cells: repeats text in its cells, past the limit of {max_repeated_text_bytes} MiB
delete_columns_long: Delete the columns of long text.
unpacks_more_than: unpacks to more than the limit of {max_unpacked_bytes} MiB
save_csv: Save it as CSV.

# typed_input/containers/xls.py
two_sheets_one: two sheets are one

# typed_input/dates.py
ambiguous_day_month: '{text} is ambiguous: its day or its month may come first'
not_date_such: '{text} is not a date such as 2026-03-01 or 1.3.2026 00:15'
year_not_from: the year {year} is not from 1971 to 2198
time_day_where: '{text} has a time of day, where a date belongs'
not_month_such: '{text} is not a month such as 2026-03'
comes_twice_clocks: '{text} comes twice as the clocks go back; add +02:00 or +01:00'
does_not_exist: '{moment:%Y-%m-%d %H:%M} does not exist in {zone}, as the clocks go forward'
not_time_zone: '{text} is not a time zone such as CET, CEST or +01:00'

# typed_input/json_files.py
not_valid_json: 'not valid JSON: {cause}'
download_again: Download it again.
not_valid_json_2: 'not valid JSON: {error}'
object_key_twice: an object has a key twice

# typed_input/models.py
two_keys_mean: two keys mean the same
keep_one_them: Keep one of them.
still_filled: is still to be filled in
take_from_site: Take it from the site's contract.
expected: expected {described}
given_twice: '{name} is given twice'
keep_one_two: Keep one of the two.
unknown_key: unknown key
yaml_takes_word: YAML takes this word for true or false; if it is text, put it in quotes
not_known_value: '{value} is not a known value'
missing: is missing
single_value: a single value
keys_values: keys with values
map_such: 'a map such as {{2026-03: 50}}'
map: a map
list: a list
expected_list_entries: expected `{key}:` with a list of entries, each starting with `- `

# typed_input/numbers.py
ambiguous_may_mark: '{text} is ambiguous: {mark!r} may mark decimals or thousands'
formula_no_saved: is a formula with no saved value; recalculate the file in a spreadsheet, and save it
  there
not_number: '{text} is not a number'
not_whole_number: '{text} is not a whole number'

# typed_input/opening.py
cannot_read: 'cannot be read: {cause}'
open_spreadsheet_save: Open it in a spreadsheet and save it as .xlsx or CSV, without a password.
neither_csv_nor: is neither CSV nor a workbook that can be read

# typed_input/problems.py
more_problems_than: has more problems than these first {limit}
input: the input
also_row: '{cause} (also in row{s} {rows})'

# typed_input/tables.py
empty: '{column} is empty'
column: column {number}
not_read: 'not read: {listed}'
passed_over_titles: 'passed over as titles or totals: {rows}'
several_sheets_hold: several sheets hold such a table
may_also: It may also have {optional}.
no_header_row: no header row has the columns {required}
more_than_limit: has more than the limit of {limit:,} rows
two_columns_headed: two columns are headed {repeated}
decimal_comma_needs: A decimal comma needs quotes, or `;` between the cells.
give_every_column: Give every column a heading. Rows from another file need that file's header above them.
more_cells_than: has more cells than the header

# typed_input/text.py
more: ' and {count:,} more'
row: row{s} {listed}
did_you_mean: Did you mean {names}?
known_here: 'Known here: {values}.'
neither_true_nor: '{text} is neither true nor false'
excel_probably_damaged: 'Excel probably damaged the EAN {digits}: it keeps 15 digits of a number; enter
  it again as text'

# typed_input/text_files.py
larger_than_limit: larger than the limit of {limit:,} MiB
split: Split it.
more_than_limit_columns: has more than the limit of {max_columns:,} columns
more_than_limit_rows: has more than the limit of {max_rows:,} rows
not_made_lines: is not made of lines
quote_opens_here: a quote opens here and does not close, or a cell is too long

# typed_input/workbooks.py
more_than_limit_sheets: has more than the limit of {max_sheets} sheets
cannot_opened_workbook: cannot be opened as a workbook ({cause})
save_again_xlsx: Save it again as .xlsx, without a password.
sheet: '{file}, sheet {name}'

# typed_input/yaml_files.py
no_such_key: No such key belongs here; --example shows the usual ones.
write_number_no: Write a number as 10500.5, with no spaces, commas or unit.
holds_no_keys: holds no keys and values
example_prints_input: --example prints an input.
