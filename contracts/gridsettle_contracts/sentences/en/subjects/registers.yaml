# readers/registers/headings.py
headings_first_days: its headings are first days of months, which is also what Excel makes of a month
  such as 3/2026
head_each_column: Head each column with the day at whose end the state held, as in 31.3.2026 or `Stav
  1.4.2026`.
dates_first_days: the dates under {heading} are all first days of months, which is also what Excel makes
  of a month such as 3/2026
say_they_are_days: Give the day at whose end each state held, as in 31.3.2026. If the meters were read
  on those first days, head the column `Den odečtu` or `day`.

# readers/registers/states.py
if_file_whole: If the file is whole, end the row with its empty cells, as the row above.
last_row_ends: the last row ends before {cut_off}, so the file may be cut off
register_state_meter: '{file}: {count:,} register state(s) of {other_count:,} meter(s).'
no_state: '{file}: no state in {rows}.'
not_same_row: '{name} is not the same as in row {number}, of the same meter'
state_differs_from: the state of {meter} on {day} differs from that in {file}, row {row}
remove_one_give: Remove one, give the right one a higher version, or give both serials of an exchange.
add_site_nn: Add it as a site with an NN feed, or under such a feed's `meters`.
meter_no_nn: the meter {meter} is on no NN feed, so its states are not used

# readers/registers/states.py
tariff_neither_vt: 'tariff: {tariff} is neither VT nor NT'

# readers/registers/headings.py
column_may_count: the column {heading} would not be read, and it may hold what belongs under `{name}`
head_it_so: Give it that heading if it does. If not, begin its heading with `note`.
