# readers/sites/from_table.py
use_key_sites: Použijte klíč ze sites.yaml, nebo záhlaví začněte slovem `note`, chcete-li sloupec ponechat.
holds_cell_formatted: sloupec {heading} obsahuje {text}, jako buňka s formátem %
enter_plain: 4 % zadejte prostě jako 4.
unknown_column: neznámý sloupec {heading}
column_needs_month: u sloupce {name} chybí měsíc, například `{name} 2026-03`
column_takes_no: u sloupce {name} se měsíc neuvádí
breaker_not_phases: 'jistič: {text} není počet fází a ampérů'
write_x: Zapište jej jako 3x25.
both_plain_value: údaj {key} má hodnotu bez měsíce i hodnotu pro určitý měsíc
give_each_them: Uveďte měsíc u každé z nich.
here_but_elsewhere: údaj {key} je zde {value}, ale jinde je u téhož místa {held}
leave_one_two: Jednu z obou buněk nechte prázdnou.

# readers/sites/from_yaml.py
row: '{file}, řádek {row!s}'
unknown_key: neznámý klíč {key}
expected_operators_such: 'očekávají se provozovatelé, například {{cez: {{ean: "…"}}}}'
also_same_version: '{name} je také zde: {place}, ve stejné verzi, ale s jiným obsahem'
put_r_end: na konec názvu novějšího souboru doplňte -r2
give_newer_one: dejte novějšímu vyšší verzi
remove_one: Jeden odstraňte, nebo {remedy}.
