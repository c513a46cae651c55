# The prices of the electricity supplier of last resort, in Kč without VAT.
id: "13/2025"
title: ERÚ price decree 13/2025, points (7.12)-(7.15) and Part 20
issued: 2025-11-27
first_month: "2026-01"
last_month: "2026-12"

max_surcharge_czk_per_mwh: {value: "448.02", clause: "7.14"}
max_standing_czk_per_month: {value: "138.12", clause: "7.15"}

# Used only to work the two maxima out again from a benchmark.
imbalance_multiple: {value: "1.65", clause: "20"}
credit_risk_czk_per_mwh: {value: "30.36", clause: "20"}
