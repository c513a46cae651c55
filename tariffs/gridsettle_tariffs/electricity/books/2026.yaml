id: "13/2025"
title: Price decree 13/2025 of the Energy Regulatory Office
issued: 2025-11-27
first_month: 2026-01
last_month: 2026-12
single_part_hours: "600"

general:
  prices:
    system_services: {clause: "3.1.1", values: {all: "164.24"}}
    island_system_services: {clause: "3.1.2", values: {all: "821.20"}}
    renewables_input: {clause: "5.1.1", values: {all: "45998.22"}}
    renewables_breaker: {clause: "5.1.2", values: {all: "8.32"}}
    renewables_cap: {clause: "5.3", values: {all: "495"}}  # act 165/2012 § 28a
    imbalance_settlement: {clause: "6.2.1.1", values: {all: "1.61"}}
    support_administration: {clause: "6.2.1.2", values: {all: "1.38"}}
    data_centre: {clause: "6.2.2", values: {all: "5.88"}}
    regulator_fee: {clause: "6.2.3", values: {all: "4.00"}}  # regulation 392/2015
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
    returned_energy: {clause: "3.2"}
    storage_exemption: {clause: "§ 54a(2)", value: "0.8"}
    part24: {clause: "Part 24"}

transmission:
  prices:
    capacity_fixed:
      clause: "2.1"
      values:
        cez to ceps: "566743129"
        egd to ceps: "211711107"
        pre to ceps: "61294621"
        uced to ceps: "1417129"
    capacity_monthly: {clause: "2.2", values: {all: "126060"}}
    output_overrun: {clause: "2.14", values: {all: "521"}}
    network_use: {clause: "2.16", values: {all: "59.41"}}
  rules:
    reserved_capacity: {clause: "2.2"}
    long_outage_booked: {clause: "2.3"}
    measured_if_unbooked: {clause: "2.4"}
    capacity_overrun: {clause: "2.6", value: "1.5"}
    balancing: {clause: "2.7"}
    trial_operation: {clause: "2.8"}
    meter_input_overrun: {clause: "2.9", value: "4"}
    input_overrun: {clause: "2.11", value: "4"}
    output_overrun: {clause: "2.14"}

distribution:
  prices:
    capacity_annual:
      clause: "4.18"
      values:
        cez VVN: "117432"
        cez VN: "252565"
        egd VVN: "110826"
        egd VN: "230551"
        pre VVN: "129580"
        pre VN: "271093"
        uced VN: "266227"
        sv VN: "217605"
    capacity_monthly:
      clause: "4.18"
      values:
        cez VVN: "131036"
        cez VN: "281823"
        egd VVN: "122223"
        egd VN: "254260"
        pre VVN: "143087"
        pre VN: "299351"
        uced VN: "295680"
        sv VN: "235013"
    output_overrun:
      clause: "4.38"
      values:
        VVN: "521"
        VN: "1108"
        NN: "1131"
    network_use:
      clause: "4.44"
      values:
        cez VVN: "69.76"
        cez VN: "106.22"
        egd VVN: "65.62"
        egd VN: "98.61"
        pre VVN: "64.52"
        pre VN: "85.59"
        uced VN: "79.63"
        sv VN: "124.39"
    single_part:
      clause: "4.45"
      values:
        cez VVN: "2418.40"
        cez VN: "5157.52"
        egd VVN: "2282.14"
        egd VN: "4709.63"
        pre VVN: "2656.12"
        pre VN: "5507.45"
        uced VN: "5404.17"
        sv VN: "4476.49"
    capacity_fixed:
      clause: "4.46"
      values:
        egd to cez: "24073723"
        pre to cez: "72544136"
    regional_network_use: {clause: "4.47", values: {all: "59.41"}}
    power_factor_energy:
      clause: "4.59"
      values:
        cez: "2504.37"
        egd: "2503.33"
        pre: "2559.54"
        uced: "2439.78"
        sv: "2439.78"
    reactive_supply: {clause: "4.60", values: {all: "440"}}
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
    lds_storage_draw: {clause: "4.33"}
    lds_booking: {clause: "4.34", value: "0.8"}
    meter_input_overrun: {clause: "4.35", value: "4"}
    input_overrun: {clause: "4.36", value: "4"}
    output_overrun: {clause: "4.38"}
    small_output_w: {clause: "4.38.3", value: "300"}
    small_output_kwh: {clause: "4.38.3", value: "30"}
    regional_capacity: {clause: "4.48"}
    capacity_by_supplier: {clause: "4.49"}
    blocked_hours: {clause: "4.50"}
    quality_prices: {clause: "4.51"}
    power_factor: {clause: "4.59", roles: [customer, producer_2, storage, lds]}
    reactive_supply: {clause: "4.60", roles: [customer, producer_2, storage, lds]}

# (4.58) The surcharge by the lowest tg φ of its band.
power_factor_bands: {"0.329": "0.0285", "0.485": "0.1238", "0.751": "0.2807", "1.021": "0.4858", "1.334": "1"}

# (4.57) By kV, then by kVA.
no_load_kvarh:
  22: {250: "145", 400: "183", 630: "230", 1000: "289", 1600: "365", 2500: "989", 4000: "1339", 6300: "1918",
       10000: "2739", 16000: "4140", 25000: "6088", 40000: "7914"}
  35: {250: "160", 400: "207", 630: "249", 1000: "320", 1600: "404", 2500: "989", 4000: "1339", 6300: "1918",
       10000: "2739", 16000: "4140", 25000: "6088", 40000: "7914"}
  110: {10000: "2739", 16000: "4140", 25000: "5707", 40000: "7914", 63000: "11505"}

changes:
  - source: 15/2025
    issued: 2025-12-29
    first_month: 2026-01
    set:
      cautions:
        renewables: Amendment 15/2025 set it to zero.
      general:
        prices:
          renewables_input: {values: {all: "0"}}
          renewables_breaker: {values: {all: "0"}}
  - source: 1/2026
    amends: false
    first_month: 2026-06
    set:
      cautions:
        part24: >-
          Amendment 1/2026 changed (4.34) and Part 24 from June 2026. Its wording is not at hand,
          so the text of 13/2025 was applied.
  - source: decree 408/2015 § 54a
    amends: false
    first_month: 2026-08
    set:
      general:
        rules:
          storage_registration: {clause: "§ 54a"}
