# Sazby
nn_tariff_unknown: 'jeho nn_tariff musí být regulovaná sazba, například C02d, nebo některá ze sazeb lokální soustavy:
  {own} ({clause})'
nn_rate_unknown: 'ceník {book} neobsahuje sazbu {rate} provozovatele {operator} (obsahuje: {known}); zadejte ceny v
  own_prices lokální soustavy, nebo v nn_rates ceníku pro --prices'
nn_rate_unknown.none: žádnou
nn_fee_unknown: cena sazby {rate} provozovatele {operator} za jistič {breaker} není známa; doplňte ji v nn_rates ceníku
  pro --prices
nn_rates_of_another_year: Sazby NN jsou z roku {year}. Zadejte v ceníku do nn_rates sazby tohoto roku i s jejich rokem.
nn_rates_second_hand: Ceny sazby {rate} pro rok {year} jsou známy jen zprostředkovaně.
nn_ceiling_unknown: Všechny ceny nebylo možné porovnat s regulovanou sazbou {rate} ({clause}), protože nejsou známy její
  ceny nebo jistič.
nn_fee_not_billed: Vlastní sazba lokální soustavy nahrazuje sazbu {rate} a nemá měsíční cenu, takže se plat za jistič
  neúčtuje. Zadejte u ní regulated_fee, per_month nebo per_ampere.
low_tariff_unknown: 'Neúčtuje se distribuované množství ({feed}): sazba je dvoutarifová a odběr v nízkém tarifu není znám.
  Doplňte stav NT (low_kwh), nebo zadejte low_tariff_kwh či high_tariff_kwh.'
low_tariff_not_declared: Sazba {rate} je dvoutarifová a odběr v nízkém tarifu není zadán, takže se vše účtuje ve vysokém
  tarifu.

# Stavy elektroměrů
states_missing: 'Počet dní, které u měření {meter} neleží mezi dvěma stavy: {count}. Je třeba stav k {before} nebo dřívější
  a stav k {last} nebo pozdější.'
states_perhaps: Pokud se elektroměr odečítá z číselníku, zadejte jeho stav před začátkem měsíce a na jeho konci.
states_spread: Odběr měření {meter} mezi stavy k {first} a {last} je rovnoměrně rozdělen na dny.
conflict.states: 'Rozpor: měření {meter} má k {day} ve stejné verzi dva různé stavy. Správný zašlete ve vyšší verzi.'
conflict.states_and_values: 'Rozpor: stavy měření {meter} k {first} a {last} dávají {stated_kwh} kWh, čtvrthodiny mezi
  nimi {metered_kwh} kWh. Jeden z údajů opravte nebo zrušte.'
conflict.states_and_declared: 'Rozpor: je zadáno {declared_kwh} kWh, ale stavy elektroměru dávají {stated_kwh} kWh. Jeden
  z údajů opravte nebo odstraňte.'
register_fault.falls: stav měření {meter} klesá z {earlier} k {first} na {later} k {last}; opravte jej, při přetočení
  číselníku zadejte počet míst (digits) a při výměně elektroměru obě výrobní čísla
register_fault.serial: měření {meter} má k {last} jiné výrobní číslo než k {first}; ke dni výměny zadejte konečný stav
  starého a počáteční stav nového elektroměru
register_fault.exchange: měření {meter} má k {day} více výrobních čísel a nelze určit, které je staré; k tomuto dni zadejte
  dvě a u předchozího stavu uveďte staré číslo
register_fault.multiplier: měření {meter} nemá od {first} do {last} jediný násobitel; uveďte u obou stavů stejný a změnu
  zadejte jako výměnu s jiným výrobním číslem
register_fault.low: měření {meter} má stav NT jen k jednomu ze dnů {first} a {last}; uveďte jej k oběma

# Zákazníci
days_without_customer: 'Počet dní, kdy místo nemá zákazníka: {count}. Jejich položky nejsou nikomu přiřazeny.'
handover_not_read: Zákazník se mění po {day} a k tomuto dni chybí stav elektroměru, takže je odběr rozdělen podle dní.

# Bilance lokální soustavy
balance_of_no_lds: '{site} není v období {month} lokální soustavou v provozu. Uveďte místo s rolí lds.'
balance_without_lds: V období {month} není k žádné lokální soustavě připojeno žádné místo, takže bilanci nelze sestavit.
balance_draw_unknown: Odběr místa není znám, takže nelze určit ztráty. Zadejte vedení s měřením, nebo import_kwh.
balance_export_unknown: Dodávka místa není známa, takže ztráty vycházejí příliš nízké.
balance_negative: Z lokální soustavy odešlo více elektřiny, než do ní vstoupilo. Zkontrolujte násobitele a měření dodávky
  výroben.
balance_not_issued: 'Počet vyúčtování, která se od vystavení změnila: {count}. Bilance vychází z aktuálních dat.'
