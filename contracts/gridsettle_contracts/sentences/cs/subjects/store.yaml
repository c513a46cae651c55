# store/folder_ledger.py
record_not_written: záznam {position!s} se od zápisu změnil

# store/basis.py
input_missing_not: vstup {digest} chybí, nebo se od zápisu změnil

# store/archive_files.py
archive_not_one: Archiv {path} není ten, který je zapsán v knize. Obnovte jej.
archive_cannot_read: 'Archiv {path} nelze přečíst: {cause}. Obnovte jej.'
archive_format_release: Archiv {path} má formát {found} a toto vydání čte nejvýše {archive_format}. Aktualizujte
  gridsettle.
archived_set_gridsettle: Měsíc {month} je archivován. Nastavte GRIDSETTLE_ARCHIVE na složku se souborem
  {file}.
