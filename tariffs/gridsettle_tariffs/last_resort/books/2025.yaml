# The prices of the electricity supplier of last resort, in Kč without VAT.
id: "11/2024"
title: ERÚ price decision 11/2024, points (7.12)-(7.15)
issued: 2024-11-29
first_month: "2025-01"
last_month: "2025-12"

# (7.13) leaves the price of electricity to annex 14, which is not at hand.
method: not_at_hand
hourly_prices_until: 2025-09-30  # the day-ahead market has traded quarter-hours since

max_surcharge_czk_per_mwh: {value: "350", clause: "7.14"}
max_standing_czk_per_month: {value: "230", clause: "7.15"}
