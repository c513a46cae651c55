# What a regional distributor pays for transmission, by (1.5). The energy is invented.
month: 2018-01
regional:
  operator: eond        # or ppd, gasnet
  energy_mwh: 450000
