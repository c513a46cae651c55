# A gas plant's entry into a distribution system, priced by (3.12). Its figures are invented.
month: 2018-01
name: Biomethane plant
production:
  capacity_m3: 24000
  peak_m3: 23100
