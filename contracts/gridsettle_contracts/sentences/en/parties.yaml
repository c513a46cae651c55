# Clauses that name only some parties, and corrections that come from a mended rule.

# Why a site cannot be settled. Each reads on from the site's name.
refused.island_under_tso: an island abroad is connected to a distribution system, and Part 2 has no price for one (2.2,
  4.1); correct its operator or its role
refused.single_part: the single-part price ({clause}) is not open to the role {role} (4.48); remove its tariff
refused.quality_prices: quality_prices ({clause}) are for a supply point, and not for the role {role}; remove them
refused.rds_is_an_lds: '{operator} is an LDS, and no regional system (2.1, 4.46); give the handover point the role lds'
refused.island_excess: island_excess_kwh is billed by a regional operator to an LDS, or by ceps to a regional system
  ({clause}); remove it here
refused.forced_outage_hours: its forced outages touch {hours} hours of the clock, over the {limit} of a month ({clause});
  list only those that are claimed
refused.flat_losses_under_tso: the meter {meter} has loss_percent, but flat losses (4.7) are only for a distribution
  system; remove it
refused.flat_after_computed: the meter {meter} has loss_percent, but the losses of its connection point were computed
  before (4.13); give computed losses, or no_cooperation where (4.12) applies
refused.flat_after_computed_2013: the meter {meter} has loss_percent, but the losses of its connection point were computed
  before (5/2012 4.9); give computed losses
refused.flat_below_computed: the flat losses of the meter {meter}, {flat} %, are below the {computed} % that were computed
  before, and only higher ones may follow (4.12); keep the computed ones

# Warnings
unheld_law_text: '{caution}'
flat_below_computed: The flat losses of the meter {meter} come to {flat_kwh} kWh, below the {computed_kwh} kWh of its
  earlier, computed method. Only higher ones may follow (4.12), so keep the computed ones.
flat_losses_may_follow_computed: The meter {meter} has flat losses, and the earlier meter {earlier} had computed ones. If
  both are the same connection point, (4.13) forbids that.
losses_under_tso: The computed losses of the meter {meter} were added as the entry asks. (4.7) provides for them only in a
  distribution system, so they must rest on the contract.
balancing_of_a_system: The downward balancing of this system itself was not deducted, since ({clause}) names only customers,
  producers and storage. Send each activation under the EAN of the site that delivered it.
limit_not_priced.input: '{feed} drew above its reserved input, but ({clause}) sets no price for that for the role {role}.'
limit_not_priced.output: The meter {meter} exported above its reserved output, but ({clause}) prices that only for a plant
  or storage, and the site's role is {role}.
last_month_of_transmission: The service of {feed} ends within the month, and its capacity is billed by days. (2.5) says
  that only of a new point, so the whole month's {whole_czk} Kč may be due.

# Notes for the sender of a report
report_note.no_ean: 'Part {part} for {system} has an empty system column. Give that operator''s EAN under `operators:
  {system}`.'
report_note.booking_unknown: Part 24 for {system} shows its sites' bookings, although the LDS's own booking is not known
  here. The recipient knows it, and checks the condition of (4.34).

# Issued statements are recognised by the opening words of `mended`, so those never change.
mended: 'Corrected for a mended rule: {rule}'
mended.balancing: ({clause}) names no system, so the balancing of a system itself is not deducted.
mended.input: ({clause}) sets no input overrun for an island abroad.
mended.output: ({clause}) prices an output overrun only for a plant or storage.
mended.small_output: ({clause}) frees a small export only at a supply point, and not at a system.
mended.reactive: ({clause}) leave out the quarter-hours in which a meter exports and does not draw.
mended.island_days: under ({clause}) a transformer's no-load loss makes no day of supply.
mended.listed_island: under ({clause}) the islands abroad that are listed as sites count beside the declared consumption.
mended.prices_below_sv: under ({clause}) an LDS below SV servisní has the prices of EG.D.
mended.surcharge: ({clause}) do not lay an LDS's surcharge on this role.
mended.other: the input is unchanged, and this release works out ({clauses}) differently. See the upgrade notes.
