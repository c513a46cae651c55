# The gas market operator's prices, by (2). The quantities and the fee's rate are invented.
month: 2018-01
name: Trader
market_operator:
  balance_responsible: true         # or uses_actual_values: true; registers: true in the first month
  consumed_mwh: 52000
  regulator_fee_czk_per_mwh: 1.50   # a government regulation sets it, not the decision
  traded_mwh: 9000
  reports_to_acer: true
