# The Czech of en/warnings.yaml, with the same kinds and values.

# Missing values
gaps: 'Chybějící čtvrthodiny: {count}, první {first}. Týká se: {where}. Do množství ani maxim se nezapočítaly.'
gaps.one: 'Chybí jedna čtvrthodina, {first}. Týká se: {where}. Do množství ani maxim se nezapočítala.'
gaps_elsewhere: 'Chybějící čtvrthodiny u míst, z jejichž hodnot toto vyúčtování vychází: {count}, první
  {first}.'
gaps_elsewhere.one: U míst, z jejichž hodnot toto vyúčtování vychází, chybí jedna čtvrthodina, {first}.
where.no_meter: vedení ve dnech, kdy není v provozu žádné jeho měření
where.meter: měření {meter}
where.meters: měření {meter} a další ({more})
channel_absent.output: U měření {meter} chybí dodávka, takže nebylo možné vyhodnotit rezervovaný výkon.
channel_absent.power_factor: U měření {meter} chybí odběr jalové energie, takže nebylo možné vyhodnotit
  účiník.
channel_absent.reactive_supply: U měření {meter} chybí dodávka jalové energie, takže ji nebylo možné vyhodnotit.
channel_absent.storage: U měření {meter} chybí dodávka, takže se do zpětně dodaného množství nezapočítává.

# Conflicts
conflict.site: 'Rozpor: místo {site} přišlo ve verzi {version} se dvěma různými obsahy. Správný zašlete
  ve vyšší verzi.'
conflict.values: 'Rozpor: kanál {channel} měření {meter} má ve stejné verzi dvě různé hodnoty. Dotčené
  čtvrthodiny: {count}, první {first}. Použila se nižší hodnota. Správnou zašlete ve vyšší verzi.'
conflict.operator: 'Rozpor: provozovatel {operator} přišel ve stejné verzi se dvěma různými kódy EAN.'
conflict.more: 'Další rozpory: {count}.'

# Parts 23 and 24
summary_conflict: Dva různé souhrny podle části {part} pro soustavu {system} za {month} mají stejnou verzi
  {revision}. Správný zašlete ve vyšší verzi.
summary_uncounted: 'Souhrn podle části {part} pro soustavu {system} ve verzi {version} nebyl použit: {cause}.'
summary_uncounted.several: Souhrn podle části {part} neuvádí známou soustavu a obsahuje místa z několika
  soustav, a proto nebyl použit.
summary.chunks_missing: z jeho {chunks} dílů jich došlo jen {arrived}
summary.unnamed: bez označení
part23_expected: Očekávaný souhrn podle části 23 pro soustavu {system} dosud nebyl doručen.
part24_expected: Očekávaný souhrn podle části 24 pro soustavu {system} dosud nebyl doručen.
part23_differs: 'Přijatý souhrn podle části 23 má přednost před aktivacemi tohoto místa. Odlišné čtvrthodiny:
  {count}, první {first}.'
part24_differs: 'Přijatý souhrn podle části 24 má přednost před údaji připojených míst. Liší se: {figures}.'
part24_figure.balancing: služby výkonové rovnováhy
part24_figure.sites: osvobozená místa
part24_figure.draw: jejich odběr
part24_figure.bookings: rezervované kapacity
part23_of_another_system: Toto místo uvádí souhrn podle části 23 pro jinou soustavu, {system}. Tento údaj
  nebyl použit.
part23_lists_unknown_sites: Souhrn podle části 23 uvádí místa, která nejsou v evidenci (celkem {count},
  například {example}). Jejich služby výkonové rovnováhy byly odečteny a žádné z nich se nepovažuje za
  osvobozené zařízení pro ukládání.
part24_not_used: Přijatý souhrn podle části 24 nebyl použit, protože se na tuto soustavu odečty nevztahují.
part24_booking_too_small: Přijatý souhrn podle části 24 uvádí rezervované kapacity, ale měsíční kapacita
  soustavy na uplatnění bodu (4.34) nestačí.
expects_without_effect: Na souhrn podle části 24 může čekat jen vyúčtování lokální distribuční soustavy.
report_held.site_fault: Místo {site} nelze vyúčtovat.
report_held.gaps: U některého z uvedených míst chybějí hodnoty.
report_held.part23: Očekávaný souhrn podle části 23 dosud nebyl doručen.

# Local systems
site_inside_unsettled: 'Tato místa v soustavě zatím nelze vyúčtovat a mohou výsledek změnit: {sites}.'
lds_inside_unknown: Soustava překročila rezervovanou kapacitu a nejsou známa její místa ani souhrn podle
  části 24. Služby výkonové rovnováhy ani ukládání se proto neodečetly a částka může být výrazně nadhodnocena.
sites_incomplete: Známá místa v soustavě {lds} spotřebují {sites_kwh} kWh, tedy méně než 90 % jejího odběru
  {draw_kwh} kWh. Doplňte všechna místa, nebo vykažte konečnou spotřebu (final_consumption_kwh).
consumption_estimated: Systémové služby soustavy {lds} jsou odhadnuty z jejího odběru. Doplňte její místa,
  nebo vykažte konečnou spotřebu (final_consumption_kwh).
consumption_not_declared: Systémové služby se neúčtují, dokud není vykázána konečná spotřeba za tento
  měsíc (final_consumption_kwh).
renewables_estimated: Místa v soustavě nejsou známa, takže složka na podporu POZE ({clause}) nezahrnuje
  jejich platby.
nn_prices_absent: Neúčtuje se distribuce ({feed}). V nn_tariff uveďte regulovanou sazbu, například
  C02d, nebo sazbu z vlastního ceníku lokální soustavy (own_prices).
above_regional_prices: 'Lokální soustava zvolila ceny provozovatele {operator}: {dearer}.'
price_above_ceiling: cena {item} ve výši {price} na hladině {voltage} v soustavě {lds} převyšuje cenu
  {ceiling} provozovatele {operator} ({clause})
lds_balance_unknown: Ztráty lokální soustavy ({clause}) nelze rozúčtovat, dokud není znám odběr nebo dodávka
  místa {site}.
losses_above_inflow: Z lokální soustavy vystoupilo více elektřiny ({out_kwh} kWh), než do ní vstoupilo
  ({in_kwh} kWh). Paušální ztráty transformátorů to podle bodu (4.12) způsobit nesmějí.
negative_losses: Z lokální soustavy vystoupilo více elektřiny ({out_kwh} kWh), než do ní vstoupilo ({in_kwh}
  kWh), proto se ztráty nepřipočetly.

# Regional systems
balance_without_export: Chybí měření dodávky, takže saldo odběru a dodávky podle bodu ({clause}) není
  známo.
negative_balance: Dodávka převyšuje odběr o {excess_kwh} kWh. Podle bodu ({clause}) se za záporné saldo
  nic nevrací.

# The contract
booking_ignored.first_category: Sjednaná rezervovaná kapacita ({feed}) se výrobci první kategorie neúčtuje.
booking_ignored.single_part: Sjednaná rezervovaná kapacita ({feed}) se při jednosložkové ceně neúčtuje.
capacity_above_input: Sjednaná rezervovaná kapacita {booked_kw} kW ({feed}) je vyšší než rezervovaný příkon
  {input_kw} kW.
annual_capacity_lowered: Roční rezervovaná kapacita ({feed}) klesá dříve než 12 měsíců od změny v měsíci
  {since}, což vyžaduje dohodu.
single_part_left: Jednosložková cena ({feed}) končí dříve než 12 měsíců od měsíce {since}.
declared_above_draw: Vykázaná osvobozená a trakční spotřeba {declared_kwh} kWh je vyšší než celkový odběr
  {draw_kwh} kWh.
declared_without_effect: 'Toto vykázané množství nebylo použito, protože se místa v tomto měsíci netýká:
  {keys}.'
exempt_energy_not_declared: Místo nemá konečnou spotřebu, ale dokud nevykáže osvobozené množství (exempt_kwh),
  platí z odběru systémové služby.
limit_absent: Není zadán rezervovaný příkon ({feed}), takže jeho překročení nebylo možné vyhodnotit.
losses_added_twice: Všechny hodnoty měření {meter} jsou násobkem {factor}, takže ztráty transformátoru
  byly zřejmě připočteny dvakrát. Pokud je hodnoty už obsahují, odstraňte loss_percent.
condition_without_rule: Provozní stav {condition} nemá na výpočet vliv, protože jej cenový předpis {book}
  neupravuje.
planned_outage_in_parts: V roce je více plánovaných odstávek ({count}), ačkoli bod ({clause}) počítá s
  jedním souvislým obdobím.

# Storage
storage_without_export: U zařízení pro ukládání chybí měření dodávky, takže zpětně dodané množství není
  známo. Doplňte dodávku, nebo množství vykažte (stored_and_returned_kwh).
storage_figure_not_declared: Zpětně dodané množství bylo určeno z měření dodávky. V tomto měsíci musí
  být místo registrováno u datového centra, jehož údaj má přednost. Vykažte jej jako stored_and_returned_kwh.

# The price book. A caution is in the book's own words, which are English.
prices_not_binding: Použité ceny ({book}) jsou pouze orientační a nejsou závazné.
unheld_law_renewables: Nulová sazba složky na podporu POZE nevychází z ověřeného znění předpisu.
unheld_law_storage: Ukládání elektřiny bylo vyhodnoceno podle § 54a. Znění související novely není k dispozici.
unheld_law_part24: Znění novely, která mění bod (4.34) a část 24, není k dispozici. Použilo se původní
  znění.
unheld_law_backup: Pravidla pro záložní vedení nejsou pro tento rok k dispozici, proto se účtuje jako
  hlavní.
unheld_law_first_category: Pravidla pro výrobce první kategorie nejsou pro tento rok k dispozici, proto
  se místo účtuje jako každé jiné.
unheld_law_systems: Pravidla mezi soustavami nejsou pro tento rok k dispozici, proto místo platí tarif
  T1 nebo T2 jako každé jiné.

# Revisions
not_in_service: Místo bylo zrušeno, nebo v tomto měsíci nemá žádné vedení v provozu.
moved: 'Místo přešlo k jinému provozovateli soustavy: {operator}.'
awaits_former_operator: Předchozí provozovatel, {operator}, musí své vyúčtování nejprve opravit na nulu.
not_issued: Dosud nebylo vystaveno.
