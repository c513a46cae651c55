# operations/folder/check.py
not_shown: 'nezobrazeno: {counted}'
site_cannot_settled: 'místo {ean} nelze vyúčtovat: {fault}'
in_month_notice: 'v měsíci {month}: {notice}'
add_site_feed: Přidejte je jako místo s vedením, nebo pod `meters` některého vedení.
meter_belongs_no: místo připojení {ean} nepatří k žádnému místu, takže se neúčtuje
of_ean: ' místa {ean}'
overlaps: překrývá se se souborem {others} ({counted}{whose})
equal_values_count: Shodné hodnoty se počítají jednou; není-li kopie záměrná, odstraňte ji.
channel_of_meter: '{channel} místa {meter} v čase {time} je {found}'
compare_portal_one: 'Porovnejte hodnotu s portálem: jediná čtvrthodina určuje překročení za celý měsíc.'
only_rises_like: '{channel} místa {meter} v měsíci {month} jen roste, jako stav elektroměru'
export_minute_profile: Vyexportujte čtvrthodinový průběh.
if_give_file: 'Je-li tomu tak, nastavte souboru `unit: {doubt}` v {layouts_file}.'
unit_doubt: 'místo {meter} v měsíci {month}: {doubt}'
see_whether_contract: Ověřte, zda údaj ve smlouvě není v MW nebo hodnoty ve W.
scale_doubt: 'místo {meter} v měsíci {month}: {cause}'
add_export_give: Přidejte jeho export z portálu, nebo mu nastavte first_day či last_day.
meter_no_import: místo připojení {meter} nemá v měsíci {month} žádná data o odběru
gap: 'místu {meter} chybí v měsíci {month} {size} ({names}): {runs}'
export_those_days: Vyexportujte tyto dny znovu, nebo počítejte s volbou --allow-gaps.

# operations/folder/convert.py
not_file: není soubor
there_no_such: takový soubor neexistuje
no_meter_readings: neobsahuje naměřená data ve známém nebo popsaném rozvržení
no_value_counts: neobsahuje žádnou hodnotu, kterou lze považovat za naměřenou
no_values_but: neobsahuje hodnoty místa {meter}, ale {sources}
only_printed: Vypisuje se jen {meter}.

# operations/folder/init.py
lds_your_own: lds pro předávací místo vaší vlastní soustavy. U zákazníka nechte prázdné.
nn_rate_such: 'Na NN: distribuční sazba, například C02d.'
nn_main_breaker: 'Na NN: hlavní jistič, například 3x25.'
who_invoiced_new: Komu se fakturuje. Pro nového nájemce přidejte řádek se stejným ean a s customer_first_day.
supply_price_hint: Kč/MWh, pokud prodáváte i silovou elektřinu.
list_sites_already: už obsahuje seznam míst a ten příkaz init nikdy nepřepisuje
register_states: má stavy elektroměru
no_meter_files: neobsahuje žádné soubory s naměřenými daty
put_portal_exports: Vložte do ní exporty z portálu distributora.
highest_draw_files: nejvyšší odběr v souborech je {kw} kW

# operations/folder/inputs.py
layout_flags: volby rozvržení

# operations/folder/questions.py
before_from: --to {last!s} předchází --from {first!s}

# operations/folder/settle.py
range_previous_takes: U rozsahu měsíců se ve volbě --previous uvádí složka --out jiného rozsahu.
there_no_subfolder: chybí podsložka pro některý měsíc z {wanted}
out_would_put: Volba --out {out} by uložila výsledky mezi vstupy. Uveďte jinou složku.
site: 'místo {ean}: {why}'
more: ' a další ({count})'
not_billed_values: 'Neúčtováno: hodnoty pro {shown}, které v měsíci {month} neuvádí žádné místo v provozu.'
itself: týmž
starter.head: "# Jedno místo pro každé nalezené měření. Každé {blank} nahraďte údajem ze smlouvy, nebo řádek smažte,\n# pokud se místa netýká. Měření jednoho předávacího místa patří pod `meters` jednoho vedení."
starter.operator: ceps, cez, egd, pre, uced, sv; nebo EAN LDS, ve které místo leží
starter.voltage: VVN, VN nebo NN
starter.lds: EAN LDS, ve které místo leží
starter.rate: distribuční sazba, například C02d
starter.customer: Komu se fakturuje
