# The electricity market operator's prices, in Kč without VAT.
id: "13/2025"
title: ERÚ price decree 13/2025, points (7.1)-(7.11)
issued: 2025-11-27
first_month: "2026-01"
last_month: "2026-12"

registration_czk: {value: "100000", clause: "7.1"}
settlement_czk_per_month: {value: "15000", clause: "7.2"}
data_access_czk_per_month: {value: "1000", clause: "7.3"}
trading_czk_per_mwh: {value: "2.59", clause: "7.4"}
trade_reporting_czk_per_month: {value: "3046", clause: "7.5"}
profile_difference_czk_per_mwh:
  cez: {value: "2504.37", clause: "7.6"}
  egd: {value: "2503.33", clause: "7.6"}
  pre: {value: "2559.54", clause: "7.6"}
special_regime_czk_per_mwh: {value: "3450.31", clause: "7.7"}

# For the imbalance price of annex 8 of the market rules. Nothing is billed from these.
imbalance:
  limit_short_czk_per_mwh: {value: "20000", clause: "7.8"}
  limit_long_czk_per_mwh: {value: "-20000", clause: "7.9"}
  k_czk_per_mwh: {value: "250", clause: "7.10"}
  alpha_czk_per_mwh2: {value: "5.5", clause: "7.11"}
  beta_czk_per_mwh2: {value: "3.5", clause: "7.11"}
