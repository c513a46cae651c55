# A site that is read monthly, priced by (3.1.2). Its figures are invented.
month: 2018-01
name: Brickworks
distribution:
  operator: gasnet      # or eond, ppd, energy_usti, quantum, vlcek
  network: local        # or high_pressure
  capacity_m3: 10000    # booked for each day, open-ended and firm
  peak_m3: 10500        # the highest gas day; or daily_m3: volumes.csv, with the columns day and volume_m3
  energy_mwh: 2650      # the month's gas; or daily_mwh: volumes.csv, with a column energy_mwh
  # bookings:
  #   - {term: monthly, capacity_m3: 2000, interruptible: true}
  #   - {term: sliding, capacity_m3: 1000, first_day: 2018-01-10, last_day: 2018-01-19}
