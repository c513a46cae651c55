# Each rate holds from its day until the next one's. An earlier day is refused, since its law is not at hand.
vat_percent:  # act 235/2004 § 47(1)(a), by the day of the taxable supply
  2024-01-01: "21"
electricity_czk_per_mwh:  # act 261/2007 part 47, by the days on which the energy was supplied
  2024-01-01: "28.30"
