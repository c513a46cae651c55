# A shipper at a border point, priced by (1.1). Its figures are invented.
month: 2018-01
name: Shipper
border:
  point: waidhaus
  direction: entry      # an exit also needs daily_mwh, ncg_eur_per_mwh and czk_per_eur
  bookings:             # terms: yearly, quarterly, monthly, daily, within_day
    - {term: yearly, capacity_mwh: 5000}
    - {term: quarterly, capacity_mwh: 1000, premium_czk: 12.50}
    - term: daily
      first_day: 2018-01-15
      capacity_mwh: 800
      interruptible: true
      curtailments:
        - {day: 2018-01-15, nominated_mwh: 800, allowed_mwh: 560}
