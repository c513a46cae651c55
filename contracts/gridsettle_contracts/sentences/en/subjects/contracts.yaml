# ean.py
excel_damaged_ean: 'Excel damaged the EAN {text}: it keeps 15 digits of a number; enter it again as text'
not_ean_digits: '{text!r} is not an EAN of {lengths} digits'
ean_wrong_check: the EAN {text} has a wrong check digit; look for a mistyped digit

# month_ranges.py
range_months_names: a range has 1 to {limit} months, and names the earlier one first

# months.py
not_month_from: '{text!r} is not a month from 1970 to 2199; write it as 2026-03'

# values.py
number_too_large: the number is too large or has too many digits
year_not_from: the year is not from 1971 to 2198
not_start_quarter: '{start} is not the start of a quarter-hour'

# yaml_text.py
nested_deeper_than: nested deeper than the limit of {limit} levels
tag_not_supported: the tag {tag} is not supported
put_text_quotes: Put the text in quotes.
names_nothing_complete: '*{anchor} names nothing that is complete above it'
aliases_stand_more: aliases stand for more than the limit of {limit:,} values
takes_map_list: << takes a map or a list of maps
key_must_plain: a key must be plain text
key_already_row: the key {value!r} is already in row {row}
keep_one_two: Keep one of the two, or start a new entry with `- `.
longer_than_limit: longer than the limit of {limit:,} characters
not_valid_yaml: 'not valid YAML: {cause}'
holds_several_yaml: holds several YAML documents
remove_between_them: Remove the `---` between them.
indent_spaces_not: Indent with spaces, not tabs.
check_indentation_quote: 'Check the indentation, and quote text that holds `: `.'
not_valid_yaml_2: 'not valid YAML: {problem}'
