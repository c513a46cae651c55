# ean.py
excel_damaged_ean: 'Excel poškodil EAN {text}: z čísla uchová jen 15 číslic; zadejte jej znovu jako text'
not_ean_digits: '{text!r} není EAN o {lengths} číslicích'
ean_wrong_check: EAN {text} má chybnou kontrolní číslici; hledejte překlep

# month_ranges.py
range_months_names: rozsah má 1 až {limit} měsíců a začíná tím dřívějším

# months.py
not_month_from: '{text!r} není měsíc z let 1970 až 2199; zapište jej jako 2026-03'

# values.py
number_too_large: číslo je příliš velké nebo má příliš mnoho číslic
year_not_from: rok neleží mezi lety 1971 a 2198
not_start_quarter: '{start} není začátek čtvrthodiny'

# yaml_text.py
nested_deeper_than: vnoření přesahuje limit {limit} úrovní
tag_not_supported: značka {tag} není podporována
put_text_quotes: Dejte text do uvozovek.
names_nothing_complete: '*{anchor} neodkazuje na nic, co je výše úplně zapsáno'
aliases_stand_more: odkazy zastupují více hodnot, než je limit {limit:,}
takes_map_list: za << patří skupina klíčů nebo seznam takových skupin
key_must_plain: klíč musí být prostý text
key_already_row: klíč {value!r} už je na řádku {row!s}
keep_one_two: Ponechte jen jeden z obou, nebo začněte novou položku znaky `- `.
longer_than_limit: přesahuje limit {limit:,} znaků
not_valid_yaml: 'neplatný YAML: {cause}'
holds_several_yaml: obsahuje více dokumentů YAML
remove_between_them: Odstraňte `---` mezi nimi.
indent_spaces_not: Odsazujte mezerami, ne tabulátory.
check_indentation_quote: 'Zkontrolujte odsazení a text, který obsahuje `: `, dejte do uvozovek.'
not_valid_yaml_2: 'neplatný YAML: {problem}'
