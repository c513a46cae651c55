# A shipper at a storage point, priced by (1.2). Its figures are invented.
month: 2018-06
name: Shipper
storage:
  point: innogy         # or mnd, moravia, gas_plant; or laa, whose capacity is capacity_m3
  direction: exit       # out of the network, into the store
  bookings:             # terms: monthly, daily, day_ahead, within_day
    - {term: monthly, capacity_mwh: 3000, first_day: 2018-04-01, last_day: 2018-09-30}
    - {term: daily, capacity_mwh: 500, first_day: 2018-06-11, last_day: 2018-06-20}
  energy_mwh: 88000
