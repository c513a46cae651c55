# readers/registers/headings.py
headings_first_days: v záhlaví jsou první dny měsíců, což ale Excel udělá i z měsíce zapsaného jako 3/2026
head_each_column: Každý sloupec nadepište dnem, na jehož konci stav platil, například 31.3.2026 nebo `Stav
  1.4.2026`.
dates_first_days: ve sloupci {heading} jsou jen první dny měsíců, což ale Excel udělá i z měsíce zapsaného
  jako 3/2026
say_they_are_days: U každého stavu uveďte den, na jehož konci platil, například 31.3.2026. Pokud se elektroměry
  opravdu odečítaly prvního, nadepište sloupec `Den odečtu` nebo `day`.

# readers/registers/states.py
if_file_whole: Je-li soubor úplný, zakončete řádek prázdnými buňkami jako řádek nad ním.
last_row_ends: poslední řádek končí před sloupcem {cut_off}, takže soubor může být neúplný
register_state_meter: '{file}: stavy elektroměrů: {count:,}, elektroměry: {other_count:,}.'
no_state: '{file}: stav chybí, {rows}.'
not_same_row: údaj {name} se liší od řádku {number!s} téhož elektroměru
state_differs_from: stav elektroměru {meter} ke dni {day} se liší od stavu v souboru {file} na řádku {row!s}
remove_one_give: Jeden odstraňte, dejte správnému vyšší verzi, nebo při výměně elektroměru uveďte obě
  výrobní čísla.
add_site_nn: Přidejte jej jako místo s vedením NN, nebo pod `meters` takového vedení.
meter_no_nn: elektroměr {meter} není na žádném vedení NN, takže se jeho stavy nepoužijí

# readers/registers/states.py
tariff_neither_vt: 'tarif: {tariff} není VT ani NT'

# readers/registers/headings.py
column_may_count: sloupec {heading} by se nenačetl, a přitom může obsahovat to, co patří do sloupce `{name}`
head_it_so: Pokud ano, dejte mu toto záhlaví. Pokud ne, začněte jeho záhlaví slovem `poznámka`.
