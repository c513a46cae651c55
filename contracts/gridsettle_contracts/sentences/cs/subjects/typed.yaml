# typed_input/containers/extent.py
reaches_row_column: sahá až k řádku {last_row:,} a sloupci {width:,}
delete_far_cells: Smažte vzdálené buňky, nebo soubor uložte jako CSV.
cells_columns: '{max_workbook_cells:,} buněk a {max_columns:,} sloupců'
past_limit: '{reach}, což je nad limit {limit}'
past_limit_cells: '{reach}, což je nad limit {max_sparse_cells:,} buněk pro převážně prázdný sešit'
repeats_text_cells: opakuje v buňkách text nad limit {max_repeated_text_bytes} MiB
delete_columns_long: Smažte sloupce s dlouhým textem.
unpacks_more_than: po rozbalení přesahuje limit {max_unpacked_bytes} MiB
save_csv: Uložte jej jako CSV.

# typed_input/containers/xls.py
two_sheets_one: dva listy jsou jeden a týž

# typed_input/dates.py
ambiguous_day_month: '{text} není jednoznačné: první může být den i měsíc'
not_date_such: '{text} není datum, jako je 2026-03-01 nebo 1.3.2026 00:15'
year_not_from: rok {year!s} neleží mezi lety 1971 a 2198
time_day_where: '{text} obsahuje čas, ale patří sem jen datum'
not_month_such: '{text} není měsíc, jako je 2026-03'
comes_twice_clocks: '{text} nastává při přechodu na zimní čas dvakrát; doplňte +02:00 nebo +01:00'
does_not_exist: čas {moment:%d.%m.%Y %H:%M} v pásmu {zone} kvůli přechodu na letní čas neexistuje
not_time_zone: '{text} není časové pásmo, jako je CET, CEST nebo +01:00'

# typed_input/json_files.py
not_valid_json: 'neplatný JSON: {cause}'
download_again: Stáhněte soubor znovu.
not_valid_json_2: 'neplatný JSON: {error}'
object_key_twice: objekt obsahuje tentýž klíč dvakrát

# typed_input/models.py
two_keys_mean: dva klíče znamenají totéž
keep_one_them: Ponechte jen jeden z nich.
still_filled: je třeba ještě vyplnit
take_from_site: Údaj najdete ve smlouvě k místu.
expected: očekává se {described}
given_twice: údaj {name} je uveden dvakrát
keep_one_two: Ponechte jen jeden z obou.
unknown_key: neznámý klíč
yaml_takes_word: YAML čte toto slovo jako ano nebo ne; jde-li o text, dejte jej do uvozovek
not_known_value: '{value} není známá hodnota'
missing: údaj chybí
single_value: jedna hodnota
keys_values: skupina klíčů s hodnotami
map_such: 'přiřazení, například {{2026-03: 50}}'
map: přiřazení hodnot klíčům
list: seznam
expected_list_entries: očekává se `{key}:` se seznamem položek, z nichž každá začíná `- `

# typed_input/numbers.py
ambiguous_may_mark: '{text} není jednoznačné: {mark!r} může oddělovat desetinná místa i tisíce'
formula_no_saved: je vzorec bez uložené hodnoty; přepočítejte soubor v tabulkovém procesoru a tam jej
  uložte
not_number: '{text} není číslo'
not_whole_number: '{text} není celé číslo'

# typed_input/opening.py
cannot_read: 'nelze přečíst: {cause}'
open_spreadsheet_save: Otevřete jej v tabulkovém procesoru a uložte jako .xlsx nebo CSV bez hesla.
neither_csv_nor: není CSV ani čitelný sešit

# typed_input/problems.py
more_problems_than: má více chyb než těchto prvních {limit}
input: vstup
also_row: '{cause} (totéž na ř. {rows})'

# typed_input/tables.py
empty: údaj {column} je prázdný
column: sloupec {number}
not_read: 'nenačteno: {listed}'
passed_over_titles: 'vynecháno jako nadpisy nebo součty: {rows}'
several_sheets_hold: takovou tabulku obsahuje více listů
may_also: Může mít také sloupce {optional}.
no_header_row: žádný řádek záhlaví nemá sloupce {required}
more_than_limit: přesahuje limit {limit:,} řádků
two_columns_headed: dva sloupce mají záhlaví {repeated}
decimal_comma_needs: Číslo s desetinnou čárkou musí být v uvozovkách, nebo musí buňky oddělovat `;`.
give_every_column: Dejte záhlaví každému sloupci. Řádky z jiného souboru musí mít nad sebou záhlaví onoho
  souboru.
more_cells_than: má více buněk než záhlaví

# typed_input/text.py
more: ' a další ({count:,})'
row: ř. {listed}
did_you_mean: Neměli jste na mysli {names}?
known_here: 'Zde lze uvést: {values}.'
neither_true_nor: '{text} neznamená ano ani ne'
excel_probably_damaged: 'Excel nejspíš poškodil EAN {digits}: z čísla uchová jen 15 číslic; zadejte jej
  znovu jako text'

# typed_input/text_files.py
larger_than_limit: přesahuje limit {limit:,} MiB
split: Rozdělte jej.
more_than_limit_columns: přesahuje limit {max_columns:,} sloupců
more_than_limit_rows: přesahuje limit {max_rows:,} řádků
not_made_lines: není členěn na řádky
quote_opens_here: zde začínají uvozovky, které nekončí, nebo je buňka příliš dlouhá

# typed_input/workbooks.py
more_than_limit_sheets: přesahuje limit {max_sheets} listů
cannot_opened_workbook: nelze otevřít jako sešit ({cause})
save_again_xlsx: Uložte jej znovu jako .xlsx bez hesla.
sheet: '{file}, list {name}'

# typed_input/yaml_files.py
no_such_key: Takový klíč sem nepatří; obvyklé klíče ukáže volba --example.
write_number_no: Číslo pište jako 10500.5, bez mezer, čárek a jednotky.
holds_no_keys: neobsahuje žádné klíče s hodnotami
example_prints_input: Vzorový vstup vypíše volba --example.
