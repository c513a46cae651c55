# analysis/booking/advice.py
first_category_producer: výrobce první kategorie platí za kapacitu jen při dlouhé odstávce (4.22)
regional_system_pays: regionální soustava platí pevnou nebo sjednanou cenu, bez překročení (4.46, 4.48)
only_last_months: počítá se jen posledních {limit} měsíců
no_month_site: Nelze použít žádný měsíc místa {ean}.
site_cannot_priced: 'Místo {ean} nelze ocenit s jinými rezervacemi: {cause}'
meter_site_name: '{ean} je místo připojení místa {holder}. Uveďte toto místo.'
no_site_ean: Žádné místo nemá EAN {ean}
site_nothing_book: 'Místo {ean} nemá co rezervovat: {book_nothing}'
site_nothing_book_capacity: 'Místo {ean} nemá co rezervovat: kapacita se rezervuje na hlavním vedení VVN
  nebo VN (4.18)'
folder_no_readings: Složka nemá pro požadované měsíce žádná naměřená data místa {ean}
reserved_capacity_ended: rezervovaná kapacita skončila
no_main_line: žádné hlavní vedení VVN ani VN nemá naměřená data
quarter_hours_missing: chybí {missing} z {slots} čtvrthodin

# analysis/booking/deadlines.py
regional_operator_last: u regionálního provozovatele, do posledního pracovního dne předchozího měsíce
lds_last_working: u provozovatele LDS, do 12:00 posledního pracovního dne předchozího měsíce
supplier_last_working: u dodavatele, do předposledního pracovního dne předchozího měsíce

# analysis/booking/nn_rates.py
folder_no_whole: Složka nemá mezi požadovanými měsíci žádný úplný měsíc místa {ean}.
price_book_no: ceník {id} nemá sazby pro NN
energy_not_known: jeho spotřeba není známa za každý den
price_site_not: její cena pro toto místo v měsíci {month} není známa
part_low_tariff: není známa část spotřeby v nízkém tarifu

# analysis/booking/prospects.py
folder_no_quarter: Složka nemá pro požadované měsíce žádná čtvrthodinová data starší než {new_structure}
left_out: 'měsíc {month} je vynechán: {now}'
feed_lacks_some: jeho vedení {feed} některé z těchto měsíců nemá; zeptejte se na ně volbou --site
in_year_cause: 'v roce {year!s}: {cause}'

# analysis/invoices/audit.py
no_row_bills: žádný řádek neúčtuje místo {site} za měsíc {month}
does_not_say: neuvádí, které místo účtuje
add_column_site: Přidejte sloupec `site`, nebo použijte --site.
no_site_service: žádné místo v provozu v měsíci {month} nemá EAN {named}
add_folder_choose: Přidejte je do složky, nebo vyberte jedno místo volbou --site.

# analysis/invoices/columns.py
head_column_amounts: Sloupec s částkami bez DPH nadepište `Částka bez DPH` nebo `amount`.
several_sheets_hold: takovou tabulku obsahuje více listů
keep_one_them: Ponechte jen jeden z nich.
head_charges_charge: Sloupec s položkami nadepište `Položka` nebo `charge`. {name_it}
no_row_headings: žádný řádek nemá záhlaví pro položky i pro jejich částky
amounts_could_under: částky mohou být ve sloupci {candidates}
keep_only_one: Ponechte jen ten, který má u každého řádku částku bez DPH.
may_include_vat: sloupec {candidates} může zahrnovat DPH uvedenou vedle

# analysis/invoices/mistakes.py
downward_balancing_not: nebyly odečteny služby výkonové rovnováhy v záporném směru
lds_tolerance_missed: nebyla uplatněna tolerance pro LDS
exempt_storage_inside: bylo přehlédnuto osvobozené zařízení pro ukládání uvnitř LDS
bookings_exempt_storage: nebyla odečtena rezervovaná kapacita osvobozených zařízení pro ukládání
exemption_storage_missed: nebylo uplatněno osvobození pro ukládání elektřiny
draw_exempt_storage: nebyl odečten odběr osvobozených zařízení pro ukládání
last_year_price: byla použita loňská cena ({id})
price_from_before: byla použita cena z doby před změnou {amended_by}
peak_not_rounded: maximum nebylo zaokrouhleno na celé kW
peak_rounded_whole: maximum bylo zaokrouhleno na celé kW
peak_rounded_up: maximum bylo zaokrouhleno na celé kW nahoru
peak_rounded_down: maximum bylo zaokrouhleno na celé kW dolů
transformer_losses_were: transformační ztráty byly přičteny dvakrát
flat_transformer_losses: byly přičteny paušální transformační ztráty; pokud je naměřená data už zahrnují,
  jsou započteny dvakrát
transformer_losses_were_not: transformační ztráty nebyly přičteny; pokud je naměřená data už zahrnují,
  přičítá je podruhé naše zadání místa

# analysis/invoices/reading.py
first: ; první je {label}
name_each_code: Každou položku označte kódem, například network_use, nebo názvem z vyúčtování, například
  Použití sítí.
no_row_names: žádný řádek za měsíc {month} neuvádí regulovanou položku{found}
amount_too_large: 'částka: {cell} je na částku v Kč příliš velké číslo'

# analysis/trial.py
no_feed_service: nemá žádné vedení v provozu, takže se zde neúčtuje
site: 'místo {ean} v měsíci {month}: {cause}'
site_cancelled_no: Místo {ean} je zrušeno, nebo v měsíci {month} nemá provozovatele či žádný den provozu
