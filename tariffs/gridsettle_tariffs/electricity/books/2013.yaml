# E.ON Distribuce is `egd`, and LDS Sever is `uced`.
id: "5/2012"
title: Price decision 5/2012 of the Energy Regulatory Office
issued: 2012-11-30
first_month: 2013-01
last_month: 2013-12
single_part_hours: "300"  # not stated, but every row of (4.29) agrees

general:
  prices:
    system_services: {clause: "2.1 a)", values: {all: "132.19"}}
    local_system_services: {clause: "2.1 b)", values: {all: "49.63"}}
    local_credit: {clause: "2.1 c)", values: {all: "82.56"}}
    island_system_services: {clause: "2.1 d)", values: {all: "660.95"}}
    renewables_energy: {clause: "5.1", values: {all: "583"}}
    market_operator: {clause: "6.2 c)", values: {all: "7.56"}}
    island_market_operator: {clause: "6.2 d)", values: {all: "3.45"}}
    max_loss_percent:
      clause: "4.7 b)"
      values:
        VVN: "2"
        VN: "4"
  rules:
    local_consumption: {clause: "2.1"}
    exempt_energy: {clause: "2.2"}
    island_price_of_tso: {clause: "2.1 d)"}
    renewables_by_energy: {clause: "5.1"}
    market_operator: {clause: "6.2"}

transmission:
  prices:
    capacity_fixed:
      clause: "3.1"
      values:
        cez to ceps: "240967000"
        egd to ceps: "107337000"
        pre to ceps: "34246000"
        uced to ceps: "390000"
    capacity_monthly: {clause: "3.2", values: {all: "62511.70"}}
    network_use: {clause: "3.7", values: {all: "39.73"}}
  rules:
    reserved_capacity: {clause: "3.2"}
    long_outage_booked: {clause: "3.3"}
    measured_if_unbooked: {clause: "3.4"}
    meter_input_overrun: {clause: "3.6", value: "4"}
    producers_without_input_overrun: {clause: "3.6"}

distribution:
  prices:
    generation_bonus:
      clause: "1.1 to 1.3"
      values:
        VVN: "12"
        VN: "14"
        NN: "28"
    capacity_annual:
      clause: "4.13"
      values:
        cez VVN: "66973"
        cez VN: "160766"
        egd VVN: "50409"
        egd VN: "116982"
        pre VVN: "67711"
        pre VN: "165133"
        sv VN: "155325"
    capacity_monthly:
      clause: "4.13"
      values:
        cez VVN: "74685"
        cez VN: "179278"
        egd VVN: "59871"
        egd VN: "138940"
        pre VVN: "74402"
        pre VN: "181451"
        sv VN: "169805"
    output_overrun:
      clause: "4.23"
      values:
        VVN: "315"
        VN: "751"
        NN: "1451"
    network_use:
      clause: "4.28"
      values:
        cez VVN: "40.29"
        cez VN: "74.52"
        egd VVN: "60.80"
        egd VN: "94.69"
        pre VVN: "51.47"
        pre VN: "75.13"
        sv VN: "105.60"
    single_part:
      clause: "4.29"
      values:
        cez VN: "6505.16"
        egd VN: "4773.97"
        pre VN: "6680.45"
    local_network_use: {clause: "4.30", values: {all: "4.73"}}
    capacity_fixed:
      clause: "4.31"
      values:
        egd to cez: "11493276"
        pre to cez: "32718937"
    regional_network_use: {clause: "4.32", values: {all: "39.73"}}
    power_factor_energy:
      clause: "8.7"
      values:
        cez: "1543.45"
        egd: "1588.30"
        pre: "1598.15"
    reactive_supply: {clause: "8.8", values: {all: "440"}}
  rules:
    generation_bonus: {clause: "1"}
    reserved_capacity: {clause: "4.13"}
    lds_prices: {clause: "4.4"}
    transformation_surcharge: {clause: "4.4", value: "2"}
    loss_surcharge: {clause: "4.5"}
    surcharges_on_all_energy: {clause: "4.4, 4.5"}
    backup_measured: {clause: "4.12"}
    agreed_backup: {clause: "4.12"}
    capacity_overrun: {clause: "4.15", value: "4"}
    overrun_at_annual_price: {clause: "4.15"}
    trial_operation: {clause: "4.16"}
    planned_outage: {clause: "4.17", value: "28"}
    forced_outage: {clause: "4.18", value: "48"}
    forced_outage_in_full: {clause: "4.18"}
    agreed_forced_outage: {clause: "4.18"}
    outages_passed_up: {clause: "4.19"}
    lds_tolerance: {clause: "4.20", value: "0.1"}
    balancing: {clause: "4.21"}
    meter_input_overrun: {clause: "4.22", value: "4"}
    producers_without_input_overrun: {clause: "4.22"}
    regional_input_overrun: {clause: "4.22"}
    output_overrun: {clause: "4.23"}
    regional_capacity: {clause: "4.33"}
    blocked_hours: {clause: "4.35"}
    quality_prices: {clause: "4.36"}
    power_factor: {clause: "8.7", roles: [customer, producer_2, storage]}
    brief_reactive_supply: {clause: "8.9"}
    reactive_supply: {clause: "8.8", roles: [customer, producer_1, producer_2, storage, lds, rds]}

# (8.6) The surcharge by the lowest tg φ of its band.
power_factor_bands: {"0.329": "0.0285", "0.485": "0.1238", "0.751": "0.2807", "1.021": "0.4858", "1.334": "1"}

# (8.5) By kV, then by kVA.
no_load_kvarh:
  22: {250: "145", 400: "183", 630: "230", 1000: "289", 1600: "365", 2500: "989", 4000: "1339", 6300: "1918",
       10000: "2739", 16000: "4140", 25000: "6088", 40000: "7914"}
  35: {250: "160", 400: "207", 630: "249", 1000: "320", 1600: "404", 2500: "989", 4000: "1339", 6300: "1918",
       10000: "2739", 16000: "4140", 25000: "6088", 40000: "7914"}
  110: {10000: "2739", 16000: "4140", 25000: "5707", 40000: "7914", 63000: "11505"}
