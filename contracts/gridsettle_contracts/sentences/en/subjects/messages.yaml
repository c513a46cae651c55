# messages/customers.py
needs_first_day: '{name} needs a first_day after the days of {other}, the customer before'

# messages/decisions.py
lock_names_no: a lock names no site and any other decision names one; only an acceptance has `seen`

# messages/invoices.py
shares_add_up: the shares add up to {total} and not to 100
documents_not_consecutive: the documents are not consecutive ones of one site-month and series

# messages/receipts.py
refusal_needs_cause: a refusal needs a `cause`, and an acceptance takes none

# messages/registers.py
high_kwh_required: high_kwh is required
state_more_digits: the state has more digits than the register's {digits}

# messages/runs.py
time_no_offset: the time has no offset from UTC

# messages/site_terms.py
give_either_peak: give either peak_kva and full_loss_hours, or peak_kw and cos_phi (8.3)
computed_losses_need: computed losses need rated_kva, no_load_loss_kw and load_loss_kw (8.1)
give_only_one: give only one of loss_percent, computed_loss_percent and the loss parameters (4.7)
transformer_not_compensated: a transformer that is not compensated needs rated_kva and primary_kv (4.57)
start_end_same: start and end are the same; write a whole day as 00:00 to 24:00
regulated_fee_stands: regulated_fee stands in place of per_month and per_ampere
phases: phases is 1 or 3 (5.2)

# messages/site_values.py
last_day_before: last_day {last_day} is before first_day {first_day}

# messages/sites.py
none_nor_ean: '{text!r} is none of {tso}, {regional_operators}, nor the EAN of an LDS'
loss_percent_from: loss_percent from {month} may not follow computed losses (4.13)
no_capacity_booked: no capacity is booked on a backup line (4.16); book it on the main one
backup_terms_belong: backup_terms belong to a backup line at VVN or VN
blocked_hours_belong: blocked_hours belong to the main line (4.50)
booked_capacity_tariff: booked capacity, tariff, power_factor and quality_prices belong to VVN and VN
breaker_nn_tariff: breaker and nn_tariff belong to NN
blocked_hours_transformed: blocked_hours (4.50) and transformed (4.4) belong to VN
meter_listed_twice: a meter is listed twice; give a limit that changes as a map of months
end_not_after: end is not after start
high_tariff_kwh: high_tariff_kwh and low_tariff_kwh do not add up to import_kwh
local_credited_kwh: local_credited_kwh and local_off_site_kwh are parts of local_consumption_kwh
feed_kwh_part: feed_in_kwh is a part of bonus_kwh
prices_own_prices: prices, own_prices, individual_prices and surcharge belong to the role lds
lds_individual_prices: an LDS with individual_prices adds no surcharge (4.4, 4.5)
regional_operator_belongs: regional_operator belongs to the role rds
system_not_evaluated: a system is not evaluated under § 54a; list its storage as a site inside it
two_feeds_one: two feeds are {name} in one month; list all their meters under one (4.2)
meter_two_feeds: the meter {ean} is in two feeds on one day; give each its own meters
each_further_supplier: each further supplier needs a first_day after the one before it

# messages/summaries.py
quarter_hours_but: '{month} has {slots} quarter-hours, but a column has {count} values'
ean_two_columns: an EAN has two columns
balancing_w_booked: balancing_w and booked_w belong to Part 24
there_no_chunk: there is no chunk {chunk} of {chunks}
summary_names_no: the summary names no system and lists no site, so it is not known whose it is

# messages/ledger.py
statements_not_consecutive: the statements are not consecutive issued revisions of one site-month
