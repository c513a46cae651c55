# What waits on a person.

review: 'Held for review: {cause}. Correct the input, or issue it as it is with --accept {site}.'
review.spread: Held for review, because it depends on the site {site}. Correct that site's input, or accept it with
  --accept {site}.
review.more: '{count} more sites that it depends on are held for review.'
doubt.draw: '{feed} draws {power_kw} kW at {start}, where its contract reserves {limit_kw} kW'
doubt.export: '{feed} exports {power_kw} kW at {start}, where its contract reserves {limit_kw} kW'
doubt.balancing: '{power_kw} kW of downward balancing is given at {start}, where the contract reserves {limit_kw} kW'
doubt.spike: the meter {meter} has a spike of {power_kw} kW at {start}, where 99 % of its values are within
  {usual_kw} kW
doubt.breaker: '{energy_kwh} kWh is more than the {limit_kwh} kWh that a breaker of {phases} × {amperes} A can pass'
doubt.estimated: an estimated activation lowers its amount by {amount} Kč, and (4.31) deducts only what was evaluated
doubt.correction: the correction of {delta} Kč is over the threshold of {threshold} Kč
doubt.values_gone: values of {meter} that were issued are no longer in the folder
doubt.site_gone: the site {site} was issued, and the folder has neither its entry nor its cancellation
doubt.customer_gone: the customer {customer}, who was billed for this month, is no longer listed, and no other has
  their days
doubt.multiplier_gone: the meter {meter} was billed with the multiplier {multiplier}, and its states no longer give one
doubt.state_ahead: the meter {meter} has a state of {day}, which is months ahead
doubt.file_gone: the file {file} is gone, and so is input that was issued for this site

decided: '{actor} at {at}'
decided.reason: '{actor} at {at} ({reason})'
on_hold: Put on hold by {who}. To issue it, run `gridsettle release {site} --month {month}`.
locked: '{month} was locked by {who}. To close it, run `gridsettle unlock --month {month}`.'
locked.meanwhile: Before the lock, this close issued {count} statement(s). `gridsettle runs` has its record.
not_on_hold: The site {site} is not on hold in {month}. `gridsettle status --month {month}` lists those that are.
not_locked: '{month} is not locked.'
states_of_another_month: '{month} was issued on other register states than the folder now has for these sites: {sites}.
  Close and invoice {month} again, or some energy is billed twice or not at all.'
nothing_to_accept: The site {site} is not held for review, so --accept changed nothing.
no_such_site: No site has the EAN {site}. Check it against `gridsettle status`, and name the site and not a meter.
plan_stale: The plan {plan} is not what this close would issue, so nothing was issued. The input, the flags or the
  ledger have changed since. Run it with --dry-run again, and check the new plan.
plan_stale.part: It changed while the plan was being issued. Run the close with --dry-run again.
