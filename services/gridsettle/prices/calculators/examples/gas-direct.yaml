# A customer connected to the transmission system, priced by (1.4). Its figures are invented.
month: 2018-01
name: Glassworks
direct:
  capacity_mwh: 1200    # booked for each day, open-ended and firm
  bookings:             # terms: open_ended, monthly, sliding, daily, day_ahead, within_day
    - {term: monthly, capacity_mwh: 100}
  peak_mwh: 1400        # or daily_mwh: volumes.csv, in place of this and energy_mwh
  energy_mwh: 33000
  hours:                # those that differed from their nomination
    - {start: "2018-01-16T08:00+01:00", nominated_mwh: 50, taken_mwh: 61}
