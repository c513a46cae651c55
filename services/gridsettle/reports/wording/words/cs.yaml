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

states:
  title: Stavy elektroměru
  meter: Elektroměr
  day: Den
  high: Stav VT
  low: Stav NT
  multiplier: Násobitel

column:
  customer: Zákazník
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
  generation_bonus: Bonus na decentrální výrobu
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
  feed_in_tariff: výroba s výkupní cenou
  brief_supply: krátkodobá dodávka jalové energie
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
  as agreed: podle dohody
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
  the higher of: "vyšší z hodnot"
  the lower of: "nižší z hodnot"
  and: a
  or: nejméně
  to: až
  adds: přidává
  of: z
  in: na vstupu
  out: na výstupu
