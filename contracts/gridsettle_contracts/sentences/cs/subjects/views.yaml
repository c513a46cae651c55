status.provisional: předběžné
status.final: konečné
status.corrected: opravné
cause.reading: naměřená data
cause.activation: aktivace SVR
cause.contract: smlouva
cause.price_book: ceník
would_accept: 'U místa {site} by se přijalo: {cause}.'
accepted: 'U místa {site} přijato: {cause}.'
decided.hold: Místo {site} je za {month} pozastaveno. Uvolní je příkaz `gridsettle release {site} --month
  {month!s}`.
decided.release: Místo {site} je uvolněno. Příští uzávěrka za {month} vystaví, co u něj čeká.
decided.lock: Měsíc {month} je uzamčen. Odemkne jej příkaz `gridsettle unlock --month {month!s}`.
decided.unlock: Měsíc {month} je odemčen. Příští uzávěrka vystaví, co čeká; ukáže to `gridsettle status`.
minute: '{time}'
delivery.owed: čeká na vystavení
delivery.issued: vystaven
delivery.received: přijat
delivery.refused: odmítnut

# cli/views/close.py
of: Čeho
clause: Bod
amount_czk: Částka Kč
delta_czk: Rozdíl Kč
cause: Příčina
warning: Upozornění k místu
not_final: 'Není konečné:'
cannot_settle: Nelze vyúčtovat
unresolved_rejection: Nevyřešená odmítnutá zpráva
former_operator: dřívější provozovatel
from: '{file}: odesílá {sender}, přijímá {recipient}'
part: '{month}, část 23'
would_issue: vystavilo by se
statement_report: '{count} vyúčtování, počet výkazů {other_count}'
czk_prices: ', {delta} Kč v cenách ceníku {price_book}'
what_verb_counts: '{what}: {verb} {counts}{money}.'
issue_exactly_put: Chcete-li vystavit přesně toto, zadejte místo --dry-run volbu --plan {plan}.
nothing_issue: '{what}: není co vystavit.'
cannot_close: 'Nelze uzavřít {month}: {refusal}'

# cli/views/history.py
nothing_issued: Pro místo {site} není za {month} nic vystaveno.
rev: Verze
status: Stav
operator: Provozovatel
total_czk: Celkem Kč

# cli/views/runs.py
no_close_record: Není zaznamenána žádná uzávěrka.
run: Běh
began: Začátek
actor: Provedl
statements: Vyúčtování
reports: Výkazy
held: Pozdrženo
accepted_2: Přijato
reason: Důvod
not_ended: neukončen

# cli/views/statements.py
site: Místo
name: Název
more: '... a další ({more})'
more_2: '... a další ({count})'
all_month_czk: Všechny měsíce ({count}), {total} Kč bez DPH, jsou v souboru {folder}
statement_czk_without: '{count} vyúčtování za {month}, {total} Kč bez DPH, ve složce {folder}'
there_no_part: Za {month} se žádný výkaz podle části 23 nevystavuje.
statement_report_others: Vyúčtování a výkazy, které vystavují jiní ({others}), jsou ve složce {folder}

# cli/views/status.py
more_json_lists: "  {heading}: další ({count}); všechny vypíše --json"
by_actor: ', rozhodl(a) {actor}'
since_h: ', od {time}, už {hours:.1f} h'
to_recipient: pro {recipient}
from_2: od {sender}
revision: ', verze {revision}'
at_time: ' {time}'
part_late_from: 'Část {part} soustavy {system} {way}{revision}: {state}{answered}; po termínu od {deadline}.{cause}'
system: Soustava
sites: Místa
issued: Vystaveno
missing: Chybí
conflicts: Rozpory
rejected: Odmítnuto
pending: K vystavení
pending_czk: K vystavení Kč
overdue: Po termínu
late_from: 'Po termínu od: {duties}'
missing_2: chybí
quarter_hour: '{ean}, počet čtvrthodin: {count}'
cannot_settled: nelze vyúčtovat
held_2: pozdrženo
waits_review: čeká na posouzení
hold: pozastaveno
rejected_2: odmítnuto
overdue_2: po termínu
no_known_system: V žádné známé soustavě
values_no_site: hodnoty bez místa
peer_away_since: 'Protistrana {peer} je od {time} nedostupná: {cause}'
locked_gridsettle_unlock: Uzamčeno{since}. Měsíc odemkne příkaz `gridsettle unlock --month {month!s}`.

# cli/views/explain.py
billed: '{site}, {month}, účtuje {operator}'
clauses_prices: 'Body výměru a ceny: {price_book}'
provisional: ', předběžně'
total_czk_without: 'Celkem: {total} Kč bez DPH{standing}'
deductions_kept_quarter: 'Díky odpočtům zůstaly v mezích kapacity některé čtvrthodiny ({where}, počet:
  {over_limit:,}). Nejvyšší z nich:'
not_charged: Neúčtuje se
warnings: Upozornění
keeps_statement_provisional: ' Vyúčtování proto zůstává předběžné.'
but_missing: ', kromě chybějících ({missing:,})'
draw_sum_every: Odběr je součtem všech čtvrthodin provozu{but}.
quarter_hour_lie: 'Počet čtvrthodin nad limitem: {over_limit:,}. '
feed_highest: '{over}Nejvyšší čtvrthodiny vedení:'
higher_one_does: 'Vyšší čtvrthodina o této položce nerozhoduje: platí pro ni úleva, nebo leží mimo rozhodné
  hodiny.'
start: Začátek
draw_kw: Odběr kW
deducted_kw: Odečteno kW
net_kw: Po odečtení kW

# cli/views/audit.py
row_czk_not: '{file}, řádek {row!s}: {label} ({amount} Kč) není název regulované položky, proto se neporovnává.'
if_such_row: Je-li takový řádek jednou z chybějících položek, pojmenujte jej jako v tabulce výše.
row_other_months: '{file}: řádky jiných měsíců ({of_other_months}) se neporovnávaly.'
our_figures_provisional: Naše částky jsou předběžné u místa
total: Celkem
charge: Položka
billed_czk: Účtováno Kč
ours_czk: Podle nás Kč
difference: Rozdíl
and: ' a '
likely_gives_billed: nejspíš {causes}. Tak vychází účtovaná částka.
no_row_invoice: neuvádí ji žádný řádek faktury.
no_known_cause: žádná známá příčina neodpovídá a my ji neúčtujeme.
no_known_cause_fits: žádná známá příčina neodpovídá. Jak vzniká naše částka, ukáže `gridsettle explain`.
all_charge_agree: Všechny položky ({count}) souhlasí.
czk_above_ours: je o {gap} Kč vyšší než náš výpočet
czk_below_ours: je o {gap} Kč nižší než náš výpočet
same_total: má stejný součet
charge_differ_invoice: 'Počet rozdílných položek: {count} z {other_count}. Faktura bez DPH {net}.'

# cli/views/balance.py
drawn_kwh: Odběr kWh
exported_kwh: Dodávka kWh
not_complete: 'Není úplné:'
warning_2: 'Upozornění: {warning}'
what_came: ', {losses_percent} % vstupu'
from_system_above: Vstup z nadřazené soustavy
from_sites: Vstup od vlastních míst
out_site: Výstup do vlastních míst ({count:,})
out_system_above: Výstup do nadřazené soustavy
losses: Ztráty{share}
energy: Energie
czk_without_vat: Kč bez DPH
from_above: Od nadřazené soustavy
sites_2: Vlastním místům
not_known: neznámo

# cli/views/advice.py
month_from: '{site}, {first} až {last}, počet měsíců: {count}'
hindsight_knows_each: 'Jde o zpětný pohled: zná maximum každého měsíce, kdežto kapacita se rezervuje předem.
  Každá částka je celé vyúčtování místa v Kč bez DPH.'
annual_booking_single: Roční rezervace i jednosložková cena zavazují na {limit} měsíců (4.18, 4.45), takže
  kratší období je pro obě slabým vodítkem.
each_main_line: Každé hlavní vedení se posuzuje s ostatními beze změny, takže úspory nemusí být možné
  sčítat.
left_out: 'Vynechán {month}: {why}'
warning_3: 'Upozornění: {n}'
bookings_annual_monthly: Rezervovaná kapacita ({feed}), roční + měsíční v kW
month: Měsíc
net_peak: Čisté maximum
booked: Rezervováno
cost: Náklady
cheapest: Nejlevněji
book: Rezervovat do
booked_2: Podle skutečných rezervací
cheapest_bookings_kw: Nejlevnější rezervace, s roční kapacitou {best_annual_kw:,} kW
single_part_price: Jednosložková cena
single_part: jednosložková
best_annual_kw: '{best_annual_kw:,} + {best_monthly_kw:,}'
load_cannot_priced: 'Tento odběr nelze ocenit podle struktury roku {year!s}: {ahead}'
indicative: 'ORIENTAČNĚ: '
same_load_under: '{standing}Týž odběr podle struktury roku {year!s}, se všemi položkami v cenách ceníku
  „{title}“.'
reserved_input: Současný rezervovaný příkon
cheapest_reserved_input: Nejlevnější rezervovaný příkon
least_covers_every: Nejmenší, který pokryje každé maximum
cheapest_exceeded_month: Nejlevnější příkon je v některých měsících ({months_over}) překročen a náklady
  tato překročení zahrnují. Rezervovaný příkon je sjednaný limit připojení, proto se před snížením poraďte
  s provozovatelem.
kw: '{name}, {input_kw:,} kW'
not_priced: nelze ocenit
choice: Varianta
against_booked: Proti skutečnosti
decree_sets_no: V přenosové soustavě cenový výměr lhůtu pro rezervaci nestanoví. Viz smlouvu.
capacity_booked: Kapacita se rezervuje {rule} ({clause}).
under_combined_contract: Při smlouvě o sdružených službách se rezervuje {other} ({clause}).
no_month_left: 'Už nezbývá žádný měsíc k rezervaci: rezervovaná kapacita končí rokem {year!s}.'
book_2: Na {month} rezervujte do {day}{end}.

# cli/views/prospects.py
months: Měsíce
billed_2: Vyúčtováno
in_year: V roce {year!s}
change: Změna
input_kw: Příkon kW
cheapest_kw: Nejlevnější kW
at_that: Při něm
exceeded_some_month: '* V některém měsíci je překročen a náklady tato překročení zahrnují. Rezervovaný
  příkon je sjednaný limit připojení, proto se před snížením poraďte s provozovatelem.'
not_compared_full: 'Neporovnáno úplně:'
some_months_cannot: Některé jeho měsíce zatím nelze vystavit. Důvod uvede `settle`.

# cli/views/rate_advice.py
month_from_2: '{heading}, {first} až {last}, počet měsíců: {count}'
each_amount_site: Každá částka je celé vyúčtování místa v dané sazbě, v Kč bez DPH.
as_it_is: Současný stav
rate: Sazba
against: Proti současnému stavu
gridsettle_does_not: 'gridsettle nezná podmínky jednotlivých sazeb, takže místo nemusí mít na levnější
  sazbu nárok. Nezná ani jejich doby nízkého tarifu: každá sazba se oceňuje se stejným rozdělením spotřeby.
  Před změnou se poraďte s provozovatelem.'

# cli/views/invoices.py
would_issue_czk: 'K vystavení: {documents} za {total} Kč.'
issued_czk: 'Vystaveno: {documents} za {total} Kč.'
no_new_document: Nebyl vystaven žádný nový doklad.
no_new_document_due: Žádný nový doklad není třeba vystavit.
month_invoices_csv: Složka {out} obsahuje za tento měsíc {counted} a invoices.csv.
not_invoiced: 'Nefakturováno: {site}. {causes}'
number: Číslo
type: Druh
customer: Zákazník
net_czk: Základ Kč
vat_czk: DPH Kč
to_number: ' k dokladu {number}'
duty.part23: část 23
duty.meter_data: naměřená data
duty.part24: část 24
duty.statements: vyúčtování
document.invoice: faktura
document.credit_note: dobropis
document.debit_note: vrubopis
provisional_for: 'Předběžné:'

# cli/views/prospects.py
load_billed_under: '{standing}Odběr za období {first} až {last}, jak byl vyúčtován a podle struktury
  roku {year!s} v cenách ceníku „{title}“. Každá částka je součet celých vyúčtování místa v Kč bez DPH.
  Nejlevnější rezervovaný příkon je určen zpětně.'
rates_nn_not: Sazby na NN pro rok {year!s} nejsou známy, proto je zastupují sazby roku {known_year!s}.
did_issue: vystaveno
