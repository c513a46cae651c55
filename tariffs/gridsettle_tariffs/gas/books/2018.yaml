# Regulated gas prices, in Kč without VAT. A capacity price is for a year unless its key says otherwise.
id: "5/2017"
title: ERÚ price decision 5/2017, on regulated prices related to the supply of gas
issued: 2017-11-21
first_month: "2018-01"
last_month: "2018-12"

border:
  quarterly_multiple: {value: "1.1", clause: "1.1.2.1"}
  monthly_multiple: {value: "1.25", clause: "1.1.2.1"}
  daily_multiple: {value: "1.5", clause: "1.1.6"}
  within_day_multiple: {value: "1.7", clause: "1.1.7"}
  entry:
    lanzhot:
      capacity_czk: {value: "765.01", clause: "1.1.1.1"}
      gas_czk_per_mwh: {value: "0", clause: "1.1.1.1"}
    lanzhot_mokry_haj:
      capacity_czk: {value: "765.01", clause: "1.1.1.1"}
      gas_czk_per_mwh: {value: "0", clause: "1.1.1.1"}
    waidhaus:
      capacity_czk: {value: "765.01", clause: "1.1.1.1"}
      gas_czk_per_mwh: {value: "0", clause: "1.1.1.1"}
    hora_svate_kateriny_olbernhau:
      capacity_czk: {value: "765.01", clause: "1.1.1.1"}
      gas_czk_per_mwh: {value: "0", clause: "1.1.1.1"}
    hora_svate_kateriny:
      capacity_czk: {value: "765.01", clause: "1.1.1.1"}
      gas_czk_per_mwh: {value: "0", clause: "1.1.1.1"}
    brandov_opal:
      capacity_czk: {value: "765.01", clause: "1.1.1.1"}
      gas_czk_per_mwh: {value: "0", clause: "1.1.1.1"}
    brandov_eugal:
      capacity_czk: {value: "765.01", clause: "1.1.1.1"}
      gas_czk_per_mwh: {value: "0", clause: "1.1.1.1"}
      condition: only once the point exists, which was planned for 2019
    cesky_tesin:
      capacity_czk: {value: "765.01", clause: "1.1.1.1"}
      gas_czk_per_mwh: {value: "0", clause: "1.1.1.1"}
  exit:
    lanzhot:
      capacity_czk: {value: "2991.43", clause: "1.1.1.2"}
      gas_share_of_ncg: {value: "0.003", clause: "1.1.1.2"}
    lanzhot_mokry_haj:
      capacity_czk: {value: "2991.43", clause: "1.1.1.2"}
      gas_share_of_ncg: {value: "0.003", clause: "1.1.1.2"}
    waidhaus:
      capacity_czk: {value: "2991.43", clause: "1.1.1.2"}
      gas_share_of_ncg: {value: "0.003", clause: "1.1.1.2"}
    brandov_stegal:
      capacity_czk: {value: "2991.43", clause: "1.1.1.2"}
      gas_share_of_ncg: {value: "0.003", clause: "1.1.1.2"}
    hora_svate_kateriny:
      capacity_czk: {value: "2991.43", clause: "1.1.1.2"}
      gas_share_of_ncg: {value: "0.003", clause: "1.1.1.2"}
    brandov_opal:
      capacity_czk: {value: "2991.43", clause: "1.1.1.2"}
      gas_share_of_ncg: {value: "0.003", clause: "1.1.1.2"}
    cesky_tesin:
      capacity_czk: {value: "2991.43", clause: "1.1.1.2"}
      gas_share_of_ncg: {value: "0.003", clause: "1.1.1.2"}
    tru:
      capacity_czk: {value: "3818.06", clause: "1.1.1.2"}
      gas_share_of_ncg: {value: "0.003", clause: "1.1.1.2"}
      condition: only to the pilot of the Trading Region Upgrade service

# Storage, and the points that follow its rules: a gas plant, and the distribution border point Laa an der Thaya.
storage:
  months_factor: {coefficient: "0.098", exponent: "0.95", clause: "1.2.4"}
  days_factor: {coefficient: "0.005", exponent: "0.88", clause: "1.2.5"}
  within_day_factor: {value: "0.01", clause: "1.2.6"}
  entry:
    innogy:
      capacity_czk: {value: "442.96", clause: "1.2.2"}
      gas_czk_per_mwh: {value: "0", clause: "1.2.2"}
    mnd:
      capacity_czk: {value: "442.96", clause: "1.2.2"}
      gas_czk_per_mwh: {value: "0", clause: "1.2.2"}
    moravia:
      capacity_czk: {value: "442.96", clause: "1.2.2"}
      gas_czk_per_mwh: {value: "0", clause: "1.2.2"}
    gas_plant:
      capacity_czk: {value: "1", clause: "1.3.1"}
      gas_czk_per_mwh: {value: "0", clause: "1.3.1"}
    laa:
      capacity_czk: {value: "8000", clause: "3.11.1"}
      gas_czk_per_mwh: {value: "0", clause: "3.11.1"}
      capacity_unit: thousand m³
  exit:
    innogy:
      capacity_czk: {value: "95.60", clause: "1.2.3"}
      gas_czk_per_mwh: {value: "0.05", clause: "1.2.3"}
    mnd:
      capacity_czk: {value: "95.60", clause: "1.2.3"}
      gas_czk_per_mwh: {value: "0.05", clause: "1.2.3"}
    moravia:
      capacity_czk: {value: "95.60", clause: "1.2.3"}
      gas_czk_per_mwh: {value: "0.05", clause: "1.2.3"}
    gas_plant:
      capacity_czk: {value: "1", clause: "1.3.1"}
      gas_czk_per_mwh: {value: "0", clause: "1.3.1"}
    laa:
      capacity_czk: {value: "59542.16", clause: "3.11.2"}
      gas_czk_per_mwh: {value: "16.89", clause: "3.11.2"}
      capacity_unit: thousand m³

# A customer connected to the transmission system.
direct:
  gas_czk_per_mwh: {value: "0.05", clause: "1.4.2"}
  large_above_mwh: {value: "1593", clause: "1.4.3"}
  large_czk_per_mwh: {value: "1840.11", clause: "1.4.3"}
  a: {value: "121.7539", clause: "1.4.4"}
  b: {value: "-13.8623", clause: "1.4.4"}
  kwh_per_m3: {value: "10.62", clause: "1.4.4"}
  small_up_to_mwh: {value: "5.512", clause: "1.4.5"}
  small_czk_per_mwh: {value: "9236.53", clause: "1.4.5"}
  monthly_factor:
    clause: "1.4.7"
    by_month: ["0.4", "0.4", "0.2", "0.083", "0.083", "0.083", "0.083", "0.083", "0.083", "0.083", "0.2", "0.4"]
  sliding_factor:
    clause: "1.4.8"
    by_month: ["0.72", "0.72", "0.28", "0.0996", "0.0996", "0.0996", "0.0996", "0.0996", "0.0996", "0.0996", "0.28", "0.72"]
  overrun_factor:
    clause: "1.4.13"
    by_month: ["1.43", "1.43", "0.71", "0.23", "0.23", "0.23", "0.23", "0.23", "0.23", "0.23", "0.71", "1.43"]
  overrun_tolerance: {value: "0.038", clause: "1.4.13"}
  single_part_days: {value: "40", clause: "1.4.6"}
  single_part_addition_czk_per_mwh: {value: "20", clause: "1.4.6"}
  single_part_peak_multiple: {value: "1.2", clause: "1.4.6"}
  days_factor: {coefficient: "0.005", exponent: "0.88", clause: "1.4.9"}
  day_ahead_factor: {value: "0.005", clause: "1.4.10"}
  within_day_factor: {value: "0.011", clause: "1.4.11"}
  hourly_tolerance: {value: "0.038", clause: "1.4.14"}
  deviation_czk_per_mwh: {value: "5", clause: "1.4.15"}
  notified_deviation_czk_per_mwh: {value: "3", clause: "1.4.15"}

# What a regional distributor pays for transmission.
regional:
  eond:
    capacity_czk_per_month: {value: "3399292", clause: "1.5.1"}
    gas_czk_per_mwh: {value: "0.05", clause: "1.5.1"}
  ppd:
    capacity_czk_per_month: {value: "11204451", clause: "1.5.1"}
    gas_czk_per_mwh: {value: "0.05", clause: "1.5.1"}
  gasnet:
    capacity_czk_per_month: {value: "63464077", clause: "1.5.1"}
    gas_czk_per_mwh: {value: "0.05", clause: "1.5.1"}

market_operator:
  registration_czk: {value: "10000", clause: "2.1"}
  settlement_czk_per_month: {value: "1000", clause: "2.2"}
  clearing_czk_per_mwh: {value: "0.72", clause: "2.3"}
  data_access_czk_per_month: {value: "1000", clause: "2.4"}
  trading_czk_per_mwh: {value: "0.30", clause: "2.5"}
  trade_reporting_czk_per_month: {value: "2800", clause: "2.6"}

distribution:
  monthly_factor:
    clause: "3.2"
    by_month: ["0.4", "0.4", "0.2", "0.083", "0.083", "0.083", "0.083", "0.083", "0.083", "0.083", "0.2", "0.4"]
  sliding_factor:
    clause: "3.4.1"
    by_month: ["0.72", "0.72", "0.28", "0.0996", "0.0996", "0.0996", "0.0996", "0.0996", "0.0996", "0.0996", "0.28", "0.72"]
  overrun_factor:
    clause: "3.6"
    by_month: ["1.43", "1.43", "0.71", "0.23", "0.23", "0.23", "0.23", "0.23", "0.23", "0.23", "0.71", "1.43"]
  overrun_tolerance: {value: "0.038", clause: "3.6"}
  single_part_days: {value: "40", clause: "3.1.10"}
  single_part_addition_czk_per_mwh: {value: "20", clause: "3.1.10"}
  single_part_peak_multiple: {value: "1.2", clause: "3.1.10"}
  single_part_kwh_per_m3: {value: "10.69", clause: "3.1.10"}
  curve_on_request_above_mwh: {value: "630", clause: "3.1.8"}
  band_capacity_days: {value: "115", clause: "3.1.14.3"}
  reference_period: {first_day: 2014-10-01, last_day: 2017-09-30, latest_first_day: 2016-10-01}  # (3.7.2), (3.10)
  historic_maximum_multiple: {value: "1.05", clause: "3.7.5"}
  min_capacity_czk_per_thousand_m3: {value: "40000", clause: "3.8"}
  min_priced_capacity_m3: {value: "519", clause: "3.9"}
  production_czk_per_thousand_m3: {value: "10", clause: "3.12"}
  operators:
    eond:
      name: E.OND
      bands:
        - up_to_mwh: "1.89"
          gas_czk_per_mwh: {value: "539.29", clause: "3.1.1"}
          standing_czk_per_month: {value: "72.33", clause: "3.1.1"}
        - up_to_mwh: "7.56"
          gas_czk_per_mwh: {value: "372.51", clause: "3.1.1"}
          standing_czk_per_month: {value: "98.59", clause: "3.1.1"}
        - up_to_mwh: "15"
          gas_czk_per_mwh: {value: "330.85", clause: "3.1.1"}
          standing_czk_per_month: {value: "124.84", clause: "3.1.1"}
        - up_to_mwh: "25"
          gas_czk_per_mwh: {value: "313.57", clause: "3.1.1"}
          standing_czk_per_month: {value: "146.44", clause: "3.1.1"}
        - up_to_mwh: "45"
          gas_czk_per_mwh: {value: "283.29", clause: "3.1.1"}
          standing_czk_per_month: {value: "209.53", clause: "3.1.1"}
        - up_to_mwh: "63"
          gas_czk_per_mwh: {value: "254.32", clause: "3.1.1"}
          standing_czk_per_month: {value: "318.17", clause: "3.1.1"}
      top_band:
        gas_czk_per_mwh: {value: "206.32", clause: "3.1.1"}
        capacity_czk_per_thousand_m3: {value: "146085.61", clause: "3.1.1"}
      curves:
        high_pressure:
          a: {value: "314.5642", clause: "3.1.2.1"}
          b: {value: "-6.5753", clause: "3.1.2.1"}
          gas_czk_per_mwh: {value: "25.55", clause: "3.1.2.2"}
        local:
          a: {value: "364.7401", clause: "3.1.2.1"}
          b: {value: "-6.5753", clause: "3.1.2.1"}
          gas_czk_per_mwh: {value: "89.47", clause: "3.1.2.2"}
      cng_czk_per_mwh:
        high_pressure: {value: "57.33", clause: "3.13.2"}
        local: {value: "206.32", clause: "3.13.2"}
    ppd:
      name: PPD
      bands:
        - up_to_mwh: "1.89"
          gas_czk_per_mwh: {value: "390.38", clause: "3.1.1"}
          standing_czk_per_month: {value: "62.05", clause: "3.1.1"}
        - up_to_mwh: "7.56"
          gas_czk_per_mwh: {value: "231.25", clause: "3.1.1"}
          standing_czk_per_month: {value: "87.11", clause: "3.1.1"}
        - up_to_mwh: "15"
          gas_czk_per_mwh: {value: "207.20", clause: "3.1.1"}
          standing_czk_per_month: {value: "102.26", clause: "3.1.1"}
        - up_to_mwh: "25"
          gas_czk_per_mwh: {value: "195.66", clause: "3.1.1"}
          standing_czk_per_month: {value: "116.69", clause: "3.1.1"}
        - up_to_mwh: "45"
          gas_czk_per_mwh: {value: "156.93", clause: "3.1.1"}
          standing_czk_per_month: {value: "197.37", clause: "3.1.1"}
        - up_to_mwh: "63"
          gas_czk_per_mwh: {value: "148.39", clause: "3.1.1"}
          standing_czk_per_month: {value: "229.41", clause: "3.1.1"}
      top_band:
        gas_czk_per_mwh: {value: "103.87", clause: "3.1.1"}
        capacity_czk_per_thousand_m3: {value: "122982.31", clause: "3.1.1"}
      curves:
        high_pressure:
          a: {value: "188.9210", clause: "3.1.2.1"}
          b: {value: "-6.2980", clause: "3.1.2.1"}
          gas_czk_per_mwh: {value: "17.38", clause: "3.1.2.2"}
        local:
          a: {value: "336.8913", clause: "3.1.2.1"}
          b: {value: "-17.2473", clause: "3.1.2.1"}
          gas_czk_per_mwh: {value: "38.42", clause: "3.1.2.2"}
      cng_czk_per_mwh:
        high_pressure: {value: "83.76", clause: "3.13.2"}
        local: {value: "103.87", clause: "3.13.2"}
    gasnet:
      name: GasNet
      bands:
        - up_to_mwh: "1.89"
          gas_czk_per_mwh: {value: "461.15", clause: "3.1.1"}
          standing_czk_per_month: {value: "67.92", clause: "3.1.1"}
        - up_to_mwh: "7.56"
          gas_czk_per_mwh: {value: "251.05", clause: "3.1.1"}
          standing_czk_per_month: {value: "101.01", clause: "3.1.1"}
        - up_to_mwh: "15"
          gas_czk_per_mwh: {value: "228.68", clause: "3.1.1"}
          standing_czk_per_month: {value: "115.10", clause: "3.1.1"}
        - up_to_mwh: "25"
          gas_czk_per_mwh: {value: "208.65", clause: "3.1.1"}
          standing_czk_per_month: {value: "140.14", clause: "3.1.1"}
        - up_to_mwh: "45"
          gas_czk_per_mwh: {value: "179.73", clause: "3.1.1"}
          standing_czk_per_month: {value: "200.39", clause: "3.1.1"}
        - up_to_mwh: "63"
          gas_czk_per_mwh: {value: "145.06", clause: "3.1.1"}
          standing_czk_per_month: {value: "330.42", clause: "3.1.1"}
      top_band:
        gas_czk_per_mwh: {value: "123.53", clause: "3.1.1"}
        capacity_czk_per_thousand_m3: {value: "115977.54", clause: "3.1.1"}
      curves:
        high_pressure:
          a: {value: "312.2108", clause: "3.1.2.1"}
          b: {value: "-17.1789", clause: "3.1.2.1"}
          gas_czk_per_mwh: {value: "16.89", clause: "3.1.2.2"}
        local:
          a: {value: "355.2927", clause: "3.1.2.1"}
          b: {value: "-17.1789", clause: "3.1.2.1"}
          gas_czk_per_mwh: {value: "44.47", clause: "3.1.2.2"}
      cng_czk_per_mwh:
        high_pressure: {value: "54.80", clause: "3.13.2"}
        local: {value: "123.53", clause: "3.13.2"}
    energie_cz:
      name: ENERGIE CZ s.r.o.
      bands:
        - up_to_mwh: "7.56"
          gas_czk_per_mwh: {value: "578.11", clause: "3.1.1"}
          standing_czk_per_month: {value: "73.68", clause: "3.1.1"}
        - up_to_mwh: "15"
          gas_czk_per_mwh: {value: "345.64", clause: "3.1.1"}
          standing_czk_per_month: {value: "151.11", clause: "3.1.1"}
        - up_to_mwh: "25"
          gas_czk_per_mwh: {value: "325.61", clause: "3.1.1"}
          standing_czk_per_month: {value: "212.15", clause: "3.1.1"}
        - up_to_mwh: "63"
          gas_czk_per_mwh: {value: "296.69", clause: "3.1.1"}
          standing_czk_per_month: {value: "320.41", clause: "3.1.1"}
      top_band:
        gas_czk_per_mwh: {value: "240.49", clause: "3.1.1"}
        capacity_czk_per_thousand_m3: {value: "185871.10", clause: "3.1.1"}
    energy_usti:
      name: ENERGY Ústí nad Labem, a.s.
      bands:
        - up_to_mwh: "1.89"
          gas_czk_per_mwh: {value: "461.15", clause: "3.1.1"}
          standing_czk_per_month: {value: "67.92", clause: "3.1.1"}
        - up_to_mwh: "7.56"
          gas_czk_per_mwh: {value: "251.05", clause: "3.1.1"}
          standing_czk_per_month: {value: "101.01", clause: "3.1.1"}
        - up_to_mwh: "15"
          gas_czk_per_mwh: {value: "228.68", clause: "3.1.1"}
          standing_czk_per_month: {value: "115.10", clause: "3.1.1"}
        - up_to_mwh: "25"
          gas_czk_per_mwh: {value: "208.65", clause: "3.1.1"}
          standing_czk_per_month: {value: "140.14", clause: "3.1.1"}
        - up_to_mwh: "45"
          gas_czk_per_mwh: {value: "179.73", clause: "3.1.1"}
          standing_czk_per_month: {value: "200.39", clause: "3.1.1"}
        - up_to_mwh: "63"
          gas_czk_per_mwh: {value: "145.06", clause: "3.1.1"}
          standing_czk_per_month: {value: "330.42", clause: "3.1.1"}
      top_band:
        gas_czk_per_mwh: {value: "156.81", clause: "3.1.1"}
        capacity_czk_per_thousand_m3: {value: "135865.83", clause: "3.1.1"}
      curves:
        local:
          a: {value: "376.3424", clause: "3.1.2.1"}
          b: {value: "-17.1789", clause: "3.1.2.1"}
          gas_czk_per_mwh: {value: "87.73", clause: "3.1.2.2"}
    hurta:
      name: Petr Hurta, licence č. 220102855
      bands:
        - up_to_mwh: "45"
          gas_czk_per_mwh: {value: "288.86", clause: "3.1.1"}
          standing_czk_per_month: {value: "129.92", clause: "3.1.1"}
        - up_to_mwh: "63"
          gas_czk_per_mwh: {value: "205.24", clause: "3.1.1"}
          standing_czk_per_month: {value: "453.93", clause: "3.1.1"}
      top_band:
        gas_czk_per_mwh: {value: "183.71", clause: "3.1.1"}
        capacity_czk_per_thousand_m3: {value: "151940.49", clause: "3.1.1"}
    pqs:
      name: PQS energo, s.r.o.
      bands:
        - up_to_mwh: "7.56"
          gas_czk_per_mwh: {value: "287.55", clause: "3.1.1"}
          standing_czk_per_month: {value: "111.50", clause: "3.1.1"}
        - up_to_mwh: "15"
          gas_czk_per_mwh: {value: "265.18", clause: "3.1.1"}
          standing_czk_per_month: {value: "132.58", clause: "3.1.1"}
        - up_to_mwh: "45"
          gas_czk_per_mwh: {value: "245.15", clause: "3.1.1"}
          standing_czk_per_month: {value: "165.61", clause: "3.1.1"}
        - up_to_mwh: "63"
          gas_czk_per_mwh: {value: "181.56", clause: "3.1.1"}
          standing_czk_per_month: {value: "406.82", clause: "3.1.1"}
      top_band:
        gas_czk_per_mwh: {value: "160.03", clause: "3.1.1"}
        capacity_czk_per_thousand_m3: {value: "137787.61", clause: "3.1.1"}
    quantum:
      name: QUANTUM, a.s.
      bands:
        - up_to_mwh: "1.89"
          gas_czk_per_mwh: {value: "520.05", clause: "3.1.1"}
          standing_czk_per_month: {value: "70.31", clause: "3.1.1"}
        - up_to_mwh: "7.56"
          gas_czk_per_mwh: {value: "309.95", clause: "3.1.1"}
          standing_czk_per_month: {value: "112.01", clause: "3.1.1"}
        - up_to_mwh: "15"
          gas_czk_per_mwh: {value: "287.58", clause: "3.1.1"}
          standing_czk_per_month: {value: "141.27", clause: "3.1.1"}
        - up_to_mwh: "25"
          gas_czk_per_mwh: {value: "267.55", clause: "3.1.1"}
          standing_czk_per_month: {value: "184.01", clause: "3.1.1"}
        - up_to_mwh: "45"
          gas_czk_per_mwh: {value: "238.63", clause: "3.1.1"}
          standing_czk_per_month: {value: "272.00", clause: "3.1.1"}
        - up_to_mwh: "63"
          gas_czk_per_mwh: {value: "203.96", clause: "3.1.1"}
          standing_czk_per_month: {value: "445.24", clause: "3.1.1"}
      top_band:
        gas_czk_per_mwh: {value: "182.43", clause: "3.1.1"}
        capacity_czk_per_thousand_m3: {value: "151171.86", clause: "3.1.1"}
      curves:
        local:
          a: {value: "407.6297", clause: "3.1.2.1"}
          b: {value: "-17.1789", clause: "3.1.2.1"}
          gas_czk_per_mwh: {value: "90.42", clause: "3.1.2.2"}
    vlcek:
      name: VLČEK Josef – elektro s.r.o.
      bands:
        - up_to_mwh: "1.89"
          gas_czk_per_mwh: {value: "472.76", clause: "3.1.1"}
          standing_czk_per_month: {value: "67.12", clause: "3.1.1"}
        - up_to_mwh: "7.56"
          gas_czk_per_mwh: {value: "313.63", clause: "3.1.1"}
          standing_czk_per_month: {value: "104.02", clause: "3.1.1"}
        - up_to_mwh: "15"
          gas_czk_per_mwh: {value: "289.58", clause: "3.1.1"}
          standing_czk_per_month: {value: "144.53", clause: "3.1.1"}
        - up_to_mwh: "25"
          gas_czk_per_mwh: {value: "278.04", clause: "3.1.1"}
          standing_czk_per_month: {value: "178.68", clause: "3.1.1"}
        - up_to_mwh: "45"
          gas_czk_per_mwh: {value: "239.31", clause: "3.1.1"}
          standing_czk_per_month: {value: "289.15", clause: "3.1.1"}
        - up_to_mwh: "63"
          gas_czk_per_mwh: {value: "230.77", clause: "3.1.1"}
          standing_czk_per_month: {value: "401.86", clause: "3.1.1"}
      top_band:
        gas_czk_per_mwh: {value: "186.25", clause: "3.1.1"}
        capacity_czk_per_thousand_m3: {value: "172210.60", clause: "3.1.1"}
      curves:
        local:
          a: {value: "408.0627", clause: "3.1.2.1"}
          b: {value: "-17.2473", clause: "3.1.2.1"}
          gas_czk_per_mwh: {value: "106.91", clause: "3.1.2.2"}
