name_a_folder: name a folder for the documents, or give --dry-run
open_in_excel: ' If it is open in Excel, close it, and run the command again.'

# cli/commands/check.py
warning: 'Warning: {warning}'
error_warning: '{count} error(s), {other_count} warning(s).'
no_problems_found: No problems found.

# cli/commands/init.py
wrote_site_replace: Wrote {path} with {sites} site(s). Replace each {to_fill_in}, then run `gridsettle
  check`.

# cli/commands/close.py
give_either_month: Give either --month or --due.
accept_plan_about: --accept and --plan are about one month. Give --month in place of --due.
no_month_due: No month is due.
gridsettle_export_same: '`gridsettle export` with the same --folder and --month writes the files.'

# cli/commands/take_in.py
took_statement_report: '{month}: took in {statements} statement(s) and {reports} report(s), and billed
  nothing.'
site_now_come: '{count} site(s) now come out otherwise or were never issued. `close --dry-run` shows them.'

# cli/commands/advise.py
give_either_site: Give either --site EAN or --all.

# cli/commands/audit.py
write_amount: write an amount in Kč, such as 0.50
