# What pages and workbooks say in Czech.
format:
  decimal: ","
  thousands: "\u00a0"
  day: "{day}.\u00a0{month}.\u00a0{year}"
  months: leden únor březen duben květen červen červenec srpen září říjen listopad prosinec

page:
  title: Vyúčtování regulovaných cen
  title_corrected: Opravné vyúčtování regulovaných cen
  title_provisional: Předběžné vyúčtování regulovaných cen
  title_check: Kontrola vyúčtování jiného provozovatele
  electricity: Elektřina
  site: Předávací místo
  reference: Vaše značka
  operator: Účtuje
  lds: Lokální distribuční soustava
  period: Zúčtovací období
  number: Vyúčtování
  revision: verze {revision}
  total: Celkem bez DPH
  delta: Rozdíl proti poslednímu vystavenému vyúčtování
  causes: Co se změnilo
  provisional: Toto vyúčtování nebylo vystaveno a částky se mohou změnit. Neslouží k úhradě.
  corrected: Toto je opravné vyúčtování. Nahrazuje verzi {revision} a vypořádává se pouze rozdíl.
  check: Toto vyúčtování vystavuje jiný provozovatel. Zde je náš vlastní výpočet k porovnání s jeho fakturou.
  fault: Toto je poslední vystavené vyúčtování. Aktuální data nelze vyúčtovat, proto chybí graf. Příčina (anglicky)
  data_changed: >-
    Graf a sjednané hodnoty vycházejí z aktuálních dat. Ta se od vystavení vyúčtování změnila, částky však nikoli.
  warnings: Upozornění
  original: "V původním anglickém znění:"
  concerns: "Týká se:"
  charges: Účtované položky
  charge: Položka
  clause: Bod
  quantity: Množství
  unit_price: Jednotková cena
  amount: Částka
  difference: Rozdíl
  days: "podíl dní {days}/{of_days}"
  no_lines: Nic se neúčtuje.
  load: Čtvrthodinový průběh odběru
  no_readings: Čtvrthodinová data pro graf nejsou k dispozici.
  day_of_month: Den v měsíci
  draw: Odběr
  deducted: Odečtené služby výkonové rovnováhy
  deducted_lds: Odečtené služby výkonové rovnováhy a ukládání
  gaps: Chybějící hodnoty
  peak: Maximum
  net_peak: Maximum po odečtech
  capacity: Rezervovaná kapacita
  input: Rezervovaný příkon
  billing_data: Podklady pro vyúčtování
  import: Odebraná elektřina
  export: Elektřina dodaná do soustavy
  reactive_export: Nevyžádaná dodávka jalové energie
  missing: Chybějící čtvrthodiny
  after_deductions: po odečtech
  limits: Dodržení sjednaných hodnot
  limit: Veličina
  agreed: Sjednáno
  highest: Nejvyšší čtvrthodina
  over: Překročení
  kept: dodrženo
  meter: místo připojení {ean}
  workings: Výpočet částek
  renewables: Složka na podporu POZE oběma způsoby výpočtu
  by_rate: Podle rezervovaného příkonu nebo jističe
  by_energy: Podle odebraného množství
  lower: Účtuje se nižší z obou částek.
  zero_rate: Sazba je nulová
  not_charged: V tomto měsíci se neúčtuje
  footer: >-
    Částky jsou v Kč bez DPH, každá zaokrouhlená na haléře. Časy jsou místní a označují začátek čtvrthodiny.
    Body odkazují na cenový předpis Energetického regulačního úřadu {book}. Nejde o daňový doklad.
  amended: "{book} ve znění {amendments}"
  second_hand: známo jen zprostředkovaně
  indicative: (orientační ceny)

index:
  title: Přehled vyúčtování
  check: Kontrola vyúčtování jiných provozovatelů
  statements: Počet vyúčtování
  attention: Vyžaduje pozornost
  status: Stav
  remarks: Vyžaduje pozornost
  sum: Celkem
  faults: Místa, která nelze vyúčtovat (příčiny anglicky)
  fault: nelze vyúčtovat
  gaps: "chybějící čtvrthodiny: {count}"
  warnings: "upozornění: {count}"
  none: Žádné vyúčtování není k dispozici.

working:
  rule: Vzorec
  peak: Rozhodná čtvrthodina
  limit: Mez
  deducted: Odečteno

sheet:
  statements: Vyúčtování
  lines: Položky
  overruns: Překročení

column:
  id: Vyúčtování
  site: EAN předávacího místa
  name: Název
  reference: Značka
  operator: Účtuje
  month: Měsíc
  revision: Verze
  status: Stav
  total: Celkem, Kč
  delta: Rozdíl, Kč
  missing: Chybějící čtvrthodiny
  warnings: Upozornění
  code: Kód
  charge: Položka
  clause: Bod
  feed: Vedení
  meter: EAN místa připojení
  detail: Upřesnění
  quantity: Množství
  unit: Jednotka
  unit_price: Jednotková cena, Kč
  days: Účtované dny
  of_days: Dny celkem
  amount: Částka, Kč
  kind: Veličina
  peak: Maximum, kW
  peak_start: Čtvrthodina
  limit: Sjednáno, kW

status: {provisional: předběžné, final: konečné, corrected: opravné, check: ke kontrole}
cause: {reading: naměřená data, activation: služby výkonové rovnováhy, contract: smlouva, price_book: ceny}
line: {main: hlavní vedení, backup: záložní vedení}
limit: {capacity: Rezervovaná kapacita, input: Rezervovaný příkon, output: Rezervovaný výkon}
unit: {month: měsíc}

code:
  capacity_annual: Roční rezervovaná kapacita
  capacity_monthly: Měsíční rezervovaná kapacita
  capacity_measured: Kapacita podle naměřeného maxima
  capacity_fixed: Pevná měsíční cena
  capacity_excess: Výkon nad rezervovanou kapacitu
  capacity_overrun: Překročení rezervované kapacity
  input_overrun: Překročení rezervovaného příkonu
  output_overrun: Překročení rezervovaného výkonu
  network_use: Použití sítí
  single_part: Jednosložková cena za službu sítí
  power_factor: Nedodržení účiníku
  reactive_supply: Nevyžádaná dodávka jalové energie
  system_services: Systémové služby
  renewables: Složka na podporu POZE
  non_network: Provoz nesíťové infrastruktury
  market_operator: Činnosti operátora trhu
  reserved_input: Rezervovaný příkon
  peak_demand: Maximální odebraný výkon
  storage_exemption: Osvobození pro ukládání elektřiny

deduction:
  balancing: služby výkonové rovnováhy v záporném směru
  sites_balancing: služby výkonové rovnováhy připojených míst
  storage_draw: odběr osvobozených zařízení pro ukládání
  storage_bookings: kapacita osvobozených zařízení pro ukládání
  stored_and_returned: uložená a zpětně dodaná elektřina
  exempt: technologická vlastní spotřeba, čerpání a ztráty
  traction: elektrická trakce
  island_excess: elektřina po ostrovním provozu
  islands_abroad: dodávka do ostrovů v zahraničí
  local_consumption: lokální spotřeba připojených míst
  fed_from_abroad: ostrov napájený ze zahraničí
  export: dodávka do soustavy
  forced_outage: výpadek výrobny
  trial_operation: provoz pro ověření technologie
  planned_outage: plánovaná odstávka výrobny
  first_category_outage: odstávka výrobny první kategorie

figure:
  draw: Odběr
  gross_peak: Maximum před odečty
  booked: Sjednáno
  annual_capacity: Roční kapacita
  monthly_capacity: Měsíční kapacita
  main_capacity: Kapacita hlavních vedení
  main_over: Překročení na hlavních vedeních
  of_which_transformer_losses: Z toho ztráty transformátoru
  on_another_line: Účtováno za jinou cenu
  surcharge: Navýšení v lokální soustavě
  tg_phi: tg φ
  active: Činná energie
  reactive: Jalová energie
  no_load: Jalové ztráty transformátorů naprázdno
  kvarh: Dodaná jalová energie
  final_consumption: Konečná spotřeba
  foreign_island: Dodávka do ostrovů v zahraničí
  sites: Spotřeba připojených míst
  local: Lokální spotřeba
  declared: Vykázáno
  by_rate: Podle rezervovaného příkonu nebo jističe
  by_energy: Podle odebraného množství
  paid_by_sites: Platby připojených míst
  inflow_and_sites_export: Vstup do soustavy a dodávka připojených míst
  borne_by_sites: Odběr, z něhož platí připojená místa
  outflow_to_systems: Výstup do jiných soustav
  stored_and_returned: Uloženo a zpětně dodáno
  t1: Platba v tarifu T1
  t2: Platba v tarifu T2
  imbalance_settlement: Zúčtování odchylek
  support_administration: Administrace podpory
  data_centre: Datové centrum
  regulator_fee: Poplatek na činnost ERÚ

# The rules write the rest in English, so en.yaml has none of it.
detail:
  low tariff: nízký tarif
  after island operation: po ostrovním provozu
  local consumption: lokální spotřeba
  islands abroad: ostrovy v zahraničí
  credit for a lower need: sleva za sníženou potřebu
  no supplier named: dodavatel neuveden

# The words in clauses and formulas.
phrase:
  Part: část
  input overrun: překročení příkonu
  network use: použití sítí
  peak: maximum
  single-part: jednosložková cena
  storage: ukládání
  tariffs: tarify
  at the plain monthly price: za měsíční cenu bez přirážky
  the monthly price: měsíční cena
  billed as overrun: účtovaných jako překročení
  with the peak sought in the blocked hours alone: maximum se určuje jen v době blokování
  is the cheaper tariff this month: je v tomto měsíci levnější tarif
  for storage: za ukládání
  with: kde
  in T1: v tarifu T1
  in T2: v tarifu T2
  were drawn while standing in: odebráno náhradou za hlavní vedení
  the lower of: "nižší z hodnot"
  and: a
  or: nejméně
  adds: přidává
  of: z
  in: na vstupu
  out: na výstupu

# By a notice's kind. The EANs, feeds and times that the notice names are added after it.
notice:
  gaps: V naměřených datech chybějí čtvrthodiny. Do množství ani maxim se nezapočítaly; uveden je čas první z nich.
  gaps_elsewhere: Chybějí čtvrthodiny u míst, z jejichž hodnot toto vyúčtování vychází; uveden je čas první z nich.
  conflict: Tentýž údaj přišel ve stejné verzi s různým obsahem. Správnou hodnotu je třeba zaslat ve vyšší verzi.
  summary_conflict: Přijaté souhrny podle části 23 nebo 24 si ve stejné verzi odporují.
  summary_uncounted: Přijatý souhrn podle části 23 nebo 24 je neúplný nebo jej nelze přiřadit k soustavě, a proto nebyl použit.
  prices_not_binding: Použité ceny jsou pouze orientační a nejsou závazné.
  site_inside_unsettled: Některá místa v této soustavě zatím nelze vyúčtovat a mohou výsledek změnit.
  part23_expected: Očekávaný souhrn podle části 23 dosud nebyl doručen.
  part24_expected: Očekávaný souhrn podle části 24 dosud nebyl doručen.
  part23_differs: Přijatý souhrn podle části 23 se liší od jednotlivých aktivací tohoto místa a má před nimi přednost.
  part24_differs: Přijatý souhrn podle části 24 se liší od údajů připojených míst a má před nimi přednost.
  part23_of_another_system: Toto místo uvádí souhrn podle části 23 pro jinou soustavu. Tento údaj nebyl použit.
  part23_lists_unknown_sites: >-
    Souhrn podle části 23 uvádí místa, která nejsou v evidenci. Jejich služby výkonové rovnováhy byly odečteny
    a žádné z nich se nepovažuje za osvobozené zařízení pro ukládání.
  part24_not_used: Přijatý souhrn podle části 24 nebyl použit, protože se na tuto soustavu odečty nevztahují.
  part24_booking_too_small: >-
    Přijatý souhrn podle části 24 uvádí rezervované kapacity, ale měsíční kapacita soustavy na uplatnění bodu (4.34)
    nestačí.
  expects_without_effect: Na souhrn podle části 24 může čekat jen vyúčtování lokální distribuční soustavy.
  lds_inside_unknown: >-
    Soustava překročila rezervovanou kapacitu a nejsou známa její místa ani souhrn podle části 24. Služby výkonové
    rovnováhy ani ukládání se proto neodečetly a částka může být výrazně nadhodnocena.
  booking_ignored: Sjednaná rezervovaná kapacita se při jednosložkové ceně ani výrobci první kategorie neúčtuje.
  capacity_above_input: Sjednaná rezervovaná kapacita je vyšší než rezervovaný příkon.
  annual_capacity_lowered: Roční rezervovaná kapacita klesá dříve než 12 měsíců od poslední změny, což vyžaduje dohodu.
  single_part_left: Jednosložková cena končí dříve než po 12 měsících.
  declared_above_draw: Vykázaná osvobozená a trakční spotřeba je vyšší než celkový odběr.
  declared_without_effect: Některé vykázané množství nebylo použito, protože se tohoto místa v tomto měsíci netýká.
  exempt_energy_not_declared: >-
    Místo nemá konečnou spotřebu, ale dokud nevykáže osvobozené množství, platí z odběru systémové služby.
  limit_absent: Není zadán rezervovaný příkon, takže jeho překročení nebylo možné vyhodnotit.
  channel_absent: >-
    Chybí měření dodávky nebo jalové energie, takže položku, která z něj vychází, nebylo možné vyhodnotit.
  sites_incomplete: Známá místa spotřebují méně než 90 % odběru soustavy. Jejich seznam zřejmě není úplný.
  consumption_estimated: Systémové služby jsou odhadnuty z odběru soustavy, protože její konečná spotřeba není známa.
  consumption_not_declared: Systémové služby se neúčtují, dokud není vykázána konečná spotřeba za tento měsíc.
  nn_prices_absent: Na hladině NN se neúčtuje distribuce. Cenový předpis ji nestanoví a vlastní ceník není zadán.
  renewables_estimated: Místa v soustavě nejsou známa, takže složka na podporu POZE nezahrnuje jejich platby.
  storage_without_export: U zařízení pro ukládání chybí měření dodávky, takže zpětně dodané množství není známo.
  storage_figure_not_declared: >-
    Zpětně dodané množství bylo určeno z měření dodávky. V tomto měsíci musí být místo registrováno u datového centra,
    jehož údaj má přednost.
  losses_added_twice: Naměřené hodnoty už zřejmě obsahují ztráty transformátoru, takže byly připočteny dvakrát.
  above_regional_prices: Ceny, které lokální soustava zvolila, převyšují ceny nadřazené regionální soustavy.
  balance_without_export: Chybí měření dodávky, takže saldo odběru a dodávky není známo.
  negative_balance: Dodávka převyšuje odběr. Za záporné saldo se nic nevrací.
  lds_balance_unknown: Ztráty lokální soustavy nelze rozúčtovat, dokud není znám odběr všech jejích míst a dodávka jejích výroben a úložišť.
  losses_above_inflow: >-
    Z lokální soustavy vystoupilo více elektřiny, než do ní vstoupilo. Paušální ztráty transformátorů to podle bodu
    (4.12) způsobit nesmějí.
  negative_losses: Z lokální soustavy vystoupilo více elektřiny, než do ní vstoupilo, proto se ztráty nepřipočetly.
  condition_without_rule: Zadaný provozní stav nemá na výpočet vliv, protože jej cenový předpis neupravuje.
  planned_outage_in_parts: V roce je více plánovaných odstávek, ačkoli předpis počítá s jedním souvislým obdobím.
  unheld_law_renewables: Nulová sazba složky na podporu POZE nevychází z ověřeného znění předpisu.
  unheld_law_storage: Ukládání elektřiny bylo vyhodnoceno podle § 54a. Znění související novely není k dispozici.
  unheld_law_part24: Znění novely, která mění bod (4.34) a část 24, není k dispozici. Použilo se původní znění.
  unheld_law_backup: Pravidla pro záložní vedení nejsou pro tento rok k dispozici, proto se účtuje jako hlavní.
  unheld_law_first_category: >-
    Pravidla pro výrobce první kategorie nejsou pro tento rok k dispozici, proto se místo účtuje jako každé jiné.
  unheld_law_systems: >-
    Pravidla mezi soustavami nejsou pro tento rok k dispozici, proto místo platí tarif T1 nebo T2 jako každé jiné.
  not_in_service: Místo bylo zrušeno, nebo v tomto měsíci nemá žádné vedení v provozu.
  moved: Místo přešlo k jinému provozovateli soustavy.
