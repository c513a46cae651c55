# Rates
nn_tariff_unknown: 'its nn_tariff must be a regulated rate, such as C02d, or one of its LDS''s: {own} ({clause})'
nn_rate_unknown: 'the price book {book} has no NN rate {rate} of {operator} (it has: {known}); give the prices under the
  LDS''s own_prices, or under nn_rates in a book for --prices'
nn_rate_unknown.none: none
nn_fee_unknown: the price of the rate {rate} of {operator} for a breaker of {breaker} is not known; add it under nn_rates
  in a book for --prices
nn_rates_of_another_year: The NN rates are those of {year}. Put this year's under nn_rates in the price book, with their
  year.
nn_rates_second_hand: The prices of the rate {rate} for {year} are known only second-hand.
nn_ceiling_unknown: The prices could not all be held against the regulated rate {rate} ({clause}), as its prices or the
  breaker are not known.
nn_fee_not_billed: The LDS's own tariff replaces the rate {rate} and has no monthly price, so no breaker fee is billed.
  Give it regulated_fee, per_month or per_ampere.
low_tariff_unknown: 'No energy price is billed on {feed}: it has two tariffs, and the part in the low one is not known.
  Give low_kwh in the register states, or declare low_tariff_kwh or high_tariff_kwh.'
low_tariff_not_declared: The rate {rate} has two tariffs, and no part in the low one is declared, so all energy is billed
  in the high one.

# Register states
states_missing: The meter {meter} has {count} day(s) that no two states enclose. It needs a state of {before} or earlier,
  and one of {last} or later.
states_perhaps: If the meter is read by its register, give its states from before the month and from its end.
states_spread: The energy of the meter {meter} between its states of {first} and {last} is spread evenly over the days.
conflict.states: 'Conflict: the meter {meter} has two different states for {day} at one version. Send the right one at a
  higher version.'
conflict.states_and_values: 'Conflict: the states of the meter {meter} of {first} and {last} give {stated_kwh} kWh, and
  its quarter-hours between them {metered_kwh} kWh. Correct or cancel one of the two.'
conflict.states_and_declared: 'Conflict: {declared_kwh} kWh are declared, and the register states give {stated_kwh} kWh.
  Correct or remove one of the two.'
register_fault.falls: the state of its meter {meter} falls from {earlier} on {first} to {later} on {last}; correct it,
  give digits if the register rolled over, or give both serials if the meter was exchanged
register_fault.serial: its meter {meter} has another serial on {last} than on {first}; give the old meter's last state
  and the new one's first, both on the day of the exchange
register_fault.exchange: its meter {meter} has several serials on {day}, and which is the old one cannot be told; give two
  on that day, and the old serial on the state before
register_fault.multiplier: its meter {meter} has no single multiplier from {first} to {last}; give the same one on both
  states, and a change as an exchange with another serial
register_fault.low: its meter {meter} has a state of the low tariff on only one of {first} and {last}; give it on both

# Customers
days_without_customer: The site has no customer on {count} day(s), so their lines name none.
handover_not_read: The customer changes after {day} and the meter has no state of that day, so the energy is shared by
  days.

# An LDS's balance
balance_of_no_lds: '{site} is no LDS in service in {month}. Name a site with the role lds.'
balance_without_lds: No LDS has a site inside it in {month}, so there is no balance.
balance_draw_unknown: Its draw is not known, so the losses are not. Give it a feed with readings, or declare import_kwh.
balance_export_unknown: Its export is not known, so the losses come out too low.
balance_negative: More energy left the LDS than entered it. Check the multipliers, and that each plant's export is metered.
balance_not_issued: '{count} statement(s) have changed since they were issued. The balance has them as they are now.'
