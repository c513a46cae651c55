# A CNG filling station, priced by (3.13). Its figures are invented.
month: 2018-01
name: Bus depot
cng:
  operator: gasnet
  network: local        # if it is read monthly; annual_mwh instead if it is read once a year
  energy_mwh: 400
