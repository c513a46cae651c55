# What pages, workbooks and `explain` say in English. cs.yaml has the same keys, and some of its own.
format:
  decimal: "."
  thousands: ","
  day: "{day} {month_name:.3} {year}"
  months: January February March April May June July August September October November December

page:
  title: Statement of regulated prices
  title_corrected: Corrective statement of regulated prices
  title_provisional: Provisional statement of regulated prices
  title_check: Check of another operator's statement
  electricity: Electricity
  site: Handover point
  reference: Your reference
  operator: Billed by
  lds: Local distribution system
  period: Period
  number: Statement
  revision: revision {revision}
  total: Total without VAT
  delta: Difference from the last issued statement
  causes: What changed
  provisional: This statement has not been issued, and its amounts may change. Do not pay on it.
  corrected: This is a corrective statement. It replaces revision {revision}, and only the difference is due.
  check: Another operator issues this statement. This is our own calculation, to compare with its bill.
  fault: This is the last issued statement. Today's data cannot be settled, so there is no chart. The cause is
  data_changed: >-
    The chart and the limits show today's data. It has changed since this statement was issued, but no amount has.
  warnings: Please note
  original: ""
  charges: Charges
  charge: Charge
  clause: Clause
  quantity: Quantity
  unit_price: Unit price
  amount: Amount
  difference: Difference
  days: "{days} of {of_days} days"
  no_lines: Nothing is charged.
  load: Quarter-hour load
  no_readings: There are no quarter-hour readings to draw.
  day_of_month: Day of the month
  draw: Draw
  deducted: Deducted balancing
  deducted_lds: Deducted balancing and storage
  gaps: Missing values
  peak: Peak
  net_peak: Peak after deductions
  capacity: Reserved capacity
  input: Reserved input
  billing_data: Billing data
  import: Energy drawn
  export: Energy supplied to the grid
  reactive_export: Unrequested reactive supply
  missing: Missing quarter-hours
  after_deductions: after deductions
  limits: Limits
  limit: Limit
  agreed: Agreed
  highest: Highest quarter-hour
  over: Over by
  kept: kept
  meter: meter {ean}
  workings: How the amounts were worked out
  renewables: The renewables component, by both methods
  by_rate: By reserved input or breaker
  by_energy: By energy drawn
  lower: The lower is billed.
  zero_rate: The rate is zero
  not_charged: Not charged this month
  footer: >-
    Amounts are in Kč without VAT, each rounded half up to 0.01 Kč. Times are Prague time, and name the start of a
    quarter-hour. Clauses are those of the Energy Regulatory Office's text {book}. This is not a tax document.
  amended: "{book}, amended by {amendments}"
  second_hand: known second-hand
  indicative: indicative

index:
  title: Statements
  check: Checks of other operators' statements
  statements: Statements
  attention: Need attention
  status: Status
  remarks: Needs attention
  sum: Total
  faults: Sites that cannot be settled
  fault: cannot be settled
  gaps: "missing quarter-hours: {count}"
  warnings: "warnings: {count}"
  none: There are no statements.

working:
  rule: Formula
  peak: Deciding quarter-hour
  limit: Limit
  deducted: Deducted

sheet:
  statements: Statements
  lines: Lines
  overruns: Overruns

states:
  title: Register states
  meter: Meter
  day: Day
  high: High tariff
  low: Low tariff
  multiplier: Multiplier

column:
  customer: Customer
  id: Statement
  site: Site EAN
  name: Name
  reference: Reference
  operator: Billed by
  month: Month
  revision: Revision
  status: Status
  total: Total, Kč
  delta: Difference, Kč
  missing: Missing quarter-hours
  warnings: Warnings
  code: Code
  charge: Charge
  clause: Clause
  feed: Feed
  meter: Meter EAN
  detail: Detail
  quantity: Quantity
  unit: Unit
  unit_price: Unit price, Kč
  days: Days
  of_days: Of days
  amount: Amount, Kč
  kind: Limit
  peak: Peak, kW
  peak_start: Quarter-hour
  limit: Limit, kW

status: {provisional: provisional, final: final, corrected: corrected, check: for checking}
cause: {reading: readings, activation: balancing, contract: the contract, price_book: prices}
line: {main: main line, backup: backup line}
limit: {capacity: Reserved capacity, input: Reserved input, output: Reserved output}
unit: {month: month}

code:
  capacity_annual: Annual reserved capacity
  capacity_monthly: Monthly reserved capacity
  capacity_measured: Capacity by measured peak
  capacity_fixed: Fixed monthly price
  capacity_excess: Excess over reserved capacity
  capacity_overrun: Overrun of reserved capacity
  input_overrun: Overrun of reserved input
  output_overrun: Overrun of reserved output
  network_use: Network use
  single_part: Single-part price
  power_factor: Power factor
  reactive_supply: Unrequested reactive supply
  system_services: System services
  renewables: Renewables component
  non_network: Non-network infrastructure
  market_operator: Market operator
  generation_bonus: Bonus for decentralised generation
  reserved_input: Reserved input
  peak_demand: Monthly peak
  storage_exemption: Exemption for storage

deduction:
  balancing: downward balancing
  sites_balancing: downward balancing of the sites inside
  storage_draw: draw of exempt storage
  storage_bookings: bookings of exempt storage
  stored_and_returned: stored and returned energy
  exempt: own technological use, pumping and losses
  traction: electric traction
  island_excess: energy after island operation
  islands_abroad: supply to islands abroad
  local_consumption: local consumption of the sites inside
  fed_from_abroad: an island fed from abroad
  export: export
  feed_in_tariff: generation with a feed-in tariff
  brief_supply: brief reactive supply
  forced_outage: a plant's forced outage
  trial_operation: trial operation
  planned_outage: a planned outage
  first_category_outage: a first-category plant's outage

# Without the unit that ends a figure's name, unless two differ in that alone.
figure:
  draw: Draw
  gross_peak: Peak before deductions
  booked: Booked
  annual_capacity: Annual capacity
  monthly_capacity: Monthly capacity
  main_capacity: Capacity of the main lines
  main_over: Already over on the main lines
  of_which_transformer_losses: Of which transformer losses
  on_another_line: Billed at another price
  surcharge: Surcharge of the local system
  tg_phi: tg φ
  active: Active energy
  reactive: Reactive energy
  no_load: No-load losses of transformers
  kvarh: Reactive energy supplied
  final_consumption: Final consumption
  foreign_island: Supplied to islands abroad
  sites: Consumption of the sites inside
  local: Local consumption
  declared: Declared
  by_rate: By reserved input or breaker
  by_energy: By energy drawn
  paid_by_sites: Paid by the sites inside
  inflow_and_sites_export: Inflow and the sites' export
  borne_by_sites: Draw on which the sites paid
  outflow_to_systems: Outflow to other systems
  stored_and_returned: Stored and returned
  t1: Cost in T1
  t2: Cost in T2
  imbalance_settlement: Imbalance settlement
  support_administration: Administration of support
  data_centre: Data centre
  regulator_fee: Regulator's fee
