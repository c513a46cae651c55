# The structure is enacted (decree 408/2015 as amended by 132/2026). The binding prices are not at hand.
# A clause that starts with 2027 marks a second-hand figure from the regulator's indicative prices of May 2026,
# whose day of issue is not known. One that starts with 13/2025 marks a price or rule carried over from 2026.
# The rows of uced and sv are from a port of the regulator's draft calculator.
id: "2027 indicative"
title: Indicative prices for 2027, known second-hand
issued: 2026-05-31
first_month: 2027-01
last_month: 2027-12
binding: false

general:
  prices:
    system_services: {clause: "13/2025 3.1.1", values: {all: "164.24"}}
    island_system_services: {clause: "13/2025 3.1.2", values: {all: "821.20"}}
    renewables_input: {clause: "13/2025 5.1.1", values: {all: "0"}}
    renewables_breaker: {clause: "13/2025 5.1.2", values: {all: "0"}}
    renewables_cap: {clause: "13/2025 5.3", values: {all: "495"}}  # act 165/2012 § 28a
    imbalance_settlement: {clause: "13/2025 6.2.1.1", values: {all: "1.61"}}
    support_administration: {clause: "13/2025 6.2.1.2", values: {all: "1.38"}}
    data_centre: {clause: "13/2025 6.2.2", values: {all: "5.88"}}
    regulator_fee: {clause: "13/2025 6.2.3", values: {all: "4.00"}}  # regulation 392/2015
    max_loss_percent:
      clause: "13/2025 4.7.2"
      values:
        VVN: "2"
        VN: "4"
  rules:
    exempt_energy: {clause: "13/2025 3.2"}
    foreign_fed_island: {clause: "13/2025 3.3"}
    renewables_by_input: {clause: "13/2025 5.1"}
    non_network: {clause: "13/2025 6.2"}
    fees_by_supplier: {clause: "13/2025 5.4"}
    returned_energy: {clause: "13/2025 3.2"}
    part24: {clause: "13/2025 Part 24"}
    demand_tariffs: {clause: "2027 tariffs"}
    balancing: {clause: "2027 peak"}
    storage_discount: {clause: "2027 storage"}
    priced_input_overrun: {clause: "2027 input overrun"}

transmission:
  prices:
    input_t1: {clause: "2027 T1", values: {all: "95450"}}
    peak_t1: {clause: "2027 T1", values: {all: "9545"}}
    input_t2: {clause: "2027 T2", values: {all: "11417"}}
    peak_t2: {clause: "2027 T2", values: {all: "114173"}}
    input_overrun: {clause: "2027 input overrun", values: {all: "382"}}
    single_part: {clause: "2027 single-part", values: {all: "2793.55"}}
    storage_share_from: {clause: "2027 storage", values: {all: "0.60"}}
    storage_share_full: {clause: "2027 storage", values: {all: "0.70"}}
    output_overrun: {clause: "13/2025 2.14", values: {all: "521"}}
    capacity_fixed:
      clause: "13/2025 2.1"
      values:
        cez to ceps: "566743129"
        egd to ceps: "211711107"
        pre to ceps: "61294621"
        uced to ceps: "1417129"
    # network_use is not known, so a two-part site under ceps is refused.
  rules:
    output_overrun: {clause: "13/2025 2.14"}

distribution:
  prices:
    input_t1:
      clause: "2027 T1"
      values:
        cez VVN: "96862"
        cez VN: "190133"
        egd VVN: "87770"
        egd VN: "181386"
        pre VVN: "109073"
        pre VN: "196298"
        uced VN: "255864"
        sv VN: "178312"
    peak_t1:
      clause: "2027 T1"
      values:
        cez VVN: "9686"
        cez VN: "19013"
        egd VVN: "8777"
        egd VN: "18139"
        pre VVN: "10907"
        pre VN: "19630"
        uced VN: "25586"
        sv VN: "17831"
    input_t2:
      clause: "2027 T2"
      values:
        cez VVN: "11586"
        cez VN: "22743"
        egd VVN: "10499"
        egd VN: "21697"
        pre VVN: "13047"
        pre VN: "23480"
        uced VN: "30605"
        sv VN: "21329"
    peak_t2:
      clause: "2027 T2"
      values:
        cez VVN: "115862"
        cez VN: "227429"
        egd VVN: "104987"
        egd VN: "216967"
        pre VVN: "130470"
        pre VN: "234804"
        uced VN: "306054"
        sv VN: "213290"
    input_overrun:
      clause: "2027 input overrun"
      values:
        cez VVN: "387"
        cez VN: "761"
        egd VVN: "351"
        egd VN: "726"
        pre VVN: "436"
        pre VN: "785"
        # Those of uced and sv are not known, so a site of theirs that overruns is refused.
    network_use:
      clause: "2027 network use"
      values:
        cez VVN: "70.26"
        cez VN: "106.66"
        egd VVN: "64.80"
        egd VN: "97.96"
        pre VVN: "63.54"
        pre VN: "84.62"
        uced VN: "98.04"
        sv VN: "123.73"
    single_part:
      clause: "2027 single-part"
      values:
        cez VVN: "2845.96"
        cez VN: "5555.18"
        egd VVN: "2579.98"
        egd VN: "5295.85"
        pre VVN: "3189.21"
        pre VN: "5709.80"
        uced VN: "7430.16"
        sv VN: "5233.52"
    storage_share_from: {clause: "2027 storage", values: {all: "0.60"}}
    storage_share_full:
      clause: "2027 storage"
      values:
        VVN: "0.70"
        VN: "0.75"
    output_overrun:
      clause: "13/2025 4.38"
      values:
        VVN: "521"
        VN: "1108"
        NN: "1131"
    capacity_fixed:
      clause: "13/2025 4.46"
      values:
        egd to cez: "24073723"
        pre to cez: "72544136"
    regional_network_use: {clause: "13/2025 4.47", values: {all: "59.41"}}
    power_factor_capacity:  # 2026's monthly price, since nothing annual is booked
      clause: "13/2025 4.59"
      values:
        cez VVN: "131036"
        cez VN: "281823"
        egd VVN: "122223"
        egd VN: "254260"
        pre VVN: "143087"
        pre VN: "299351"
        uced VN: "295680"
        sv VN: "235013"
    power_factor_energy:
      clause: "13/2025 4.59"
      values:
        cez: "2504.37"
        egd: "2503.33"
        pre: "2559.54"
        uced: "2439.78"
        sv: "2439.78"
    reactive_supply: {clause: "13/2025 4.60", values: {all: "440"}}
  rules:
    lds_prices: {clause: "13/2025 4.3"}
    transformation_surcharge: {clause: "13/2025 4.4", value: "2"}
    loss_surcharge: {clause: "13/2025 4.5"}
    backup_follows_main: {clause: "13/2025 4.16.3"}
    lds_balancing: {clause: "13/2025 4.32"}
    output_overrun: {clause: "13/2025 4.38"}
    small_output_w: {clause: "13/2025 4.38.3", value: "300"}
    small_output_kwh: {clause: "13/2025 4.38.3", value: "30"}
    capacity_by_supplier: {clause: "13/2025 4.49"}
    quality_prices: {clause: "13/2025 4.51"}
    power_factor: {clause: "13/2025 4.59", roles: [customer, producer_2, storage, lds]}
    reactive_supply: {clause: "13/2025 4.60", roles: [customer, producer_2, storage, lds]}

# (13/2025 4.58) The surcharge by the lowest tg φ of its band.
power_factor_bands: {"0.329": "0.0285", "0.485": "0.1238", "0.751": "0.2807", "1.021": "0.4858", "1.334": "1"}

# (13/2025 4.57) By kV, then by kVA.
no_load_kvarh:
  22: {250: "145", 400: "183", 630: "230", 1000: "289", 1600: "365", 2500: "989", 4000: "1339", 6300: "1918",
       10000: "2739", 16000: "4140", 25000: "6088", 40000: "7914"}
  35: {250: "160", 400: "207", 630: "249", 1000: "320", 1600: "404", 2500: "989", 4000: "1339", 6300: "1918",
       10000: "2739", 16000: "4140", 25000: "6088", 40000: "7914"}
  110: {10000: "2739", 16000: "4140", 25000: "5707", 40000: "7914", 63000: "11505"}

cautions:
  renewables: The zero of 2026 is carried over; the rate for 2027 is not known.
  backup: The rules of 2027 for backup lines are not at hand, so the backup was billed like a main line.
  first_category: The rules of 2027 for first-category producers are not at hand, so the site was billed like any other.
  systems: The rules of 2027 between systems are not at hand, so the site pays T1 or T2 like any other.
