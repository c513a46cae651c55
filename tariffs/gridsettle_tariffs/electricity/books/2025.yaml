id: "11/2024"
title: Price decision 11/2024 of the Energy Regulatory Office
issued: 2024-11-29
first_month: 2025-01
last_month: 2025-12
single_part_hours: "600"

general:
  prices:
    system_services: {clause: "3.1.1", values: {all: "170.92"}}
    island_system_services: {clause: "3.1.2", values: {all: "854.60"}}
    renewables_input: {clause: "5.1.1", values: {all: "115880.79"}}
    renewables_breaker: {clause: "5.1.2", values: {all: "84.70"}}
    renewables_cap: {clause: "5.3", values: {all: "495"}}  # act 165/2012 § 28a
    imbalance_settlement: {clause: "6.2.1.1", values: {all: "2.26"}}
    support_administration: {clause: "6.2.1.2", values: {all: "0.99"}}
    data_centre: {clause: "6.2.2", values: {all: "5.20"}}
    regulator_fee: {clause: "6.2.3", values: {all: "2.39"}}  # regulation 392/2015
    max_loss_percent:
      clause: "4.7.2"
      values:
        VVN: "2"
        VN: "4"
  rules:
    exempt_energy: {clause: "3.2"}
    foreign_fed_island: {clause: "3.3"}
    renewables_by_input: {clause: "5.1"}
    non_network: {clause: "6.2"}
    fees_by_supplier: {clause: "5.4"}

transmission:
  prices:
    capacity_fixed:
      clause: "2.1"
      values:
        cez to ceps: "469136567"
        egd to ceps: "175425863"
        pre to ceps: "50775189"
        uced to ceps: "1170759"
    capacity_monthly: {clause: "2.2", values: {all: "104942"}}
    output_overrun: {clause: "2.13", values: {all: "425"}}
    network_use: {clause: "2.15", values: {all: "26.91"}}
  rules:
    reserved_capacity: {clause: "2.2"}
    long_outage_booked: {clause: "2.3"}
    measured_if_unbooked: {clause: "2.4"}
    capacity_overrun: {clause: "2.6", value: "1.5"}
    trial_operation: {clause: "2.7"}
    meter_input_overrun: {clause: "2.8", value: "4"}
    input_overrun: {clause: "2.10", value: "4"}
    output_overrun: {clause: "2.13"}

distribution:
  prices:
    capacity_annual:
      clause: "4.18"
      values:
        cez VVN: "109554"
        cez VN: "237309"
        egd VVN: "95783"
        egd VN: "204228"
        pre VVN: "112078"
        pre VN: "241143"
        uced VN: "274813"
        sv VN: "207473"
    capacity_monthly:
      clause: "4.18"
      values:
        cez VVN: "121182"
        cez VN: "262498"
        egd VVN: "105784"
        egd VN: "225552"
        pre VVN: "123566"
        pre VN: "265860"
        uced VN: "313944"
        sv VN: "224071"
    output_overrun:
      clause: "4.36"
      values:
        VVN: "425"
        VN: "917"
        NN: "1976"
    network_use:
      clause: "4.42"
      values:
        cez VVN: "45.35"
        cez VN: "87.41"
        egd VVN: "54.66"
        egd VN: "79.91"
        pre VVN: "31.08"
        pre VN: "44.50"
        uced VN: "29.45"
        sv VN: "89.55"
    single_part:
      clause: "4.43"
      values:
        cez VVN: "2236.43"
        cez VN: "4833.59"
        egd VVN: "1970.32"
        egd VN: "4164.47"
        pre VVN: "2272.64"
        pre VN: "4867.36"
        uced VN: "5525.71"
        sv VN: "4239.01"
    capacity_fixed:
      clause: "4.44"
      values:
        egd to cez: "20542763"
        pre to cez: "58290715"
    regional_network_use: {clause: "4.45", values: {all: "26.91"}}
    power_factor_energy:
      clause: "4.57"
      values:
        cez: "2652.31"
        egd: "2622.67"
        pre: "2707.07"
        uced: "2568.01"
        sv: "2568.01"
    reactive_supply: {clause: "4.58", values: {all: "440"}}
  rules:
    reserved_capacity: {clause: "4.18"}
    foreign_island: {clause: "4.1"}
    lds_prices: {clause: "4.3"}
    transformation_surcharge: {clause: "4.4", value: "2"}
    loss_surcharge: {clause: "4.5"}
    backup_measured: {clause: "4.16.1"}
    main_line_maintenance: {clause: "4.16.2", value: "96"}
    backup_follows_main: {clause: "4.16.3"}
    backup_meter_input_overrun: {clause: "4.16.4", value: "4"}
    backup_input_overrun: {clause: "4.16.5", value: "4"}
    operator_outage: {clause: "4.17"}
    long_outage_measured: {clause: "4.22"}
    capacity_overrun: {clause: "4.24", value: "1.5"}
    trial_operation: {clause: "4.25"}
    planned_outage: {clause: "4.26", value: "28"}
    forced_outage: {clause: "4.27", value: "48"}
    outages_passed_up: {clause: "4.28"}
    lds_tolerance: {clause: "4.29", value: "0.1"}
    first_category_outage: {clause: "4.30"}
    balancing: {clause: "4.31"}
    lds_balancing: {clause: "4.32"}
    meter_input_overrun: {clause: "4.33", value: "4"}
    input_overrun: {clause: "4.34", value: "4"}
    output_overrun: {clause: "4.36"}
    small_output_w: {clause: "4.36.3", value: "300"}
    small_output_kwh: {clause: "4.36.3", value: "30"}
    regional_capacity: {clause: "4.46"}
    capacity_by_supplier: {clause: "4.47"}
    blocked_hours: {clause: "4.48"}
    quality_prices: {clause: "4.49"}
    power_factor: {clause: "4.57", roles: [customer, producer_2, storage, lds]}
    reactive_supply: {clause: "4.58", roles: [customer, producer_2, storage, lds]}

# (4.56) The surcharge by the lowest tg φ of its band.
power_factor_bands: {"0.329": "0.0285", "0.485": "0.1238", "0.751": "0.2807", "1.021": "0.4858", "1.334": "1"}

# (4.55) By kV, then by kVA.
no_load_kvarh:
  22: {250: "145", 400: "183", 630: "230", 1000: "289", 1600: "365", 2500: "989", 4000: "1339", 6300: "1918",
       10000: "2739", 16000: "4140", 25000: "6088", 40000: "7914"}
  35: {250: "160", 400: "207", 630: "249", 1000: "320", 1600: "404", 2500: "989", 4000: "1339", 6300: "1918",
       10000: "2739", 16000: "4140", 25000: "6088", 40000: "7914"}
  110: {10000: "2739", 16000: "4140", 25000: "5707", 40000: "7914", 63000: "11505"}

changes:
  - source: regulation 392/2015
    amends: false
    first_month: 2025-09
    set:
      general:
        prices:
          regulator_fee: {values: {all: "4.00"}}
  - source: 3/2025
    first_month: 2025-10
    set:
      second_hand: [3/2025]
      cautions:
        storage: >-
          Storage is evaluated under § 54a from October 2025. Amendment 3/2025, which probably brought that
          into the decision, is not at hand.
      general:
        rules:
          storage_exemption: {clause: "§ 54a(2)", value: "0.8"}
          returned_energy: {clause: "§ 54a"}
