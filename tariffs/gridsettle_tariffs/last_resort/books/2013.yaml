# The electricity supplier of last resort.
id: "5/2012"
title: ERÚ price decision 5/2012, point (7) and annex 2
issued: 2012-11-30
first_month: "2013-01"
last_month: "2013-12"

# (7.1) sets no figure: the supplier's price follows from its allowed costs.
method: allowed_costs
