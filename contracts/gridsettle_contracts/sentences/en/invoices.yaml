# Why a document cannot be issued, and what a run of `invoice` points out.
invoice_no_vat_rate: The rate of VAT on {day} is not known. The rates begin on {first}.
invoice_no_tax_rate: The electricity tax on {day} is not known. The rates begin on {first}.
invoice_payer_without_vat_id: The issuer is a VAT payer and has no vat_id. Add it.
invoice_bad_company_id: The company_id {value} of {name} is no valid IČO. Check its digits.
invoice_bad_vat_id: The vat_id {value} of {name} is not valid. Check its digits, and begin it with the country, as in CZ.
invoice_bad_iban: The iban {value} of {name} is not valid. Check its digits.
invoice_bad_bic: The bic {value} of {name} is not valid. Check it, or leave it out.
invoice_customers_changed: >-
  The site's customers or their days are no longer those of the statement {statement}. Close the month again first.
invoice_series_full: The series {series} has no more numbers. Give the issuer another `series`.
invoice_series_of_another: >-
  The series {series} is that of the company {company_id}. Give this issuer a `series` of its own, from 1 to 9.
invoice_before_period_end: The date {day} is before {last_day}, the last day that is billed. Give a later --date.
invoice_before_original: The date {day} is before {of}, when the invoice {number} was issued. Give a later --date.
invoice_too_old: The invoice {number} of {of} is too old to be corrected (VAT act § 42(8)).
invoice_too_large: The site's documents are too large for one record of the ledger. List it as several sites.
invoice_no_issuer: >-
  No issuer is known. Add `issuer`, with its name, address, company_id and iban, to gridsettle.yaml in the folder or to
  the file that GRIDSETTLE_OPTIONS names.
invoice_nothing_issued: No statement of {month} is issued, and only an issued one is invoiced. Close the month first.
invoice_no_customers: No site has a customer in {month}. Add `customers` to the sites, and close the month again.
invoice_several_systems: "Customers are billed by several systems: {systems}. Name the issuer's own with --as."
invoice_not_issued: It has no issued statement of {month}. `status` says why.
invoice_month_locked: The month {month} is locked, so it gets no new document. Unlock it first.
invoice_site_held: The site is on hold, so it gets no new document. Release it first.
invoice_entry_changed: The site's entry has changed since its statement was issued. Close the month again first.
invoice_input_changed: >-
  The input of these sites has changed since the close, and only what was issued is invoiced: {sites}. Close the month
  again, and then invoice it.
invoice_shared_folder: >-
  {out} holds other documents too, and its invoices.csv now lists only those of {month}. Give each month its own folder.
invoice_far_ahead: The date {day} is more than three months ahead. Check the year in --date.
invoice_overtaken: Another run of invoice kept taking the next numbers. Run it again once that one has ended.
invoice_of_another_ledger: >-
  it holds documents of the series {series} with numbers that this ledger has not given, and would give again. Use the
  ledger that issued them, or give the issuer another `series`.
invoice_without_customer: "{amount} Kč is invoiced to nobody, for days on which these sites have no customer: {sites}."
invoice_lacks_phone: A bill at NN must name a line for faults (207/2021 § 8(2)). Give the issuer a phone.
invoice_lacks_premises: A bill at NN must have the supply point's address (207/2021 § 8(3)). Give the issuer its premises.
invoice_lacks_energy_mix: A bill for supply must show its sources (207/2021 § 6(4), § 9(5)). Give the issuer an energy_mix.
invoice_shared_id: Two different customers of this month go by {customer}. Give each an id of their own, and close the
  month again.
invoice_passed_by: "These sites have a customer and get no invoice, since they have no voltage or their operator is not
  {system}: {sites}."
invoice_no_customers_of: No site that {system} bills has a customer in {month}. See that `as` names your own system, or add
  `customers` to its sites and close the month again.
invoice_outstanding: "What was issued for these sites is not invoiced yet: {sites}. Run `gridsettle invoice`."
invoice_plan_stale: The plan {plan} is not what this run would issue, so it issued nothing. The input, the date, the flags
  or the ledger have changed since. Run it with --dry-run again, and check the new plan.
invoice_plan_overtaken: Its documents changed while the plan was being issued. Run it with --dry-run again.
invoice_supply_changed: >-
  The price of supply is no longer the one that was invoiced, which would give notes for {total:,.2f} Kč. If the new price is
  for later months, give it its first month. If the notes are right, check them with --dry-run and issue them with --plan.
invoice_repriced: "These notes change the price of supply of a month that is invoiced, and only --plan issues them: {numbers}."
