# An electricity market participant's month. Its figures are invented.
month: 2026-03
name: Trader
data_access: {first_day: 2025-06-01}            # registered with the market operator; last_day is optional
balance_responsible: {first_day: 2026-03-16}    # leave it out if the participant is not one
trades:
  day_ahead_bought_mwh: 1200
  day_ahead_sold_mwh: 300
  intraday_bought_mwh: 45.5
  intraday_sold_mwh: 20
reports_to_acer: true
profile_difference_mwh: {cez: 12.4, pre: -3.1}  # as read, less as profiled; cez, egd or pre
# special_regime_mwh: 2.5
