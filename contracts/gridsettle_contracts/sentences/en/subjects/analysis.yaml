# analysis/booking/advice.py
first_category_producer: a first-category producer pays for capacity only in a long outage (4.22)
regional_system_pays: a regional system pays a fixed or an agreed price, with no overrun (4.46, 4.48)
only_last_months: only the last {limit} months count
no_month_site: No month of the site {ean} can be used.
site_cannot_priced: 'The site {ean} cannot be priced with other bookings: {cause}'
meter_site_name: '{ean} is a meter of the site {holder}. Name the site.'
no_site_ean: No site has the EAN {ean}
site_nothing_book: 'The site {ean} has nothing to book: {book_nothing}'
site_nothing_book_capacity: 'The site {ean} has nothing to book: capacity is booked on a main line at
  VVN or VN (4.18)'
folder_no_readings: The folder has no readings of the site {ean} for the months asked about
reserved_capacity_ended: reserved capacity has ended
no_main_line: no main line at VVN or VN has readings
quarter_hours_missing: '{missing} of its {slots} quarter-hours are missing'

# analysis/booking/deadlines.py
regional_operator_last: with the regional operator, by the last working day of the month before
lds_last_working: with the LDS, by 12:00 on the last working day of the month before
supplier_last_working: with the supplier, by the last working day but one of the month before

# analysis/booking/nn_rates.py
folder_no_whole: The folder has no whole month of the site {ean} among those asked about.
price_book_no: the price book {id} has no rates at NN
energy_not_known: its energy is not known for every day
price_site_not: its price for this site in {month} is not known
part_low_tariff: the part in the low tariff is not known

# analysis/booking/prospects.py
folder_no_quarter: The folder has no quarter-hour readings before {new_structure} for the months asked
  about
left_out: '{month} is left out: {now}'
feed_lacks_some: its feed {feed} lacks some of these months; ask about it with --site
in_year_cause: in {year}, {cause}

# analysis/invoices/audit.py
no_row_bills: no row bills the site {site} for {month}
does_not_say: does not say which site it bills
add_column_site: Add a column `site`, or use --site.
no_site_service: no site in service in {month} has the EAN {named}
add_folder_choose: Add it to the folder, or choose one site with --site.

# analysis/invoices/columns.py
head_column_amounts: Head the column of amounts without VAT `amount` or `Částka bez DPH`.
several_sheets_hold: several sheets hold such a table
keep_one_them: Keep one of them.
head_charges_charge: Head the charges `charge` or `Položka`. {name_it}
no_row_headings: no row has headings for both the charges and their amounts
amounts_could_under: the amounts could be under {candidates}
keep_only_one: Keep only the one with each row's amount without VAT.
may_include_vat: '{candidates} may include the VAT beside it'

# analysis/invoices/mistakes.py
downward_balancing_not: downward balancing was not deducted
lds_tolerance_missed: the LDS's tolerance was missed
exempt_storage_inside: the exempt storage inside the LDS was overlooked
bookings_exempt_storage: the bookings of exempt storage were not taken off
exemption_storage_missed: the exemption for storage was missed
draw_exempt_storage: the draw of exempt storage was not deducted
last_year_price: last year's price ({id}) was used
price_from_before: the price from before the amendment {amended_by} was used
peak_not_rounded: the peak was not rounded to whole kW
peak_rounded_whole: the peak was rounded to whole kW
peak_rounded_up: the peak was rounded up to whole kW
peak_rounded_down: the peak was rounded down to whole kW
transformer_losses_were: transformer losses were added twice
flat_transformer_losses: flat transformer losses were added; if the readings include them, that is twice
transformer_losses_were_not: transformer losses were not added; if the readings include them, it is our
  entry that adds them twice

# analysis/invoices/reading.py
first: ; the first is {label}
name_each_code: Name each by its code, such as network_use, or as a page does, such as Použití sítí.
no_row_names: no row for {month} names a regulated charge{found}
amount_too_large: 'amount: {cell} is too large for an amount in Kč'

# analysis/trial.py
no_feed_service: it has no feed in service, so it is not billed here
site: 'site {ean} in {month}: {cause}'
site_cancelled_no: The site {ean} is cancelled, or has no operator or day of service in {month}
