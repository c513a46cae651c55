status.provisional: provisional
status.final: final
status.corrected: corrected
cause.reading: reading
cause.activation: activation
cause.contract: contract
cause.price_book: price_book
would_accept: 'Would accept for {site}: {cause}.'
accepted: 'Accepted for {site}: {cause}.'
decided.hold: '{site} is on hold in {month}. `gridsettle release {site} --month {month}` ends that.'
decided.release: '{site} is released. The next close of {month} issues what is pending for it.'
decided.lock: '{month} is locked. `gridsettle unlock --month {month}` ends that.'
decided.unlock: '{month} is unlocked. The next close issues what is pending, which `gridsettle status`
  shows.'
minute: '{time:%Y-%m-%d %H:%M}'
delivery.owed: owed
delivery.issued: issued
delivery.received: received
delivery.refused: refused

# cli/views/close.py
of: Of
clause: Clause
amount_czk: Amount Kč
delta_czk: Delta Kč
cause: Cause
warning: Warning for
not_final: 'Not final:'
cannot_settle: Cannot settle
unresolved_rejection: Unresolved rejection
former_operator: the former operator
from: '{file}: from {sender} to {recipient}'
part: '{month}, Part 23'
would_issue: would issue
statement_report: '{count} statement(s) and {other_count} report(s)'
czk_prices: ', {delta} Kč at the prices of {price_book}'
what_verb_counts: '{what}: {verb} {counts}{money}.'
issue_exactly_put: To issue exactly this, put --plan {plan} in place of --dry-run.
nothing_issue: '{what}: nothing to issue.'
cannot_close: 'Cannot close {month}: {refusal}'

# cli/views/history.py
nothing_issued: Nothing is issued for {site} in {month}.
rev: Rev
status: Status
operator: Operator
total_czk: Total Kč

# cli/views/runs.py
no_close_record: No close is on record.
run: Run
began: Began
actor: Actor
statements: Statements
reports: Reports
held: Held
accepted_2: Accepted
reason: Reason
not_ended: not ended

# cli/views/statements.py
site: Site
name: Name
more: '... and {more} more'
more_2: '... and {count} more'
all_month_czk: All {count} month(s), {total} Kč without VAT, are in {folder}
statement_czk_without: '{count} statement(s) for {month}, {total} Kč without VAT, in {folder}'
there_no_part: There is no Part 23 to issue for {month}.
statement_report_others: '{others} statement(s) and report(s) that others issue are in {folder}'

# cli/views/status.py
more_json_lists: "  {heading}: {count} more; --json lists all"
by_actor: ' by {actor}'
since_h: ' since {time}, for {hours:.1f} h'
to_recipient: to {recipient}
from_2: from {sender}
revision: ', revision {revision}'
at_time: ' at {time}'
part_late_from: 'Part {part} of {system} {way}{revision}: {state}{answered}; late from {deadline}.{cause}'
system: System
sites: Sites
issued: Issued
missing: Missing
conflicts: Conflicts
rejected: Rejected
pending: Pending
pending_czk: Pending Kč
overdue: Overdue
late_from: 'Late from: {duties}'
missing_2: missing
quarter_hour: '{ean}, {count} quarter-hour(s)'
cannot_settled: cannot be settled
held_2: held
waits_review: waits for a review
hold: on hold
rejected_2: rejected
overdue_2: overdue
no_known_system: In no known system
values_no_site: values with no site
peer_away_since: 'The peer {peer} is away since {time}: {cause}'
locked_gridsettle_unlock: Locked{since}. `gridsettle unlock --month {month}` ends that.

# cli/views/explain.py
billed: '{site}, {month}, billed by {operator}'
clauses_prices: 'Clauses and prices: {price_book}'
provisional: ', provisional'
total_czk_without: 'Total: {total} Kč without VAT{standing}'
deductions_kept_quarter: 'Deductions kept {over_limit:,} quarter-hour(s) within capacity on the {where}.
  The highest:'
not_charged: Not charged
warnings: Warnings
keeps_statement_provisional: ' This keeps the statement provisional.'
but_missing: ', but for {missing:,} that are missing'
draw_sum_every: The draw is the sum of every quarter-hour in service{but}.
quarter_hour_lie: '{over_limit:,} quarter-hour(s) lie above the limit. '
feed_highest: '{over}The feed''s highest:'
higher_one_does: 'A higher one does not decide this line: it is relieved, or outside the hours that count.'
start: Start
draw_kw: Draw kW
deducted_kw: Deducted kW
net_kw: Net kW

# cli/views/audit.py
row_czk_not: '{file}, row {row}: {label} ({amount} Kč) is not the name of a regulated charge, so it was
  not compared.'
if_such_row: If such a row is one of the missing charges, give it the name that the table above has.
row_other_months: '{file}: {of_other_months} row(s) of other months were not compared.'
our_figures_provisional: Our figures are provisional for
total: Total
charge: Charge
billed_czk: Billed Kč
ours_czk: Ours Kč
difference: Difference
and: ', and '
likely_gives_billed: likely {causes}. That gives the billed amount.
no_row_invoice: no row of the invoice names it.
no_known_cause: no known cause fits, and we charge none.
no_known_cause_fits: no known cause fits. `gridsettle explain` shows how our amount comes about.
all_charge_agree: All {count} charge(s) agree.
czk_above_ours: is {gap} Kč above ours
czk_below_ours: is {gap} Kč below ours
same_total: has the same total
charge_differ_invoice: '{count} of {other_count} charge(s) differ. The invoice {net}, without VAT.'

# cli/views/balance.py
drawn_kwh: Drawn kWh
exported_kwh: Exported kWh
not_complete: 'Not complete:'
warning_2: 'Warning: {warning}'
what_came: ', {losses_percent} % of what came in'
from_system_above: In from the system above
from_sites: In from its sites
out_site: Out to its {count:,} site(s)
out_system_above: Out to the system above
losses: Losses{share}
energy: Energy
czk_without_vat: Kč without VAT
from_above: From above
sites_2: To its sites
not_known: not known

# cli/views/advice.py
month_from: '{site}, {count} month(s) from {first} to {last}'
hindsight_knows_each: 'This is hindsight: it knows each month''s peak, and a booking is made before. Each
  amount is the site''s whole statement, in Kč without VAT.'
annual_booking_single: An annual booking and the single-part price bind for {limit} months (4.18, 4.45),
  so fewer months are a poor guide to either.
each_main_line: Each main line is compared with the others as they are, so the savings need not add up.
left_out: 'Left out {month}: {why}'
warning_3: 'Warning: {n}'
bookings_annual_monthly: Bookings on the {feed}, as annual + monthly kW
month: Month
net_peak: Net peak
booked: Booked
cost: Cost
cheapest: Cheapest
book: Book by
booked_2: As booked
cheapest_bookings_kw: Cheapest bookings, with {best_annual_kw:,} kW annual
single_part_price: Single-part price
single_part: single-part
best_annual_kw: '{best_annual_kw:,} + {best_monthly_kw:,}'
load_cannot_priced: 'This load cannot be priced under the {year} structure: {ahead}'
indicative: 'INDICATIVE: '
same_load_under: '{standing}The same load under the {year} structure, with every charge at the prices
  of the book "{title}".'
reserved_input: Reserved input as it is
cheapest_reserved_input: Cheapest reserved input
least_covers_every: Least that covers every peak
cheapest_exceeded_month: The cheapest is exceeded in {months_over} month(s), and its cost includes those
  overruns. Reserved input is the connection's agreed limit, so ask the operator before you lower it.
kw: '{name}, {input_kw:,} kW'
not_priced: not priced
choice: Choice
against_booked: Against as booked
decree_sets_no: The decree sets no booking deadline in the transmission system. See the contract.
capacity_booked: Capacity is booked {rule} ({clause}).
under_combined_contract: Under a combined contract it is booked {other} ({clause}).
no_month_left: 'No month is left to book: reserved capacity ends with {year}.'
book_2: For {month}, book by {day}{end}.

# cli/views/prospects.py
months: Months
billed_2: As billed
in_year: In {year}
change: Change
input_kw: Input kW
cheapest_kw: Cheapest kW
at_that: At that
exceeded_some_month: '* It is exceeded in some month, and its cost includes those overruns. Reserved input
  is the connection''s agreed limit, so ask the operator before you lower it.'
not_compared_full: 'Not compared in full:'
some_months_cannot: Some of its months cannot be issued yet. `settle` says why.

# cli/views/rate_advice.py
month_from_2: '{heading}, {count} month(s) from {first} to {last}'
each_amount_site: Each amount is the site's whole statement on that rate, in Kč without VAT.
as_it_is: As it is
rate: Rate
against: Against as it is
gridsettle_does_not: 'gridsettle does not know each rate''s conditions, so the site may not be entitled
  to a cheaper one. Nor does it know their hours of the low tariff: each rate is priced with the same
  two parts of the energy. Ask the operator before you change.'

# cli/views/invoices.py
would_issue_czk: Would issue {documents} for {total} Kč.
issued_czk: Issued {documents} for {total} Kč.
no_new_document: No new document was issued.
no_new_document_due: No new document is due.
month_invoices_csv: '{out} has the month''s {counted} and invoices.csv.'
not_invoiced: 'Not invoiced: {site}. {causes}'
number: Number
type: Type
customer: Customer
net_czk: Net Kč
vat_czk: VAT Kč
to_number: ' to {number}'
duty.part23: part23
duty.meter_data: meter_data
duty.part24: part24
duty.statements: statements
document.invoice: invoice
document.credit_note: credit note
document.debit_note: debit note
provisional_for: 'Provisional:'

# cli/views/prospects.py
load_billed_under: '{standing}The load of {first} to {last} as it was billed, and under the {year}
  structure at the prices of the book "{title}". Each amount is the site''s whole statements, in Kč without
  VAT. The cheapest reserved input is hindsight.'
rates_nn_not: The rates at NN for {year} are not known, so those of {known_year} stand in for them.
did_issue: issued
