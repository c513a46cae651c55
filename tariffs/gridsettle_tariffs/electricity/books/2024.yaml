# The text of this decision is not at hand. A language model typed its prices, and nobody has checked them against it.
# The rules are those of 2025 without storage, so a site with the role storage is billed as a customer.
id: "5/2023"
title: Price decision 5/2023 of the Energy Regulatory Office, not checked against its text
issued: 2023-11-29
first_month: 2024-01
last_month: 2024-12
single_part_hours: "600"
cautions:
  text: >-
    The prices of decision 5/2023 were typed by a language model and are not checked, as its text is not at hand.
    Its amendments are known only second-hand, and others may exist.

general:
  prices:
    system_services: {clause: "3.1.1", values: {all: "212.82"}}
    island_system_services: {clause: "3.1.2", values: {all: "1064.10"}}
    renewables_input: {clause: "5.1.1", values: {all: "368280"}}
    renewables_breaker: {clause: "5.1.2", values: {all: "84.70"}}
    renewables_cap: {clause: "5.3", values: {all: "495"}}
    imbalance_settlement: {clause: "6.2.1", values: {all: "1.73"}}
    support_administration: {clause: "6.2.2", values: {all: "0.02"}}
    data_centre: {clause: "none before 2024-07", values: {all: "0"}}
    regulator_fee: {clause: "6.2.3", values: {all: "2.39"}}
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
        cez to ceps: "451979183"
        egd to ceps: "167297888"
        pre to ceps: "46604039"
        uced to ceps: "1068807"
    capacity_monthly: {clause: "2.2", values: {all: "97887"}}
    output_overrun: {clause: "2.13", values: {all: "388"}}
    network_use: {clause: "2.15", values: {all: "96.74"}}
  rules:
    reserved_capacity: {clause: "2.2"}
    measured_if_unbooked: {clause: "2.4"}
    capacity_overrun: {clause: "2.6", value: "1.5"}
    trial_operation: {clause: "2.7"}
    long_outage_booked: {clause: "2.3"}
    input_overrun: {clause: "2.10", value: "4"}
    meter_input_overrun: {clause: "2.8", value: "4"}
    output_overrun: {clause: "2.13"}

distribution:
  prices:
    capacity_annual:
      clause: "4.16"
      values:
        cez VVN: "79607"
        cez VN: "204788"
        egd VVN: "71094"
        egd VN: "178368"
        pre VVN: "81867"
        pre VN: "202480"
        uced VN: "215925"
        sv VN: "189470"
    capacity_monthly:
      clause: "4.16"
      values:
        cez VVN: "87242"
        cez VN: "224429"
        egd VVN: "79551"
        egd VN: "199586"
        pre VVN: "90616"
        pre VN: "224120"
        uced VN: "239525"
        sv VN: "204628"
    output_overrun:
      clause: "4.34"
      values:
        VVN: "388"
        VN: "987"
        NN: "2034"
    network_use:
      clause: "4.40"
      values:
        cez VVN: "115.23"
        cez VN: "188.16"
        egd VVN: "137.51"
        egd VN: "187.25"
        pre VVN: "102.27"
        pre VN: "117.39"
        uced VN: "76.47"
        sv VN: "201.33"
    single_part:
      clause: "4.41"
      values:
        cez VVN: "1707.37"
        cez VN: "4283.92"
        egd VVN: "1559.39"
        egd VN: "3754.61"
        pre VVN: "1739.61"
        pre VN: "4166.99"
        uced VN: "4394.97"
        sv VN: "3990.73"
    capacity_fixed:
      clause: "4.42"
      values:
        egd to cez: "18798526"
        pre to cez: "58226950"
    regional_network_use: {clause: "4.43", values: {all: "96.74"}}
    power_factor_energy:
      clause: "4.55"
      values:
        cez: "4845.02"
        egd: "4820.30"
        pre: "4956.67"
        uced: "4571.00"
        sv: "4571.00"
    reactive_supply: {clause: "4.56", values: {all: "440"}}
  rules:
    reserved_capacity: {clause: "4.16"}
    capacity_overrun: {clause: "4.22", value: "1.5"}
    balancing: {clause: "4.29"}
    blocked_hours: {clause: "4.46"}
    trial_operation: {clause: "4.23"}
    planned_outage: {clause: "4.24", value: "28"}
    forced_outage: {clause: "4.25", value: "48"}
    first_category_outage: {clause: "4.28"}
    outages_passed_up: {clause: "4.26"}
    long_outage_measured: {clause: "4.20"}
    foreign_island: {clause: "4.1"}
    regional_capacity: {clause: "4.44"}
    backup_measured: {clause: "4.14.1"}
    main_line_maintenance: {clause: "4.14.2", value: "96"}
    operator_outage: {clause: "4.15"}
    backup_follows_main: {clause: "4.14.3"}
    lds_tolerance: {clause: "4.27", value: "0.1"}
    lds_balancing: {clause: "4.30"}
    lds_prices: {clause: "4.3"}
    transformation_surcharge: {clause: "4.4", value: "2"}
    loss_surcharge: {clause: "4.5"}
    quality_prices: {clause: "4.47"}
    input_overrun: {clause: "4.32", value: "4"}
    meter_input_overrun: {clause: "4.31", value: "4"}
    backup_input_overrun: {clause: "4.14.5", value: "4"}
    backup_meter_input_overrun: {clause: "4.14.4", value: "4"}
    output_overrun: {clause: "4.34"}
    small_output_w: {clause: "4.34.3", value: "300"}  # a further threshold of 115 W is not modelled
    small_output_kwh: {clause: "4.34.3", value: "0"}
    power_factor: {clause: "4.55", roles: [customer, producer_2, storage, lds]}
    reactive_supply: {clause: "4.56", roles: [customer, producer_2, storage, lds]}
    capacity_by_supplier: {clause: "4.45"}

# The surcharge by the lowest tg φ of its band.
power_factor_bands: {"0.329": "0.0285", "0.485": "0.1238", "0.751": "0.2807", "1.021": "0.4858", "1.334": "1"}

# No-load losses by kV, then by kVA.
no_load_kvarh:
  22: {250: "145", 400: "183", 630: "230", 1000: "289", 1600: "365", 2500: "989", 4000: "1339", 6300: "1918",
       10000: "2739", 16000: "4140", 25000: "6088", 40000: "7914"}
  35: {250: "160", 400: "207", 630: "249", 1000: "320", 1600: "404", 2500: "989", 4000: "1339", 6300: "1918",
       10000: "2739", 16000: "4140", 25000: "6088", 40000: "7914"}
  110: {10000: "2739", 16000: "4140", 25000: "5707", 40000: "7914", 63000: "11505"}

changes:
  - source: 10/2023
    first_month: 2024-01
    set:
      second_hand: [10/2023]
      general:
        prices:
          renewables_input: {values: {all: "115880.79"}}
  - source: data centre amendment
    first_month: 2024-07
    set:
      second_hand: [10/2023, data centre amendment]
      general:
        prices:
          data_centre: {clause: "amendment, text not held", values: {all: "5.10"}}
