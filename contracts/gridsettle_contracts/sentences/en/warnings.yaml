# A statement's warnings, and the reasons why a statement or a report is held.

# Missing values
gaps: '{count} quarter-hours are missing at {where}, the first at {first}.'
gaps.one: 1 quarter-hour is missing at {where}, the first at {first}.
gaps_elsewhere: '{count} quarter-hours are missing at sites whose values this statement uses, the first
  at {first}.'
gaps_elsewhere.one: 1 quarter-hour is missing at sites whose values this statement uses, the first at
  {first}.
where.no_meter: a feed on days when none of its meters is in service
where.meter: the meter {meter}
where.meters: the meter {meter} and {more} more
channel_absent.output: The meter {meter} has no export, so its reserved output could not be checked.
channel_absent.power_factor: The meter {meter} has no reactive import, so its power factor could not be
  checked.
channel_absent.reactive_supply: The meter {meter} has no reactive export, so its reactive supply could
  not be checked.
channel_absent.storage: The meter {meter} has no export, so it adds no returned energy.

# Conflicts
conflict.site: 'Conflict: site {site} came with two contents at version {version}. Send the right one
  at a higher version.'
conflict.values: 'Conflict: {channel} of {meter} has two values of equal rank in {count} quarter-hour(s),
  the first at {first}. The lower is used. Send the right one at a higher version.'
conflict.operator: 'Conflict: operator {operator} came with two EANs at one version.'
conflict.more: 'Conflict: there are {count} more.'

# Parts 23 and 24
summary_conflict: Two different Parts {part} of {system} for {month} are both revision {revision}. Send
  the right one with a higher revision.
summary_uncounted: 'Part {part} of {system}, version {version}, does not count: {cause}.'
summary_uncounted.several: A Part {part} names no known system and lists sites of several, so it does
  not count.
summary.chunks_missing: only {arrived} of its {chunks} chunks have arrived
summary.unnamed: an unnamed system
part23_expected: Part 23 for the system {system} has not arrived.
part24_expected: Part 24 for the system {system} has not arrived.
part23_differs: The received Part 23 replaces this site's activations. They differ in {count} quarter-hours,
  first at {first}.
part24_differs: 'The received Part 24 replaces the figures of the LDS''s sites. They differ in: {figures}.'
part24_figure.balancing: balancing
part24_figure.sites: exempt sites
part24_figure.draw: their draw
part24_figure.bookings: bookings
part23_of_another_system: The Part 23 of {system} lists this site, which is in another system. That was
  not used.
part23_lists_unknown_sites: This system's Part 23 lists {count} sites that have no entry, such as {example}.
  Their balancing was deducted, and none was taken for exempt storage.
part24_not_used: 'The received Part 24 was not used: no rule gives this LDS its deductions.'
part24_booking_too_small: The received Part 24 shows bookings, but the LDS's monthly booking is too small
  for (4.34) to apply.
expects_without_effect: Only an LDS's statement can wait for a Part 24.
report_held.site_fault: Site {site} cannot be settled.
report_held.gaps: A site that it lists has missing values.
report_held.part23: The Part 23 that it expects has not arrived.

# Local systems
site_inside_unsettled: 'Sites inside this system cannot be settled yet, and may change it: {sites}.'
lds_inside_unknown: This LDS is over its capacity, and neither its sites nor a Part 24 are known. Balancing
  and storage inside it were not deducted, so the bill may be far too high.
sites_incomplete: The sites inside {lds} consume {sites_kwh} kWh, under 90 % of its draw of {draw_kwh}
  kWh. List them all, or declare final_consumption_kwh.
consumption_estimated: System services for {lds} are an estimate from its draw. List its sites, or declare
  final_consumption_kwh.
consumption_not_declared: No system services are billed until the month's final_consumption_kwh is declared.
renewables_estimated: The LDS's sites are not known, so its renewables ({clause}) leave out what they
  paid.
nn_prices_absent: 'No distribution price is billed on {feed}. Give it an nn_tariff: a regulated rate such as
  C02d, or one of the LDS''s own_prices.'
above_regional_prices: 'The LDS names the prices of {operator}: {dearer}.'
price_above_ceiling: '{item} of {price} at {voltage} in the LDS {lds} is above the {ceiling} of {operator}
  ({clause})'
lds_balance_unknown: The LDS's losses ({clause}) cannot be shared out while {site} lacks its draw or export.
losses_above_inflow: More left the LDS ({out_kwh} kWh) than entered it ({in_kwh} kWh). Flat transformer
  losses may not cause that (4.12).
negative_losses: More left the LDS ({out_kwh} kWh) than entered it ({in_kwh} kWh), so no losses were added.

# Regional systems
balance_without_export: There are no export readings, so the net balance of ({clause}) is not known.
negative_balance: Export exceeds draw by {excess_kwh} kWh. ({clause}) gives no credit for that.

# The contract
booking_ignored.first_category: The booking on {feed} is not billed to a first-category producer.
booking_ignored.single_part: The booking on {feed} is not billed under the single-part price.
capacity_above_input: '{feed} books {booked_kw} kW, above its reserved input of {input_kw} kW.'
annual_capacity_lowered: The annual capacity of {feed} falls within 12 months of {since}, which needs
  an agreement.
single_part_left: '{feed} leaves the single-part price within 12 months of {since}.'
declared_above_draw: exempt_kwh and traction_kwh come to {declared_kwh} kWh, above the draw of {draw_kwh}
  kWh.
declared_without_effect: 'Declared, but not used, since no rule applies it to this site in this month:
  {keys}.'
exempt_energy_not_declared: The site has no final consumption, yet its draw bears system services until
  exempt_kwh is declared.
limit_absent: '{feed} has no reserved_input_kw, so its overrun could not be checked.'
losses_added_twice: Every value of the meter {meter} is a multiple of {factor}, so its losses were probably
  added twice. If the readings include them, remove loss_percent.
condition_without_rule: 'The {condition} has no effect: the price book {book} has no such rule.'
planned_outage_in_parts: The year has {count} planned outages, where ({clause}) speaks of one continuous
  period.

# Storage
storage_without_export: The site has storage but no export readings, so its returned energy is not known.
  Add the export, or declare stored_and_returned_kwh.
storage_figure_not_declared: 'The returned energy was worked out from export. In this month the site must
  be registered with the data centre, whose figure prevails: declare it as stored_and_returned_kwh.'

# The price book. A caution is in the book's own words, which are English.
prices_not_binding: The prices of {book} are not binding.
unheld_law_renewables: '{caution}'
unheld_law_storage: '{caution}'
unheld_law_part24: '{caution}'
unheld_law_backup: '{caution}'
unheld_law_first_category: '{caution}'
unheld_law_systems: '{caution}'

# Revisions
not_in_service: The site is cancelled, or has no feed or day of service in this month.
moved: The site has moved to {operator}.
awaits_former_operator: The former operator, {operator}, has yet to correct its statement to zero.
not_issued: It has not been issued yet.
