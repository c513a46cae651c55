# readers/meters/choosing.py
save_commas_tabs: 'Uložte jej s buňkami oddělenými `;`, čárkami nebo tabulátory, nebo mu v {layouts_file}
  nastavte `ignore: true`.'
looks_like_meter: vypadá jako naměřená data, ale řádky nejsou rozděleny na buňky
whether_stamps_starts: zda časy značí začátky, nebo konce čtvrthodin, se určilo podle prvního a posledního
  z nich
headings_give_another: záhlaví uvádějí jinou jednotku než --unit {name}
overrule_them_state: Má-li platit jiná než v záhlaví, uveďte jednotku tohoto souboru v {layouts_file}.
read_against_headings: načteno v {name}, navzdory záhlaví
holds_no_eans: sloupec {heading} neobsahuje kódy EAN a nečte se
name_titles_several: 'v názvu a nadpisech je více kódů EAN: {found}'
say_which_meter: Který z nich patří místu připojení, určete klíčem `meter:` v {layouts_file}.
put_ean_file: Dejte EAN do názvu souboru, zadejte --meter EAN, nebo pro {name} doplňte `meter:` v {layouts_file}.
does_not_name: neuvádí EAN místa připojení ({name})

# readers/meters/columns.py
columns_both: sloupce {found} a {other} jsou oba {keys}
keep_one_them: Ponechte jen jeden z nich.

# readers/meters/conventions.py
say_which_stamps: Určete to volbou --stamps start nebo --stamps end, případně klíčem `stamps:` v {layouts_file}.
export_minute_profile: Vyexportujte čtvrthodinový průběh.
stamps_from_may: časy od {first} do {last} mohou značit začátky i konce čtvrthodin
one_value_minute: jednu hodnotu za minutu
one_value_minutes: jednu hodnotu za {minutes} min
but_prices_charged: obsahuje {pace}, ale ceny se účtují ze středního výkonu každé čtvrthodiny
hourly_values: hodinové hodnoty
one_value_minutes_2: jednu hodnotu za {step} min
which_cannot_give: obsahuje {pace}, z čehož nelze určit čtvrthodinové maximum

# readers/meters/formats/activation_document.py
scheduled_order: plánovaný pokyn
direct_order: přímý pokyn
response: odpověď
activation_document_which: je aktivační dokument, který říká, co bylo objednáno, ale podle bodu (4.31)
  se odečítá jen to, co vyhodnotil provozovatel přenosové soustavy
put_tso_part: Nahraďte jej výkazem podle části 23 od provozovatele přenosové soustavy. Do té doby získáte
  odhad příkazem `gridsettle convert SOUBOR --meter EAN`.
larger_than_limit: přesahuje limit {limit} MiB
doctype_entities_which: obsahuje DOCTYPE nebo entity, které aktivační dokument nikdy nepotřebuje
not_well_formed: 'není správně utvořené XML: {error}'
not_activation_document: není aktivační dokument podle IEC 62325-451-7 ve verzi 6.0 až 6.4
deactivation_which_does: je deaktivace (A36), která neříká, co bylo dodáno před ní
bid_two_values: nabídka {bid!r} má od {time} dvě hodnoty
covers_more_than: přesahuje limit {limit:,} čtvrthodin
quarter_hour_power: výkon ve čtvrthodině přesahuje limit {limit:,} MW
activation_document_quarter: '{file}: aktivační dokument, {kind}; počet čtvrthodin: {count}, zrušených
  nebo nedostupných nabídek: {passed}. Řádky jsou označeny jako odhad (`estimated`), protože podle bodu
  (4.31) se odečítá jen to, co vyhodnotil provozovatel přenosové soustavy: vyúčtování, které sníží, čeká
  na posouzení. Pokyn a odpověď na něj jsou jedna aktivace, proto převeďte jen jedno z nich.'
several_units_none: obsahuje více jednotek ({named}) a žádná není {meter}; nahraďte kód každé jednotky
  jejím kódem EAN
not_every_unit: ne každá jednotka v něm je EAN ({named}); EAN jediné jednotky zadejte volbou --meter
resolution_not_duration: rozlišení {resolution!r} není doba, jako je PT15M
position_lies_outside: pozice {position!r} leží mimo své období
quantity_not_number: množství {quantity!r} není nezáporné číslo
period_point_do: 'body o délce {resolution} (počet: {count}) nevyplňují celé období'
not_time_such: '{text!r} není čas, jako je 2026-03-10T09:00Z'
lacks_element: v prvku {element} chybí {name}
not_one: '{name} je {code!r}, ale má být jedno z: {known}'

# readers/meters/formats/cez.py
cez_export: export ČEZ Distribuce
names_no_unit: záhlaví {heading} neuvádí jednotku a čtvrthodinové hodnoty portálu jsou v kW

# readers/meters/formats/cez_json.py
object: '{file}, objekt {n}'
far_more_columns: má mnohem více sloupců, než řádky vyplňují
export_csv: Vyexportujte jej jako CSV.
no_column_such: nemá sloupec jako +A s jednotkou, jen {named}
size_but_rows: uvádí velikost {size}, ale počet řádků je {count}
expected_list_objects: '{key}: očekává se seznam objektů'
download_again: Stáhněte soubor znovu.

# readers/meters/formats/edc.py
edc_sharing_export: export sdílení z EDC
holds_shared_energy: obsahuje sdílenou elektřinu nebo zbytek po sdílení, ale ceny za distribuci se účtují
  z naměřených hodnot
export_data_columns: 'Vyexportujte data se sloupci IN- a tento soubor odstraňte, nebo mu v {layouts_file}
  nastavte `ignore: true`.'

# readers/meters/formats/egd.py
egd_export: export EG.D
no_plain_twin: sloupec {headings} nemá nepřepočtený protějšek a může zahrnovat ztráty

# readers/meters/formats/egd_api.py
egd_api: odpověď API EG.D
object_2: '{file}, objekt {number}'
expected_eg_d: očekává se odpověď EG.D s údaji ean/eic, profile, units a seznamem data
profile_object_about: profil {profile} objektu {number} se týká sdílení a nečte se
unknown_profile: neznámý profil {profile}
ask: Vyžádejte si {profiles}.
not_read_may: '{cause} se nečte, a přitom může jít o výkon'
units_not_unit: 'units: {units} není jednotka, jako je kW nebo kWh'
ean_eic: 'ean/eic: {error}'
expected_item_data: očekává se položka seznamu data s údaji timestamp a value
total_but_items: uvádí celkem {total}, ale počet položek je {count}
exactly_items_may: 'má přesně {page_items:,} položek, takže může jít o jednu z více stránek: vyžádejte
  si další'
profile: '{name}, profil {profile}'

# readers/meters/formats/mapped.py
several_columns_headed: více sloupců má záhlaví {name}
name_column_number: Určete sloupec jeho číslem.
not_clear_which: není jasné, ve kterém sloupci jsou časy
name_time_column: Určete jej volbou --time-column.
unit_not_known: jednotka sloupce {name} není známa
state_unit_kw: Určete ji volbou --unit kW nebo --unit kWh.
mapped_table: tabulka podle zadaného rozvržení
table_one_quantity: tabulka jedné veličiny, považované za odběr
no_column: nemá sloupec {absent}
looks_like_meter_data: vypadá jako naměřená data, ale rozvržení není známo
check_complete_mapping: "Zkontrolujte a doplňte toto rozvržení a uložte je vedle souboru jako {layouts_file}, nebo jeho klíče zadejte jako volby (nejde-li o naměřená data, stačí `ignore: true`):\nlayouts:\n  - {mapping}"

# readers/meters/formats/own.py
activations_need_column: aktivace potřebují sloupec `direction` s hodnotou down nebo up
gridsettle_readings: naměřená data ve formátu gridsettle
need_column_start: '{name} potřebují sloupec `start`'
delivered_kw_no: '`delivered_kw`, a žádná naměřená data'
import_kw_import: '`import_kw` nebo `import_kwh`'
need_column: '{name} potřebují sloupec {wanted}'
kvar_kvarh: _kvar nebo _kvarh
kw_kwh: _kw nebo _kwh
column_does_not: sloupec {heading} nemá právě jednu vhodnou jednotku
end: Zakončete jeho záhlaví na {units}.
columns_both_hold: sloupce {index} a {other} obsahují oba veličinu {channel}
keep_one_choose: Ponechte jen jeden, nebo jeden vyberte volbou --import-column či obdobnou.
unknown_column: neznámý sloupec {heading}
did_you_mean: Neměli jste na mysli {close}?

# readers/meters/formats/pre.py
predistribuce_export: export PREdistribuce

# readers/meters/labels.py
ean_empty: EAN je prázdný
not_from: '{text} není v rozmezí 0 až {limit}'
neither_measured_nor: '{text} není measured (naměřeno) ani estimated (odhad)'
neither_down_nor: '{text} není down (záporný směr) ani up (kladný směr)'

# readers/meters/layouts.py
not_time_zone: '{name} není časové pásmo, jako je Europe/Prague, UTC nebo +01:00'
not_format_such: '{date_format} není formát, jako je DD/MM/YYYY nebo %d/%m/%Y %H:%M'
layout_does_not: rozvržení neuvádí, pro které soubory platí
add_files_csv: 'Doplňte files: "*.csv".'

# readers/meters/losses.py
every_value_multiple: každá hodnota místa {ean} je násobkem {factor}, takže už může zahrnovat ztráty
if_portal_added: Pokud je přičetl portál, odstraňte loss_percent, jinak se započtou dvakrát.

# readers/meters/merging.py
values_disagree_more: hodnoty si odporují i v dalších průbězích ({more:,})
channel_of_meter: '{channel} místa {meter} v čase {time}'
remove_wrong_one: Odstraňte chybnou hodnotu, nebo dejte opravě vyšší verzi.
conflict_two_values: 'rozpor: {what} má dvě hodnoty'
one_four_times: Jedna je čtyřnásobkem druhé, jako by byly zaměněny kWh a kW. {remedy}
all_month_disagree: ; v tomto měsíci si celkem odporuje {counted}
conflict_here_but: 'rozpor: {what} je zde {kw} {unit}, ale v souboru {file} na řádku {row!s} je {other_kw}
  {unit}{more}'

# readers/meters/odd_rows.py
fill_stamps_if: Doplňte časy. Nejde-li o naměřenou hodnotu, smažte ji, nebo její řádek označte `Celkem`.
values_go_row: hodnoty pokračují až k řádku {strays!s}, ale časy končí nad tímto řádkem
value_but_no: obsahuje hodnotu bez času a nečte se
more_than_limit: přesahuje limit {limit:,} řádků, které nejsou naměřenými hodnotami
value_but_no_stamp: obsahuje hodnotu bez času
looks_like_whole: '{first} vypadá jako celý řádek v jedné buňce'
use_one_separator: Použijte v celém souboru jeden oddělovač.
column: sloupec {index}
state_decimal_point: Určete to volbou --decimal point (tečka) nebo --decimal comma (čárka).

# readers/meters/packing.py
more_than_limit_meter: přesahuje limit {limit:,} měsíčních průběhů
split: Rozdělte jej.

# readers/meters/plausibility.py
spike_kw_where: ojedinělá špička {kw} kW, přičemž 99 % hodnot nepřesahuje {other_kw}
values_look_like: 'hodnoty vypadají jako {likely}, ačkoli je uvedeno {claimed}: maximum je {kw} kW
  proti {contracted_kw} kW ve smlouvě, a bylo by {other_kw} kW'
peak_kw_over: maximum {kw} kW je více než {mw_factor}krát vyšší než {contracted_kw} kW ve smlouvě

# readers/meters/quarter_hours.py
state_date_format: Určete to volbou --date-format DD/MM/YYYY nebo MM/DD/YYYY.
if_file_keeps: 'Pokud soubor používá celý rok stejný čas, uveďte to: --time-zone +01:00.'
cannot_read_like: '{stamp_text} nelze přečíst stejně jako časy výše'
state_date_format_2: Uveďte --date-format.
not_quarter_hour: '{text} nepřipadá na celou čtvrthodinu'
stamp_empty: čas je prázdný
does_not_fit: '{text} neodpovídá formátu {date_format}'

# readers/meters/reading.py
stamp_of_to: '{time} až {end}'
more: ' a další ({count:,})'
name_for_meters: '{name}, pro {meters}'
in_name: v {name}
channel_in_name: '{channel} v {name}'
each_day_last: ', poslední v každém dni má čas 00:00 téhož dne'
no_rows: žádné řádky
not_own_dates: 'DATA NEJSOU PŮVODNÍ: lay_from posunulo každý řádek'
from: období {runs}
gaps: 'chybí {counted}: {runs}'
no_gaps: nic nechybí
no_gaps_months: v načtených měsících nic nechybí
no_values_month: žádné hodnoty v požadovaném měsíci
zeros_end_taken: 'nuly na konci, {runs}, se považují za dosud nenaměřené (změní to `trailing_zeros: measured`
  v {layouts_file})'
version: verze {version!s}
estimated: 'odhad: {counted}'
no_value: 'bez hodnoty: {counted}'
marked_missing: 'označeno jako chybějící: {counted}'
unknown_status_taken: '{counted} s neznámým stavem {status} se bere jako chybějící (změní to `statuses:`
  v {layouts_file})'
read_differs_from: načten byl sloupec {read} a sloupec {other} se od něj liší ({counted})
given_twice_counted: 'uvedeno dvakrát a započteno jednou: {counted}'
left_out_below: 'vynecháno pod posledním časem: {rows}'
passed_over_totals: 'vynecháno jako součty nebo text: {rows}'
passed_over_above: 'vynecháno nad záhlavím: {rows}'
not_read: 'nenačteno: {listed}'

# readers/meters/rows.py
reading_but_header: je naměřená hodnota, ale záhlaví je až na řádku {row!s}
put_header_above: Přesuňte záhlaví nad ni.
row_ends_day: řádek, kterým den končí, má čas začátku téhož dne
if_belongs_end: 'Patří-li na konec, uveďte to: --stamps end --midnight same_day.'
time_comes_twice: tento čas nastává při přechodu na zimní čas dvakrát
add: Doplňte k němu +02:00 nebo +01:00.
lay_from_needs: lay_from vyžaduje soubor, který začíná nejstarším řádkem

# readers/meters/units.py
not_column_unit: '{text} není v jednotce sloupce, kterou je {name}'
text_is_value: '{text} je {value}'
above_limit_mw: '{text} {name} přesahuje limit {limit_w:,} MW'

# readers/meters/unread.py
map_import_column: 'V {layouts_file} jej přiřaďte klíčem `import_column` či obdobným, nebo souboru nastavte
  `unread_columns: [{index}]`, nemá-li se účtovat.'
numbers_not_read: '{name} obsahuje čísla, která se nečtou, a přitom může jít o výkon'
if_reading_move: Je-li to naměřená hodnota, přesuňte ji i s časem pod záhlaví. Jinak ji popište, nebo
  smažte.
value_above_header: obsahuje nad záhlavím hodnotu, která se nečte
own_offsets: s uvedeným posunem proti UTC
in_zone: v pásmu {zone}
stamps_are: časy značí {stamps}, {zone}{midnight}
stamps.start: začátky
stamps.end: konce
contrary_stamps: má záhlaví jako {name}, kde časy značí {usual}, ale jeho vlastní časy od {first} do {last}
  vypadají jako {found}
positive: kladné, ačkoli odběr je zde záporný
negative: záporné
activations: aktivace
channel.import: odběr
channel.export: dodávka
channel.reactive_import: jalový odběr
channel.reactive_export: jalová dodávka
channel.down: výkon SVR v záporném směru
channel.up: výkon SVR v kladném směru
