name_a_folder: uveďte složku pro doklady, nebo zadejte --dry-run
open_in_excel: ' Je-li soubor otevřen v Excelu, zavřete jej a spusťte příkaz znovu.'

# cli/commands/check.py
warning: 'Upozornění: {warning}'
error_warning: 'Chyby: {count}, upozornění: {other_count}.'
no_problems_found: Nebyly nalezeny žádné chyby.

# cli/commands/init.py
wrote_site_replace: 'Zapsán soubor {path}, počet míst: {sites}. Nahraďte každé {to_fill_in} a pak spusťte
  `gridsettle check`.'

# cli/commands/close.py
give_either_month: Zadejte buď --month, nebo --due.
accept_plan_about: Volby --accept a --plan se týkají jednoho měsíce. Místo --due zadejte --month.
no_month_due: Žádný měsíc na uzávěrku nečeká.
gridsettle_export_same: Soubory zapíše `gridsettle export` se stejnými volbami --folder a --month.

# cli/commands/take_in.py
took_statement_report: '{month}: převzato {statements} vyúčtování, počet výkazů {reports}; nic se neúčtovalo.'
site_now_come: Některá místa ({count}) nyní vycházejí jinak, nebo nebyla nikdy vystavena. Ukáže je `close
  --dry-run`.

# cli/commands/advise.py
give_either_site: Zadejte buď --site EAN, nebo --all.

# cli/commands/audit.py
write_amount: zadejte částku v Kč, například 0.50
