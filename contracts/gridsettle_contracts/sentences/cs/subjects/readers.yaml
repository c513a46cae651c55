# readers/folder.py
warning: 'Upozornění: {problem}'
no_sites_yaml: neobsahuje sites.yaml ani tabulku míst se sloupci ean a operator
gridsettle_init_writes: První soubor vytvoří příkaz `gridsettle init`, s volbou --xlsx jako tabulku.
expected_sites_list: očekává se `sites:` a pod tím seznam položek
operator: provozovatel {operator_id}
site: místo {ean}

# readers/listing.py
not_folder: není složka
there_no_such: taková složka neexistuje
cannot_read: 'nelze přečíst: {cause}'
gridsettle_own_output: '{name}/: vlastní výstup programu gridsettle, proto se nečte.'
hidden_not_read: '{name}: skrytý soubor, proto se nečte.'
gridsettle_own_output_not: '{name}: vlastní výstup programu gridsettle, proto se nečte.'
not_plain_file: '{name}: není běžný soubor, proto se nečte.'
more_than_limit: přesahuje limit {limit:,} souborů

# readers/recognition.py
holds_no_metered: neobsahuje naměřený průběh a ceny za distribuci na sdílení nezávisejí
not_read_figures: nečte se, protože čísla mohou být spotřeby za jednotlivé měsíce. Jde-li o stavy elektroměrů,
  nadepište je `Stav 3/2026`.
not_read_layout: '{file}: nečte se, jak určuje jeho rozvržení.'
not_read: '{file}: nečte se, protože {only_sharing}.'
not_chosen_sheet: '{file}: není to zvolený list.'
no_sheet_anything: nemá neprázdný list {wanted}, jen {names}
table_sites_needs: tabulka míst potřebuje sloupce ean a operator
gridsettle_own_output_not_read: '{file}: vlastní výstup programu gridsettle, proto se nečte.'
not_recognised_not: '{file}: nerozpoznán, proto se nečte.'
not_read_holds: '{file}: nečte se, protože neobsahuje místa ani aktivace a část 23 naměřená data nepotřebuje.'
saved_flags: uložené volby
not_recognised: nerozpoznán, proto se nečte
