# A site that is read once a year, priced by its band in (3.1.1). Its figures are invented.
month: 2018-01
name: Bakery
band:
  operator: ppd         # or eond, gasnet, energie_cz, energy_usti, hurta, pqs, quantum, vlcek
  annual_mwh: 245       # recalculated annual consumption, which picks the band
  annual_m3: 23000      # needed above 63 MWh a year
  energy_mwh: 31.5
