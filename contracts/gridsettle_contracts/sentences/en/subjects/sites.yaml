# readers/sites/from_table.py
use_key_sites: Use a key of sites.yaml, or start the heading with `note` to keep it.
holds_cell_formatted: '{heading} holds {text}, as a cell formatted in % does'
enter_plain: Enter 4 % as a plain 4.
unknown_column: unknown column {heading}
column_needs_month: the column {name} needs its month, as in `{name} 2026-03`
column_takes_no: the column {name} takes no month
breaker_not_phases: 'breaker: {text} is not phases and amperes'
write_x: Write it as 3x25.
both_plain_value: '{key} has both a plain value and one for a month'
give_each_them: Give each of them its month.
here_but_elsewhere: '{key} is {value} here, but {held} elsewhere for the same site'
leave_one_two: Leave one of the two cells empty.

# readers/sites/from_yaml.py
row: '{file}, row {row}'
unknown_key: unknown key {key}
expected_operators_such: 'expected operators such as {{cez: {{ean: "…"}}}}'
also_same_version: '{name} is also in {place}, at the same version but with other content'
put_r_end: put -r2 at the end of the newer file's name
give_newer_one: give the newer one a higher version
remove_one: Remove one, or {remedy}.
