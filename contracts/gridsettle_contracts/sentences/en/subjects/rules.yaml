# electricity/inputs/network.py
also_vvn_handover: '{other} is also the VVN handover of {payer} from {operator}, whose fixed price is
  paid once (2.1, 4.46); list all its meters in one site'
lies_inside_more: it lies inside more than {limit} nested systems
operator_leads_back: its operator {operators} leads back to it, in a cycle
operator_not_lds: its operator {operator} is not an LDS; give that site the role lds
operator_not_site: its operator {operator} is not a site in service in {month}; list that LDS, with no
  feeds if it is not billed here
meter_also_site: its meter {meter} is also in the site {other} on the same day; end one with last_day

# electricity/inputs/received.py
of_system: ' of {system}'
part_not_used: 'A Part {part}{whose} for {month} was not used: {cause}.'
neither_system_nor: neither its system nor any site in it is known
system_not_known: its system is not known, and its sites have different operators ({systems})
system_would_which: its system would be {systems}, which is not an LDS

# electricity/metering/measuring.py
feed_under_voltage: a feed under {tso} has the voltage VVN, not {voltage} (2.2)
feed_no_meter: its feed {name} has no meter in service in {month}; end it with last_day
import_kwh_monthly: import_kwh is the monthly reading of one NN feed; VVN and VN need quarter-hours (4.1)

# electricity/metering/register_energy.py
transformer_meter_needs: the transformer of its meter {meter} needs quarter-hours, and not register states
  (4.7)

# electricity/rule_order.py
single_part_price: The single-part price replaces capacity.
regional_system_pays: A regional system pays none.
only_customers_systems: Only customers and systems pay it.

# electricity/rules/backup.py
backup_drew_nothing: The backup drew nothing outside maintenance and the operator's outages.
backup_net_peak: The backup's net peak of {kw} kW is within the main lines' {limit_kw} kW.

# electricity/rules/breaker_fee.py
feed_needs_breaker: its feed {name} needs a breaker, by which it is billed ({clause})
returned_kwh_pays: It returned {returned_kwh} of {draw_kwh} kWh, so it pays no breaker fee.

# electricity/rules/capacity.py
no_capacity_booked: No capacity is booked for this month.
first_category_producer: A first-category producer pays for capacity only in a long outage.
year_law_no: This year's law has no overrun at this level.
net_peak_kw: The net peak of {kw} kW is within the reserved capacity of {capacity_kw} kW.
all_over_billed: All that is over is billed as excess.

# electricity/rules/conditions.py
does_not_apply: a {kind} does not apply at the {level} level ({clause})
role_not: a {kind} is for the role {roles}, not {role} ({clause})
forced_outage_needs: a forced_outage needs the plant's installed_kw ({clause})
planned_outages_last: its planned outages last over the {term} days (4 weeks) of a year ({clause})
main_line_maintenance: main_line_maintenance is one period a year of at most {term} hours ({clause})

# electricity/rules/connection.py
does_not_apply_role: It does not apply to this role or level.
only_higher_feed: Only the higher of the feed's overrun and the sum of its meters' is billed.
peak_kw_within: The peak of {kw} kW is within the limit of {limit_kw} kW.
export_not_limited: Export is not limited.
export_too_small: The export is too small to be billed.

# electricity/rules/consumption.py
regional_system_pays_them: A regional system pays them to the TSO.
foreign_fed_kwh: foreign_fed_kwh is only for a system under ceps, in a year with that rule (3.3)
island_excess_kwh: island_excess_kwh is only for a system that is not inside an LDS ({clause})
island_excess_kwh_only: island_excess_kwh is only for a system under {tso} ({clause})

# electricity/rules/demand.py
feed_needs_reserved: its feed {name} needs reserved_input_kw, which is billed ({clause})
reserved_capacity_overrun: Reserved capacity and its overrun have ended.

# electricity/rules/energy.py
single_part_price_includes: The single-part price includes it.
regulated_fee_needs: regulated_fee needs a tariff that has the name of a regulated rate ({clause})
low_tariff_kwh: low_tariff_kwh and high_tariff_kwh are parts of the draw, and one is above it (4.3)
low_tariff_kwh_needs: low_tariff_kwh needs a tariff with low_per_mwh, and is a part of the draw ({clause})

# electricity/rules/fees.py
feed_needs_reserved_input: its feed {name} needs reserved_input_kw, by which renewables are paid ({clause})
not_billed_regional: It is not billed to a regional system or an island abroad.
no_main_line: No main line has a rate above zero.{caution}
site_no_customer: The site is no customer's supply point.

# electricity/rules/losses.py
no_flat_transformer: no flat transformer losses are allowed at {name} (4.7.2)
loss_percent_above: loss_percent {percent} is above the {most} allowed at {name} ({clause})
computed_losses_beyond: its computed losses are beyond any transformer; check rated_kva and load_loss_kw
  (8.1)
annual_load_gives: its annual_load gives losses of over 100 %; check the transformer's figures (8.5)

# electricity/rules/nn_ceiling.py
lower_set_individual: '{dearer}; lower it, or set individual_prices if the regulator set it'

# electricity/rules/price_lists.py
lds_no_regional: its LDS {system} has no regional operator above it, so it must name its `prices` ({clause})
price_book_allows: the price book {book} allows no quality_prices at {name} (4.51)
quality_price_above: its quality price {item} of {price} is above {listed} ({clause})

# electricity/rules/reactive.py
parties_agreed_not: The parties agreed that it is not billed.
there_no_reactive: There are no reactive readings.
no_active_energy: No active energy was drawn.
tg_no_surcharge: tg φ is {tangent}, with no surcharge.
table_no_load: the table of no-load losses has no column for a primary_kv of {primary_kv} (4.57)
no_reactive_supply: No reactive supply was measured.

# electricity/rules/regional.py
rds_site_must: 'an rds site must name its regional_operator: {regional_operators} (2.1, 4.46)'
operator_rds_site: the operator of an rds site is {tso} or another regional operator (2.1, 4.46)
book_sets_no: The book sets no payment from {payer} to {operator}.
there_no_overrun: There is no overrun between regional systems.

# electricity/rules/storage.py
returned_kwh: It returned {returned_kwh} of {draw_kwh} kWh
term_f: '{term} %'
least_exempt: '{returned}, at least {percent}, so it is exempt.'
under: '{returned}, under {percent}.'

# electricity/rules/terms_of_2013.py
under_2: under {tso}
in_month: in {month}
term_distribution_book: '{key} is a term of 2013''s distribution, and the book {id} has none {where}'
give_bonus_voltage: give bonus_voltage as the voltage of the feed that the plant is behind ({clause})
brief_reactive_kvarh: brief_reactive_kvarh is {declared_kvarh}, and the month's reactive supply and
  active energy allow at most {limit} ({clause})
backup_terms_replace: backup_terms replace a price that {name} does not pay ({clause})
agreed_terms_backup: On the agreed terms the backup pays for no capacity.
