# operations/arguments.py
there_no_such: taková složka neexistuje

# operations/close.py
another_close_kept: Jiná uzávěrka měsíce {month} stále vystavovala dříve. Až skončí, spusťte tuto znovu.
plan: Plán
another_close_keeps: Jiná uzávěrka stále mění podmínky výpočtu měsíce {month}
part: Část {part} soustavy {system}

# operations/due.py
closing: Uzávěrka měsíce {month}

# operations/price_books.py
rates_nn_different: Sazby pro NN jsou z různých let. Porovnejte je volbou --voltage NN.
exists_may_hold: už existuje a může obsahovat vaše úpravy
name_new_file: Uveďte nový soubor, nebo tento smažte.
site_needs_refused: '{text} Místo, které ji potřebuje, se odmítne.'
needs_indicative_set: 'Vyžaduje volbu --indicative. Až budou jeho ceny závazné, nastavte `binding: true`.'
book_changes: 'Toto je ceník pro {first_month}. Mění se od: {later}.'

# operations/results.py
html_xlsx_show: Volby --html a --xlsx zobrazují vyúčtování, ale --part23 žádné nevytváří. Jednu z nich
  vynechte.
html_xlsx_files: html a xlsx jsou soubory. Jejich složku uveďte v out.

# operations/status.py
part_alone: Část {part}

# operations/saved_flags.py
expected_flags_their: 'očekávají se volby s hodnotami, například `lang: cs`'
keys: Lze uvést klíče {keys}.
reading: Čtení
settling: Výpočet

# operations/discretion.py
another_system: (v jiné soustavě)

# operations/invoice.py
redis_lost_data: Redis během čtení měsíce ztratil data

# operations/workspace.py
invoicing: Fakturace za {month}

# operations/close.py
bills_no_site: Žádné místo nemá za {month} provozovatele {system}. Ověřte, že `as` uvádí vaši soustavu.
