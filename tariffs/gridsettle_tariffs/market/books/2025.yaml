# The electricity market operator's prices, in Kč without VAT.
id: "11/2024"
title: ERÚ price decision 11/2024, points (7.1)-(7.11)
issued: 2024-11-29
first_month: "2025-01"
last_month: "2025-12"

registration_czk: {value: "100000", clause: "7.1"}
settlement_czk_per_month: {value: "15000", clause: "7.2"}
data_access_czk_per_month: {value: "1000", clause: "7.3"}
trading_czk_per_mwh: {value: "1.98", clause: "7.4"}
trade_reporting_czk_per_month: {value: "3122", clause: "7.5"}
profile_difference_czk_per_mwh:
  cez: {value: "2652.31", clause: "7.6"}
  egd: {value: "2622.67", clause: "7.6"}
  pre: {value: "2707.07", clause: "7.6"}
special_regime_czk_per_mwh: {value: "3440.30", clause: "7.7"}

# For the imbalance price of annex 8 of the market rules. Nothing is billed from these.
imbalance:
  limit_short_czk_per_mwh: {value: "20000", clause: "7.8"}
  limit_long_czk_per_mwh: {value: "-20000", clause: "7.9"}
  k_czk_per_mwh: {value: "250", clause: "7.10"}
  alpha_czk_per_mwh2: {value: "5.5", clause: "7.11"}
  beta_czk_per_mwh2: {value: "3.5", clause: "7.11"}
