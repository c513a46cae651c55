# operations/folder/check.py
not_shown: '{counted} not shown'
site_cannot_settled: 'the site {ean} cannot be settled: {fault}'
in_month_notice: 'in {month}: {notice}'
add_site_feed: Add it as a site with a feed, or under a feed's `meters`.
meter_belongs_no: the meter {ean} belongs to no site, so it is not billed
of_ean: ' of {ean}'
overlaps: overlaps {others} in {counted}{whose}
equal_values_count: Equal values count once; remove the copy if it is not meant.
channel_of_meter: '{channel} of {meter} at {time} is {found}'
compare_portal_one: 'Compare it with the portal: one quarter-hour sets the month''s overrun.'
only_rises_like: '{channel} of {meter} only rises in {month}, like a meter''s running total'
export_minute_profile: Export the 15-minute profile.
if_give_file: 'If so, give the file `unit: {doubt}` in {layouts_file}.'
unit_doubt: in {month}, {meter}'s {doubt}
see_whether_contract: See whether the contract's figure is in MW, or the values are in W.
scale_doubt: in {month}, {meter}'s {cause}
add_export_give: Add its export, or give it a first_day or last_day.
meter_no_import: the meter {meter} has no import in {month}
gap: '{meter} has a gap of {size} in {month} ({names}): {runs}'
export_those_days: Export those days again, or settle with --allow-gaps.

# operations/folder/convert.py
not_file: is not a file
there_no_such: there is no such file
no_meter_readings: has no meter readings in a layout that is known or described
no_value_counts: has no value that counts as a reading
no_values_but: has no values of {meter}, but of {sources}
only_printed: Only {meter} is printed.

# operations/folder/init.py
lds_your_own: lds for your own system's handover point. Empty for a customer.
nn_rate_such: 'At NN: the rate, such as C02d.'
nn_main_breaker: 'At NN: the main breaker, such as 3x25.'
who_invoiced_new: Who is invoiced. For a new tenant, add a row with the same ean and a customer_first_day.
supply_price_hint: Kč/MWh, if you sell the energy too.
list_sites_already: has a list of sites already, which init never replaces
register_states: it has register states
no_meter_files: has no meter files
put_portal_exports: Put the portal's exports in it.
highest_draw_files: the highest draw in the files is {kw} kW

# operations/folder/inputs.py
layout_flags: the layout flags

# operations/folder/questions.py
before_from: --to {last} is before --from {first}

# operations/folder/settle.py
range_previous_takes: With a range, --previous takes the --out folder of a range.
there_no_subfolder: there is no subfolder for a month of {wanted}
out_would_put: --out {out} would put the results among the inputs. Name another folder.
site: 'site {ean}: {why}'
more: ' and {count} more'
not_billed_values: 'Not billed: values of {shown}, which no site in service in {month} names.'
itself: itself
starter.head: "# One site for each meter that was found. Replace each {blank} from the contract, or delete a line\n# that does not apply. Meters of one handover point belong under one feed's `meters`."
starter.operator: ceps, cez, egd, pre, uced, sv; or the EAN of the LDS that it is inside
starter.voltage: VVN, VN or NN
starter.lds: the EAN of the LDS that it is inside
starter.rate: distribuční sazba, such as C02d
starter.customer: Who is invoiced
