# The electricity market operator's prices, in Kč without VAT.
id: "5/2012"
title: ERÚ price decision 5/2012, points (6.2), (9) and (10)
issued: 2012-11-30
first_month: "2013-01"
last_month: "2013-12"

registration_czk: {value: "100000", clause: "6.2 a"}
settlement_czk_per_month: {value: "15000", clause: "6.2 b"}
consumption_czk_per_mwh: {value: "7.56", clause: "6.2 c"}
island_abroad_czk_per_mwh: {value: "3.45", clause: "6.2 d"}
data_access_czk_per_month: {value: "1000", clause: "6.2 e"}
data_free_for_support: true
trading_czk_per_mwh: {value: "2", clause: "6.2 g"}
block_market: true
profile_difference_czk_per_mwh:  # one price for the whole country; egd is E.ON Distribuce
  cez: {value: "1559", clause: "9"}
  egd: {value: "1559", clause: "9"}
  pre: {value: "1559", clause: "9"}
special_regime_czk_per_mwh: {value: "1668", clause: "10"}
