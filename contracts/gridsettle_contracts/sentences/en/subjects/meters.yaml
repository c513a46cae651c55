# readers/meters/choosing.py
save_commas_tabs: 'Save it with `;`, commas or tabs between its cells, or give it `ignore: true` in {layouts_file}.'
looks_like_meter: looks like meter data, but its rows are not cut into cells
whether_stamps_starts: whether stamps are starts or ends was told from the first and last of them
headings_give_another: its headings give another unit than --unit {name}
overrule_them_state: To overrule them, state the unit for this file in {layouts_file}.
read_against_headings: read as {name}, against its headings
holds_no_eans: '{heading} holds no EANs, and is not read'
name_titles_several: 'its name and its titles have several EANs: {found}'
say_which_meter: Say which is the meter's, with `meter:` in {layouts_file}.
put_ean_file: Put the EAN in the file's name, pass --meter EAN, or add `meter:` for {name} in {layouts_file}.
does_not_name: does not name its meter's EAN ({name})

# readers/meters/columns.py
columns_both: columns {found} and {other} are both {keys}
keep_one_them: Keep one of them.

# readers/meters/conventions.py
say_which_stamps: 'Say which: --stamps start or --stamps end, or `stamps:` in {layouts_file}.'
export_minute_profile: Export the 15-minute profile.
stamps_from_may: its stamps, from {first} to {last}, may be the starts or the ends of quarter-hours
one_value_minute: one value a minute
one_value_minutes: one value in {minutes} minutes
but_prices_charged: has {pace}, but prices are charged on the mean power of each quarter-hour
hourly_values: hourly values
one_value_minutes_2: one value in {step} minutes
which_cannot_give: has {pace}, which cannot give a quarter-hour peak

# readers/meters/formats/activation_document.py
scheduled_order: a scheduled order
direct_order: a direct order
response: a response
activation_document_which: is an activation document, which tells what was ordered, and (4.31) deducts
  only what the TSO evaluated
put_tso_part: Put the TSO's Part 23 in its place. For estimates until then, use `gridsettle convert FILE
  --meter EAN`.
larger_than_limit: is larger than the limit of {limit} MiB
doctype_entities_which: has a DOCTYPE or entities, which an activation document never needs
not_well_formed: 'is not well-formed XML: {error}'
not_activation_document: is not an activation document of IEC 62325-451-7, versions 6.0 to 6.4
deactivation_which_does: is a deactivation (A36), which does not say what was delivered before it
bid_two_values: the bid {bid!r} has two values from {time}
covers_more_than: covers more than the limit of {limit:,} quarter-hours
quarter_hour_power: a quarter-hour's power is above the limit of {limit:,} MW
activation_document_quarter: '{file}: an activation document, {kind}; {count} quarter-hour(s), and {passed}
  bid(s) cancelled or unavailable. The rows are `estimated`, since (4.31) deducts only what the TSO evaluated:
  a bill that they lower is held for review. An order and its response are one activation, so convert
  only one of them.'
several_units_none: has several units ({named}), and none is {meter}; put each unit's EAN in place of
  its code
not_every_unit: not every unit in it is an EAN ({named}); give a single unit's with --meter
resolution_not_duration: the resolution {resolution!r} is not a duration such as PT15M
position_lies_outside: the position {position!r} lies outside its period
quantity_not_number: the quantity {quantity!r} is not a number from zero up
period_point_do: a period's {count} point(s) of {resolution} do not fill it
not_time_such: '{text!r} is not a time such as 2026-03-10T09:00Z'
lacks_element: a {element} has no {name}
not_one: '{name} is {code!r}, and not one of {known}'

# readers/meters/formats/cez.py
cez_export: ČEZ Distribuce export
names_no_unit: '{heading} names no unit, and the portal''s quarter-hours are in kW'

# readers/meters/formats/cez_json.py
object: '{file}, object {n}'
far_more_columns: has far more columns than its rows fill
export_csv: Export it as CSV.
no_column_such: has no column such as +A with a unit, only {named}
size_but_rows: its size is {size}, but it has {count} rows
expected_list_objects: '{key}: expected a list of objects'
download_again: Download it again.

# readers/meters/formats/edc.py
edc_sharing_export: EDC sharing export
holds_shared_energy: holds shared energy, or what remains after sharing, but network prices are charged
  on what was metered
export_data_columns: 'Export the data with the IN- columns, and remove this file or give it `ignore: true`
  in {layouts_file}.'

# readers/meters/formats/egd.py
egd_export: EG.D export
no_plain_twin: '{headings} has no plain twin, and may include losses'

# readers/meters/formats/egd_api.py
egd_api: EG.D API answer
object_2: '{file}, object {number}'
expected_eg_d: expected EG.D's answer, with ean/eic, profile, units and a list of data
profile_object_about: the profile {profile} of object {number} is about sharing, and is not read
unknown_profile: unknown profile {profile}
ask: Ask for {profiles}.
not_read_may: '{cause} is not read, and may be power'
units_not_unit: 'units: {units} is not a unit such as kW or kWh'
ean_eic: 'ean/eic: {error}'
expected_item_data: expected an item of data with a timestamp and a value
total_but_items: its total is {total}, but it has {count} items
exactly_items_may: 'it has exactly {page_items:,} items, so it may be one page of several: ask for the
  next'
profile: '{name}, profile {profile}'

# readers/meters/formats/mapped.py
several_columns_headed: several columns are headed {name}
name_column_number: Name the column by its number.
not_clear_which: it is not clear which column has the stamps
name_time_column: Name it with --time-column.
unit_not_known: the unit of {name} is not known
state_unit_kw: State it with --unit kW or --unit kWh.
mapped_table: mapped table
table_one_quantity: table of one quantity, taken to be import
no_column: has no column {absent}
looks_like_meter_data: looks like meter data, but its layout is not known
check_complete_mapping: "Check and complete this mapping, then save it as {layouts_file} beside the file, or pass its keys as flags (for a file that is not meter data, `ignore: true` is enough):\nlayouts:\n  - {mapping}"

# readers/meters/formats/own.py
activations_need_column: activations need a column `direction`, with down or up
gridsettle_readings: gridsettle readings
need_column_start: '{name} need a column `start`'
delivered_kw_no: '`delivered_kw`, and no readings'
import_kw_import: '`import_kw` or `import_kwh`'
need_column: '{name} need a column {wanted}'
kvar_kvarh: _kvar or _kvarh
kw_kwh: _kw or _kwh
column_does_not: the column {heading} does not have one unit that fits it
end: End it in {units}.
columns_both_hold: columns {index} and {other} both hold {channel}
keep_one_choose: Keep one, or choose one with --import-column and its like.
unknown_column: unknown column {heading}
did_you_mean: Did you mean {close}?

# readers/meters/formats/pre.py
predistribuce_export: PREdistribuce export

# readers/meters/labels.py
ean_empty: the EAN is empty
not_from: '{text} is not from 0 to {limit}'
neither_measured_nor: '{text} is neither measured nor estimated'
neither_down_nor: '{text} is neither down nor up'

# readers/meters/layouts.py
not_time_zone: '{name} is not a time zone such as Europe/Prague, UTC or +01:00'
not_format_such: '{date_format} is not a format such as DD/MM/YYYY or %d/%m/%Y %H:%M'
layout_does_not: a layout does not say which files it is for
add_files_csv: 'Add files: "*.csv".'

# readers/meters/losses.py
every_value_multiple: every value of {ean} is a multiple of {factor}, so its losses may be in already
if_portal_added: If the portal added them, remove loss_percent, or they count twice.

# readers/meters/merging.py
values_disagree_more: values disagree in {more:,} more series
channel_of_meter: '{channel} of {meter} at {time}'
remove_wrong_one: Remove the wrong one, or give the correction a higher version.
conflict_two_values: 'conflict: {what} has two values'
one_four_times: One is four times the other, as if it had kWh for kW. {remedy}
all_month_disagree: ; in all, {counted} of that month disagree
conflict_here_but: 'conflict: {what} is {kw} {unit} here, but {other_kw} {unit} in {file}, row {row}{more}'

# readers/meters/odd_rows.py
fill_stamps_if: Fill in the stamps. If it is no reading, delete it or label its row `Total`.
values_go_row: values go on to row {strays}, but the stamps end above this row
value_but_no: has a value but no stamp, and is not read
more_than_limit: has more than the limit of {limit:,} rows that are not readings
value_but_no_stamp: has a value but no stamp
looks_like_whole: '{first} looks like a whole row in one cell'
use_one_separator: Use one separator in the whole file.
column: column {index}
state_decimal_point: State it with --decimal point or --decimal comma.

# readers/meters/packing.py
more_than_limit_meter: has more than the limit of {limit:,} meter-months
split: Split it.

# readers/meters/plausibility.py
spike_kw_where: a spike of {kw} kW, where 99 % of values are within {other_kw}
values_look_like: 'values look like {likely}, though {claimed} is claimed: the peak is {kw} kW against
  {contracted_kw} kW in the contract, and would be {other_kw} kW'
peak_kw_over: peak of {kw} kW is over {mw_factor} times the {contracted_kw} kW in the contract

# readers/meters/quarter_hours.py
state_date_format: State it with --date-format DD/MM/YYYY or MM/DD/YYYY.
if_file_keeps: 'If the file keeps one time all year, say so: --time-zone +01:00.'
cannot_read_like: '{stamp_text} cannot be read like the stamps above it'
state_date_format_2: State --date-format.
not_quarter_hour: '{text} is not on a quarter-hour'
stamp_empty: the stamp is empty
does_not_fit: '{text} does not fit the format {date_format}'

# readers/meters/reading.py
stamp_of_to: '{time} to {end}'
more: ' and {count:,} more'
name_for_meters: '{name}, for {meters}'
in_name: in {name}
channel_in_name: '{channel} in {name}'
each_day_last: ', with each day''s last one at 00:00 of that same day'
no_rows: no rows
not_own_dates: 'NOT ITS OWN DATES: lay_from moved every row'
from: from {runs}
gaps: 'gaps in {counted}: {runs}'
no_gaps: no gaps
no_gaps_months: no gaps in the months read
no_values_month: no values in the month asked for
zeros_end_taken: 'the zeros at its end, {runs}, are taken as not yet measured (`trailing_zeros: measured`
  in {layouts_file} can say otherwise)'
version: version {version}
estimated: '{counted} estimated'
no_value: '{counted} with no value'
marked_missing: '{counted} marked as missing'
unknown_status_taken: '{counted} with the unknown status {status} taken as missing (`statuses:` in {layouts_file}
  can say otherwise)'
read_differs_from: '{read} was read, and {other} differs from it in {counted}'
given_twice_counted: '{counted} given twice, and counted once'
left_out_below: 'left out below the last stamp: {rows}'
passed_over_totals: 'passed over as totals or text: {rows}'
passed_over_above: 'passed over above the header: {rows}'
not_read: 'not read: {listed}'

# readers/meters/rows.py
reading_but_header: is a reading, but the header is in row {row}
put_header_above: Put the header above it.
row_ends_day: the row that ends a day is stamped with that day's beginning
if_belongs_end: 'If it belongs at the end, say so: --stamps end --midnight same_day.'
time_comes_twice: this time comes twice as the clocks go back
add: Add +02:00 or +01:00 to it.
lay_from_needs: lay_from needs a file that starts with its earliest row

# readers/meters/units.py
not_column_unit: '{text} is not in the column''s unit, {name}'
text_is_value: '{text} is {value}'
above_limit_mw: '{text} {name} is above the limit of {limit_w:,} MW'

# readers/meters/unread.py
map_import_column: 'In {layouts_file}, map it with `import_column` or its like, or give the file `unread_columns:
  [{index}]` if it is not to be billed.'
numbers_not_read: '{name} has numbers that are not read, and may be power'
if_reading_move: If it is a reading, move it under the header with its stamp. If not, label it or delete
  it.
value_above_header: has a value above the header, which is not read
own_offsets: with their offsets
in_zone: in {zone}
stamps_are: stamps are {stamps}, {zone}{midnight}
stamps.start: starts
stamps.end: ends
contrary_stamps: its headings are those of the {name}, whose stamps are {usual}, but its own, from {first}
  to {last}, look like {found}
positive: positive, where draw is negative
negative: negative
activations: activations
channel.import: import
channel.export: export
channel.reactive_import: reactive import
channel.reactive_export: reactive export
channel.down: down
channel.up: up
