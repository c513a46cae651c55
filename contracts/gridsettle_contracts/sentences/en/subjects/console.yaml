# What the web console says.

# The frame
skip: Skip to the content
nav: Main
nav.month: Month
nav.data: Data
nav.close: Close
nav.documents: Documents
nav.questions: Questions
choose_month: Choose a month
read_only: Read only
back.month: All sites
back.data: Data
back.documents: Documents
back.questions: Questions
to_the_month: Back to the month
to_the_data: Go to the files
step: Working…
step.reading: Reading the files…
step.settling: Settling the sites…
step.closing: Working out the close…
step.invoicing: Drawing up the invoices…
step.comparing: Comparing…
offline: The console does not answer. Check that it is still running, then reload this page.
pages: Pages
pages.previous: Previous
pages.next: Next
pages.of: Page {number} of {count}
and_more: 'Not shown: {count} more.'
save: Save
cancel: Cancel
reason: Reason
reason.optional: Reason (optional)
document: Document
part: Part {part}
reports: Reports
sites: Sites
to_issue: To be issued
without_vat: without VAT
provisional: Our figures are provisional
serving: The console is at the address above. Keep this window open, and stop it with Ctrl+C.
cannot_listen: 'Cannot listen on the port {port}: {cause}. Choose another with --port, or leave it out.'

# Access
sign_in: Sign in
sign_in.folder: Open the address that gridsettle printed when it started, or paste the token from it here.
sign_in.service: Paste the token that the installation's administrator gave you.
sign_in.token: Token
sign_in.wrong: This token is not known.
sign_in.do: Sign in
sign_out: Sign out
notice.forged: This request was refused
notice.forged.about: It did not come from a current page of this console, so nothing was changed. Open the
  page again.
notice.forbidden: Your token does not allow this
notice.forbidden.about: Deciding needs a token that names its holder. Ask the installation's administrator
  for one.
notice.crowded: The console is busy
notice.crowded.about: It is still working on your earlier requests. Try again in a moment.
notice.not_found: There is nothing here
notice.not_found.about: This month has no such site, page or file, or your token may not read it.
notice.failed: Something went wrong
notice.failed.about: The request failed. The log of gridsettle says why.
notice.reading: Reading the month
notice.reading.about: There is a lot of data, so the first page takes a while. It will appear here by itself.
notice.refused: This cannot be shown
notice.refused.about: 'Nothing was changed. This is why:'
notice.in_table: This site is changed in Excel
notice.in_table.about: Forms do not change tables. The console reads the file again as soon as you save it.
notice.unreadable: Some files need your attention
notice.unreadable.about: No amount is shown until every file can be read, because it could be wrong.

# What a form came to
not_done: That could not be done.
mend_fields: Mend the marked fields. All that you typed is still there.
done.close: The plan is issued.
done.close_in_part: The data changed while the plan was being issued, so only a part of it was. Preview the
  close again.
done.hold: The site is on hold.
done.release: The site is released.
done.lock: The month is locked.
done.unlock: The month is unlocked.
done.upload: The files are in the folder. Check below what each was taken for.
done.remove: The file is removed. You can bring it back under Earlier versions.
done.put_back: The file is back.
done.site: The site is saved.
done.issuer: The issuer is saved.
done.layout: The layout is saved.
done.states: The states are saved.
done.invoices_in_part: Something changed while the invoices were being issued, so not all of them were. Prepare
  them again.
done.invoices: The invoices are issued.

# The month
state.fault: Cannot be settled
state.review: Needs review
state.gaps: Data missing
state.expecting: Awaits a report
state.held: Waiting
state.on_hold: On hold
state.correction: Correction ready
state.ready: Ready to issue
state.final: Final
state.check: Billed by another
waits.fault: 'on a mended contract: {count}'
waits.review: 'on your review: {count}'
waits.gaps: 'on meter data: {count}'
waits.expecting: 'on another operator: {count}'
waits.held: 'on other input: {count}'
waits.on_hold: 'on your release: {count}'
next: What to do next
next.open: Open the first such site
next.fault: Mend the sites that cannot be settled
next.fault.about: Their contracts or data give no answer. Each site's page says why.
next.review: Review the data that is hard to believe
next.review.about: Look at the site, then correct its data or accept it as it is.
next.gaps: Get the missing meter data
next.gaps.about: A site with gaps stays provisional.
next.expecting: Wait for another operator's report
next.expecting.about: These sites are final only once their Part 23 or 24 has come.
next.held: Complete the input of the waiting sites
next.held.about: Each site's page says what it lacks.
next.on_hold: Decide on the sites that are on hold
next.on_hold.about: No close issues them until they are released.
next.close: Close the month
next.close.about: There is something to issue. You will see all of it before anything is issued.
next.close.do: Preview the close
next.invoice: Invoice the customers
next.invoice.about: The statements are issued, and some customers have no invoice or note for them yet.
next.done: Everything is issued
next.done.about: Send the documents on. Data that changes later becomes a correction.
next.done.do: Go to the documents
next.locked: The month is locked
empty.folder: Begin with your meter data
empty.meters: The meter data is here. Now add the sites.
empty.month: This month has no sites
empty.step1: Drop in the exports from your operator's portal.
empty.step2: Add each site, with the figures from its contract.
empty.step3: Check the amounts, close the month and send the documents.
empty.bring: Bring data
empty.add_sites: Add the sites
empty.service: Sites appear here once their contracts and readings have come and a worker has evaluated them.
month.pending: '{amount} not issued yet'
month.nothing_pending: No amount is pending
month.final: Final statements
month.of: '{count} of {all}'
month.waiting: Waiting
month.nothing_waits: Nothing waits on anybody
month.deadline: Next deadline
month.last_deadline: Last deadline
month.overdue: overdue
month.unclaimed: 'Meters whose values no site claims, so they are not billed ({count}): {eans}.'
duty.part23: Part 23
duty.meter_data: Meter data
duty.part24: Part 24 and statements
duty.statements: Statements
search: Search by name or EAN
every_state: Any status
no_match: No site matches.
runs: Closes
runs.when: When and who
runs.unfinished: not finished
runs.accepted: Accepted after review
action.lock: Lock the month
action.lock.about: No close touches a locked month. Later changes of its data stay visible.
action.lock.do: Lock
action.unlock: Unlock the month
action.unlock.about: Corrections can then be issued again.
action.unlock.do: Unlock
action.hold: Put the site on hold
action.hold.about: No close of this month issues the site until it is released, as in a dispute.
action.hold.do: Hold
action.release: Release the site
action.release.about: The next close can then issue it.
action.release.do: Release

# A site
site.edit: Edit the contract
site.print: Statement to print
site.held: Why it is not issued
site.accept: Accept the data…
site.working: How it is worked out
site.revisions: Issued revisions
site.no_revisions: Nothing is issued yet.
site.against_last: Change from last month
site.no_last_month: no data
site.nothing_to_compare: Last month has nothing to compare with.
chart.net: after deductions
chart.zoom: The period shown
chart.earlier: Earlier
chart.later: Later
chart.in: Zoom in
chart.out: Zoom out
chart.peak: Peak
chart.all: Whole month
chart.hint: Point at the chart to read a quarter-hour, and drag across it to zoom.

# The close
close.title: Close {month}
close.about: 'This is a preview. Exactly this will be issued, or nothing if the data changes first. What is
  issued is never edited: a later change becomes a correction.'
close.corrections: 'of which corrections: {count}'
close.parts: Parts 23 and 24
close.passed_by: Not issued now
close.stay: They stay provisional
close.accepts: You accept this data as it is
close.gaps_allowed: Sites with missing quarter-hours are billed on the values that they have. That holds for
  this month's later closes too.
close.rejections: 'Rejected messages that may belong to this month, and are not in these amounts: {count}.'
close.choices: Choices for this close
close.accept: Accept the data of {site} as it is
close.only: Only {site}
close.allow_gaps: Issue sites with missing quarter-hours too
close.part23: Issue Part 23 alone
close.nil: Issue empty Parts 23 and 24 too
close.again: Update the preview
close.will_issue: What will be issued
close.smaller: 'The plan also has statements with smaller amounts: {count}.'
close.do: Issue this plan
close.signed: The plan {plan} will be recorded under the name {actor}.
close.prices: 'Prices: {book}.'
close.nothing: There is nothing to issue.

# Documents
documents.title: Documents of {month}
documents.workbook: Excel workbook
documents.all: Everything as one ZIP
documents.provisional: Not everything is issued yet. What is not is marked as provisional in the files.
documents.recipient: Recipient
documents.deadline: Due before
documents.no_reports: This month calls for no report.
receipt.accepted: Accepted
receipt.refused: Refused
receipt.none: No receipt yet
invoices: Invoices
invoices.title: Invoices of {month}
invoices.about: Each customer gets an invoice for their part of an issued statement, and a credit or debit
  note for a correction. A number that is given is never given again.
invoices.prepare: Prepare invoices
invoices.listing: List as CSV
invoices.none: No invoice is issued for this month.
invoices.nothing: No invoice or note is due.
invoices.held: Cannot be invoiced now
invoices.day: Date of issue
invoices.due: Due
invoices.total: Total with VAT
invoices.corrects: to {number}
invoices.repriced: The price of supply has changed.
invoices.do: Issue the invoices
invoices.invoice: invoice
invoices.credit_note: credit note
invoices.debit_note: debit note

# Data
data.drop: Drop files here, or choose them
data.drop.about: Exports of ČEZ, EG.D, PRE and EDC, activations, Parts 23 and 24, or any table of meter data
data.replace: The next files are corrections, and replace those of the same name
data.files: Files
data.file: File
data.taken_for: What it was taken for
data.no_files: The folder is empty.
data.map: Map columns
data.remove: Remove
data.strangers: Meters with no site
data.strangers.about: They are billed once they have a contract. A further meter of a site belongs in that
  site's form.
data.add_site: Add as a site
data.complete: Complete the contract
data.contracts: Contracts and customers
data.kept: Earlier versions
data.kept.about: A file that is changed, replaced or removed here is kept.
data.put_back: Bring back
check: Look for doubtful data
check.title: Doubtful data in {month}
check.about: It looks for gaps, spikes, overlapping files and values that seem to be in another unit.
check.errors: What keeps sites from being settled
check.nothing: Nothing doubtful was found.
registers: Register states
registers.about: Type what each meter showed at the end of the day, and leave the others empty. A month needs
  a state before it and one at its end.
registers.day: Day of the reading
change_day: Use this date
registers.on: States at the end of {day}
registers.before: Last state
registers.none: No site at NN is read by its register. Add one first.

# Forms
entry.site: Site and contract
entry.site.about: It is saved in {file}, where your comments and all that this form does not show stay as they
  are.
entry.new_site: New site
entry.new_site.about: Take the figures from the contract, and leave empty what it does not have. It is saved
  in {file}.
entry.issuer: Issuer
entry.issuer.about: Who you are, as your statements and invoices give it. It is saved in {file}.
entry.layout: Map the columns
entry.layout.about: Say what the file's columns hold. The mapping is saved in {file} only if the file can be
  read with it.
entry.holds: A changed capacity, rate, breaker, operator, loss or price
entry.from_now_on: holds from {month}, and earlier months stay as they are
entry.mends: mends a mistake, so it holds in every month that had the old value
day_form: YYYY-MM-DD
time_form: YYYY-MM-DD hh:mm
section.site: Site
section.feed: Line
section.add_feed: Add a line
section.meter: Meter on this line
section.add_meter: Add a meter with its own EAN, limits or transformer
section.customer: Customer
section.add_customer: Add a customer
section.outage: Outage or trial operation
section.add_outage: Add an outage or trial operation
section.lds: What this LDS adds to its sites' prices
section.own_vn: Own prices at VN
section.own_nn: Own prices of the tariff {tariff}
section.system: Your system
section.issuer: Company
section.payment: Payment and contacts
section.premises: Address of the supply points, for bills at NN
section.energy_mix: Sources of the electricity that you sell, in per cent
section.times: Time
section.values: Values
section.whose: Meter and files
section.further: More settings
field.ean: EAN
field.site_name: Name
field.operator: Connected to
field.role: Kind of site
field.first_day: First day
field.last_day: Last day
field.reference: Your reference
field.voltage: Voltage
field.line: Main or backup
field.reserved_input_kw: Reserved input, kW
field.reserved_output_kw: Reserved output, kW
field.annual_capacity_kw: Annual capacity, kW
field.monthly_capacity_kw: Monthly capacity, kW
field.tariff: Price
field.nn_tariff: Rate
field.amperes: Main breaker, A
field.phases: Phases
field.meter_ean: The meter's EAN
field.loss_percent: Transformer, flat losses, %
field.computed_loss_percent: Or computed losses, %
field.condition: Kind
field.start: Start
field.end: End
field.installed_kw: Installed power, kW
field.surcharge: Added to the energy
field.individual_prices: The regulator set its prices
field.own.capacity_annual: Annual capacity, Kč/MW a month
field.own.capacity_monthly: Monthly capacity, Kč/MW
field.own.network_use: Network use, Kč/MWh
field.own.single_part: Single-part price, Kč/MWh
field.own.per_mwh: High tariff, Kč/MWh
field.own.low_per_mwh: Low tariff, Kč/MWh
field.own.per_month: Fee, Kč a month
field.own.per_ampere: Fee, Kč an ampere and phase
field.own.regulated_fee: Or the regulated breaker fee
field.name: Name
field.id: Identifier
field.street: Street
field.number: Number
field.city: Town
field.postcode: Postcode
field.company_id: Company ID (IČO)
field.vat_id: VAT ID (DIČ)
field.email: E-mail
field.phone: Telephone
field.per_mwh: Supply, Kč/MWh
field.per_month: Supply, Kč a month
field.electricity_tax: Pays electricity tax
field.registered: Entry in the register
field.iban: IBAN
field.due_days: Days to pay
field.series: Series of numbers
field.fault_phone: Telephone for faults
field.coal: Coal
field.nuclear: Nuclear
field.gas: Gas
field.renewable: Renewable
field.secondary: Secondary
field.other: Other
field.trailing_zeros: Zeros at the end are
field.as: You operate
field.time_column: Date, or date and time
field.clock_column: Time, if it has its own column
field.stamps: The time marks
field.unit: Unit
field.import_column: Draw
field.export_column: Export
field.reactive_import_column: Reactive draw
field.reactive_export_column: Reactive export
field.unread_column: Not to be billed
field.meter: The meter's EAN
field.meter_column: Or the column with EANs
field.files: For the files
field.sheet: Sheet
field.date_format: Form of the date
field.time_zone: Time zone
field.midnight: A day's closing 00:00 is dated
field.decimal: Decimal mark
field.status_column: Status
field.version: Version
field.ignore: Do not read the file
hint.monthly_capacity_kw: For the month that is open.
hint.nn_tariff: Such as C02d.
hint.id: It stays when the name is mended.
hint.per_mwh: Only if you sell the energy too.
hint.meter_ean: Once a line lists meters, it needs them all. A single one usually has the site's EAN.
hint.loss_percent: Only if it is metered behind the transformer (4.7).
hint.end: The first moment after it.
hint.installed_kw: Of the plant that had a forced outage.
hint.own.capacity_annual: An empty price stays the regulated one.
hint.own.per_mwh: It replaces the whole regulated rate, so give the fee too.
hint.unread_column: A column of numbers that is no power.
hint.vat_id: Only for a VAT payer.
hint.series: A digit that each invoice's number begins with.
hint.as: Other operators' statements are then shown only for checking.
hint.unit: Needed if the headings do not give it.
hint.meter: Needed if the file does not name it.
hint.files: 'A star stands for any text: plant-*.csv.'
hint.date_format: Such as DD/MM/YYYY.
hint.time_zone: Prague time, unless you give another.
hint.version: A higher one replaces other files' values.
choice.as: Every system in the folder
choice.role.customer: Customer
choice.role.producer_1: Producer, first category
choice.role.producer_2: Producer, second category
choice.role.storage: Storage
choice.role.lds: Local distribution system
choice.role.rds: Regional distribution system
choice.role.foreign_island: Island abroad
choice.condition.forced_outage: Forced outage of a plant
choice.condition.trial_operation: Trial operation
choice.condition.planned_outage: Planned outage of a plant
choice.condition.long_outage: Billable days of a long outage
choice.condition.first_category_outage: Outage of a first-category producer
choice.condition.main_line_maintenance: Maintenance of the main line
choice.condition.operator_outage: Outage on the operator's side
choice.surcharge.none: Nothing
choice.surcharge.transformation: 2 % (4.4)
choice.surcharge.losses: Its losses (4.5)
choice.line.main: Main
choice.line.backup: Backup
choice.tariff.two_part: Capacity and network use
choice.tariff.single_part: Single-part
choice.flag.true: 'Yes'
choice.flag.false: 'No'
choice.stamps.start: the start of the quarter-hour
choice.stamps.end: the end of the quarter-hour
choice.midnight.next_day: the next day
choice.midnight.same_day: the same day
choice.zeros.measured: measured
choice.zeros.missing: not yet measured
choice.decimal.comma: Comma
choice.decimal.point: Point

# Questions
questions.about: These work the month out again in other ways. They change nothing.
audit: Check an operator's bill
audit.about: Compares a bill for {month} with our lines, and looks for the mistake behind each difference.
  The bill is a table of charges and amounts, in CSV or Excel.
audit.as_named: As the bill names it
audit.drop: Drop the bill, or choose it
audit.agrees: Every charge agrees.
audit.differs: 'Charges that differ: {count}. The bill less our amounts is {amount}, without VAT.'
audit.billed: Billed
audit.ours: Ours
audit.likely: Likely cause
audit.absent: No row of the bill names it.
audit.unknown: No known cause fits.
audit.not_compared: Rows that were not compared
audit.other_months: 'Rows of other months: {count}.'
bookings: The best bookings
bookings.about: What a site would have paid with the cheapest reserved capacity, or at NN on each rate.
bookings.do: Compare
bookings.months: 'Months: {first} to {last}.'
bookings.hindsight: This is hindsight, since it knows each month's peak. Each amount is the site's whole statements,
  without VAT.
bookings.rates: Each amount is the site's whole statements, without VAT. The rates' conditions and their hours
  of the low tariff are not known here, so ask the operator before you change.
bookings.short: An annual booking and the single-part price bind for 12 months (4.18, 4.45), so fewer months
  are a poor guide.
bookings.left_out: '{month} is left out: {why}'
bookings.choice: Choice
bookings.cost: Cost
bookings.against: Against what was paid
bookings.as_it_is: As it is
bookings.cheapest: The cheapest bookings, with {annual_kw} kW annual
bookings.single_part: The single-part price
bookings.by_month: By month, as annual + monthly kW
bookings.booked: Booked
bookings.best: Cheapest
bookings.book_by: Book by
outlook: The year 2027
outlook.about: What the same load would cost once reserved input and the peak are paid for in place of capacity.
outlook.do: See every site
outlook.indicative: The prices of 2027 are indicative, and not yet binding.
outlook.old_rates: The rates at NN for 2027 are not known, so those of {year} stand in for them.
outlook.billed: As billed
outlook.ahead: In 2027
outlook.best_input: Cheapest reserved input
outlook.present: Reserved input as it is
outlook.cheapest: The cheapest reserved input, {input_kw} kW
outlook.never_over: The least that covers every peak, {input_kw} kW
outlook.exceeded: The cheapest is exceeded in some month, and its cost includes that. Reserved input is the
  connection's agreed limit, so ask the operator before you lower it.

# Refusals
may_only_read: This token may only read.
reason_needed: Give a reason. It goes on record with your name.
rebuilding: Redis is being rebuilt from Kafka. Try again in a moment.
unavailable: The stored data cannot be read now. The worker's log says why.
waits_for_sites: It waits for its sites.
name_a_site: Choose a site.
choose_a_file: Choose a file.
form_unreadable: The form is too large, or did not arrive whole.
too_many_files: Send fewer than {limit} files at once.
file_too_large: it is over the limit of {limit} MiB, so no file was stored
file_name: A file cannot be stored under the name "{name}", so none was. Rename it.
file_error: it cannot be read or written ({cause}). If it is open in Excel, close it, and try again
file_changed: it has changed since you opened this form, so nothing was saved. The form now shows its new content
  with your changes. Check it, and save again
edit_by_hand: this change would alter other entries too, as through an alias, so nothing was saved. Make it
  in a text editor
no_such_file: the folder has no such file
no_table: it holds no table
several_namesakes: several files have this name, so it is not clear which to replace. Remove the old one, then
  add the new
layout_reads_nothing: no meter data can be read from it with this mapping
pattern_misses: This does not fit the file {name}.
site_exists: The site {site} is in the folder already.
line_needed: Choose the voltage. A site with no line is not billed.
backup: is a backup, which the console does not open. Read it with `gridsettle export --folder`, or restore
  it.
site_in_table: this site is a row of a table. Change it in Excel and save it, or drop a corrected copy in as a correction
cannot_end: A value cannot be left empty from a month on. Give the new one, or 0.
not_a_number: Type a number such as {example}.
not_a_day: Type a date such as 2026-03-31.
day_changed: You changed the date, so nothing was saved. Check the page for the new date, and confirm again.
state_falls: It is below the last state, {before}.
state_needed: The last state had this register too.
state_stays: A saved state can be corrected here, but not removed.
state_of_exchange: The meter was exchanged on this day. Correct its two states in their file.
states_file_altered: its headings have been changed, so nothing was added. Rename it, and save again

# In place of sentences whose remedy is a command
instead.review: 'Held for review: {cause}. Correct the data, or accept it as it is.'
instead.review.spread: Held for review, because it depends on the site {site}. Correct that site's data, or
  accept it.
instead.on_hold: Put on hold by {who}. It can be released on its page.
instead.locked: The month was locked by {who}. It can be unlocked on the month's page.
instead.not_on_hold: The site {site} is not on hold.
instead.nothing_to_accept: The site {site} is not held for review, so there is nothing to accept.
instead.no_such_site: No site has the EAN {site}.
instead.plan_stale: The data or the ledger changed after your preview, so nothing was issued. Check the new
  preview below.
instead.invoice_plan_stale: The data or the ledger changed after your preview, so nothing was issued. Check the
  new preview below.
instead.invoice_repriced: 'These notes change the price of supply of a month that is invoiced: {numbers}. If the
  new price is for later months, do not issue them. Put the former price back, and change it in its first month.'
instead.invoice_not_issued: Its statement is not issued yet.
instead.invoice_before_period_end: The date {day} is before {last_day}, the last day that is billed. Give a
  later one.
instead.invoice_before_original: The date {day} is before {of}, when the invoice {number} was issued. Give
  a later one.
instead.invoice_far_ahead: The date {day} is more than three months ahead. Check the year.
instead.invoice_no_issuer: No issuer is known. Fill in the Issuer form, or for a worker add it to the file
  that GRIDSETTLE_OPTIONS names.
instead.invoice_no_customers: No site has a customer in this month. Add the customers to their sites, and close
  the month again.
instead.invoice_several_systems: 'Customers are billed by several systems: {systems}. Say in the Issuer form
  which is yours.'
instead.invoice_lacks_phone: A bill at NN must name a line for faults (207/2021 § 8(2)). Add it to the issuer.
instead.invoice_lacks_premises: A bill at NN must have the supply point's address (207/2021 § 8(3)). Add it
  to the issuer.
instead.invoice_lacks_energy_mix: A bill for supply must show its sources (207/2021 § 6(4), § 9(5)). Add them
  to the issuer.
instead.invoice_no_customers_of: No site that {system} bills has a customer in this month. See that the Issuer
  form names your own system, or add the customers to its sites and close the month again.
instead.invoice_series_full: The series {series} has no more numbers. Give the issuer another series.
instead.invoice_series_of_another: The series {series} is that of the company {company_id}. Give this issuer
  a series of its own, from 1 to 9.
instead.invoice_bad_company_id: The company id {value} of {name} is no valid IČO. Check its digits.
instead.invoice_bad_vat_id: The VAT id {value} of {name} is not valid. Check its digits, and begin it with
  the country, as in CZ.
instead.locked.meanwhile: 'Before the lock, this close had issued statements: {count}. The month''s page lists
  it.'
instead.plan_stale.part: It changed while the plan was being issued. Preview the close again.
instead.nn_rate_unknown: 'the price book {book} has no NN rate {rate} of {operator} (it has: {known}); correct
  the site''s rate, or give that tariff own prices in its LDS''s form'
instead.books.use_indicative_provisional: 'Provisional statements need `indicative: true` in the folder''s
  gridsettle.yaml. For final ones, {otherwise}'
instead.books.pass_binding_prices: get a book of the binding prices from whoever looks after gridsettle, and
  name it under `prices` in gridsettle.yaml.
instead.books.write_one_gridsettle: Get a book of that year's prices from whoever looks after gridsettle, and
  name it under `prices` in gridsettle.yaml.
instead.operations.bills_no_site: No site has the operator {system} in {month}. See that the Issuer form names
  your own system.
instead.analysis.feed_lacks_some: its feed {feed} lacks some of these months; compare the site on its own
instead.folder.add_export_give: Add its export or its register states, or give the site a first or last day.
instead.folder.add_site_feed: Add it as a site on the Data page, or as a meter in its site's form.
instead.registers.add_site_nn: Add it as a site at NN on the Data page, or as a meter in its site's form.
instead.meters.map_import_column: Map the file's columns, and say what this one holds or that it is not to
  be billed.
instead.meters.save_commas_tabs: Save it with `;`, commas or tabs between its cells, or remove it.
instead.meters.export_data_columns: Export the data with the IN- columns, and remove this file.
instead.meters.zeros_end_taken: the zeros at the end, {runs}, are taken as not measured yet (the further settings
  of Map columns change that)
instead.analysis.add_column_site: Choose the site in the form.
instead.analysis.add_folder_choose: Add that site, or choose one site in the form.
instead.folder.if_give_file: If so, choose the unit {doubt} under Map columns.
instead.folder.export_those_days: Export those days again, or let the close issue sites with gaps.
instead.readers.gridsettle_init_writes: Add a site on the Data page.
instead.meters.check_complete_mapping: Map its columns, or remove it if it is not meter data.
instead.meters.put_ean_file: Put the EAN in the file's name, or give it under Map columns.
instead.meters.say_which_meter: Give the meter's EAN under Map columns.
instead.meters.say_which_stamps: Say what the time marks, under Map columns.
instead.meters.name_time_column: Choose it under Map columns.
instead.meters.state_unit_kw: Choose the unit under Map columns.
instead.meters.overrule_them_state: To overrule them, choose the unit under Map columns.
instead.meters.keep_one_choose: Keep one, or choose one under Map columns.
instead.meters.state_decimal_point: Choose the decimal mark under Map columns.
instead.meters.state_date_format: Give the form of the date under Map columns.
instead.meters.state_date_format_2: Give the form of the date under Map columns.
instead.meters.if_file_keeps: If the file keeps one time all year, give the time zone +01:00 under Map columns.
instead.meters.if_belongs_end: If it belongs at the end, say under Map columns that times are ends, and that
  the closing 00:00 is dated the same day.
