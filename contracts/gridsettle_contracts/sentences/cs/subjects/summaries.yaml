# readers/summaries/cells.py
passed_over_titles: 'vynecháno jako nadpisy nebo součty: {rows}'
not_read: 'nenačteno: {listed}'
part_needs_column: část {part} potřebuje sloupec, jehož záhlaví začíná {start}…
more_rows_than: má více řádků, než má měsíc čtvrthodin
two_columns: '{ean} má dva sloupce'
column: 'sloupec {index}: {error}'
decree_asks_kw: cenový výměr požaduje kW, ne {unit}
system_ean: 'EAN soustavy: {error}'
names_system_after: uvádí po soustavě {first} ještě soustavu {second}; výkaz patří jen jedné
ask_sender_corrected: Požádejte odesílatele o opravený výkaz.
summed_booking_but: souhrnná rezervovaná kapacita je {stated}, ale součet za jednotlivá místa je {kw}
  kW
total_kw_but: celkem je uvedeno {kw} kW, ale součet sloupců je {sum_kw} kW

# readers/summaries/files.py
not_part: není výkaz podle části 23 ani 24
received_part_revision: přijatý výkaz podle části {part}, {system}, za měsíc {month}, verze {version!s}
site_kw: 'počet míst: {count}, v kW'
quarter_hours_no: čtvrthodiny bez řádku ({absent:,}) se počítají jako nula
every_quarter_hour: každá čtvrthodina má svůj řádek
empty_cells_count: prázdné buňky ({empty_cells:,}) se počítají jako nula
draft_gaps_data: je koncept, v jehož datech chybějí hodnoty
ask_sender_final: Požádejte odesílatele o konečný výkaz.
revision_above_limit: jeho verze přesahuje limit {limit}

# readers/summaries/revisions.py
part: výkaz podle části {part} soustavy {system} za měsíc {month}
give_operator_ean: Uveďte EAN provozovatele pod `operators:` a soubor pojmenujte podle vzoru part23-cez-2026-03.csv.
names_no_system: neuvádí soustavu ani žádné místo, takže není známo, čí je
not_used_another: '{file}: nepoužit, protože jiný soubor je týž výkaz nebo jeho pozdější verze.'

# readers/summaries/times.py
no_rows: žádné řádky
stamps_starts: časy značí začátky, v pásmu {time_zone}
stamps_starts_zone: časy značí začátky, v pásmu uvedeném na každém řádku
stamps_starts_prague: časy značí začátky, v pražském čase
whatever_zone_column: ', bez ohledu na sloupec s pásmem'
stamps_starts_all: časy značí začátky, celý rok v pásmu {zones}
says_cet_summer: uvádí CET i v létě a řádky odpovídají pražskému času i celoročnímu zimnímu času, které
  se liší o hodinu
ask_sender_then: 'Zeptejte se odesílatele a pak souboru v {layouts_file} nastavte `time_zone: Europe/Prague`
  nebo `time_zone: CET`.'
no_rows_month: nemá žádné řádky, takže není znám jeho měsíc
put_name: Uveďte jej v názvu, například 2026-03.
time_comes_twice: tento čas nastává při přechodu na zimní čas dvakrát
needs_cest_cet: Je třeba uvést CEST nebo CET.
not_like_other: '{time} nepatří do měsíce {month} jako ostatní řádky'
also_row: '{time} je také na řádku {seen!s}'
unnamed_system: neuvedená soustava
