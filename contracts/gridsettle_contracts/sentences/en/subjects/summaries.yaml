# readers/summaries/cells.py
passed_over_titles: 'passed over as titles or totals: {rows}'
not_read: 'not read: {listed}'
part_needs_column: Part {part} needs a column headed {start}…
more_rows_than: has more rows than a month has quarter-hours
two_columns: '{ean} has two columns'
column: 'column {index}: {error}'
decree_asks_kw: the decree asks for kW, not {unit}
system_ean: 'the system''s EAN: {error}'
names_system_after: names the system {second}, after {first}; a report is for one
ask_sender_corrected: Ask its sender for a corrected report.
summed_booking_but: the summed booking is {stated}, but the sites' bookings add up to {kw} kW
total_kw_but: the total is {kw} kW, but its columns add up to {sum_kw} kW

# readers/summaries/files.py
not_part: is not a Part 23 or 24
received_part_revision: received Part {part} of {system} for {month}, revision {version}
site_kw: '{count} site{s}, in kW'
quarter_hours_no: '{absent:,} quarter-hours have no row and count as zero'
every_quarter_hour: every quarter-hour has its row
empty_cells_count: '{empty_cells:,} empty cells count as zero'
draft_gaps_data: is a draft, with gaps in its data
ask_sender_final: Ask its sender for the final report.
revision_above_limit: its revision is above the limit of {limit}

# readers/summaries/revisions.py
part: Part {part} of {system} for {month}
give_operator_ean: Give its operator's EAN under `operators:`, and name the file like part23-cez-2026-03.csv.
names_no_system: names no system and no site, so it is not known whose it is
not_used_another: '{file}: not used, as another file is the same report or a later revision.'

# readers/summaries/times.py
no_rows: no rows
stamps_starts: stamps are starts, in {time_zone}
stamps_starts_zone: stamps are starts, in the zone that each row names
stamps_starts_prague: stamps are starts, in Prague time
whatever_zone_column: ', whatever the zone column says'
stamps_starts_all: stamps are starts, in {zones} all year
says_cet_summer: says CET in summer, and its rows fit both Prague time and winter time kept all year,
  an hour apart
ask_sender_then: 'Ask its sender, then give it `time_zone: Europe/Prague` or `time_zone: CET` in {layouts_file}.'
no_rows_month: has no rows, so its month is not known
put_name: Put it in the name, as 2026-03.
time_comes_twice: this time comes twice as the clocks go back
needs_cest_cet: It needs CEST or CET.
not_like_other: '{time} is not in {month}, like the other rows'
also_row: '{time} is also in row {seen}'
unnamed_system: an unnamed system
