# electricity/prices/book.py
row_all_operator: řádek je `all`, provozovatel, napětí, obojí jako `cez VN`, nebo plátce jako `egd to
  cez`
known_second_hand: '{name} (známo z druhé ruky)'
amended: '{id}, ve znění {names}'
last_month_before: poslední měsíc {last_month} (last_month) předchází prvnímu měsíci {first_month} (first_month)
select_exactly_one: '{name}: zvolte právě jedno z pravidel reserved_capacity a demand_tariffs'
select_only_one: '{name}: zvolte jen jedno z pravidel renewables_by_input a renewables_by_energy'
rule_power_factor: '{name}: pravidlo power_factor vyžaduje power_factor_bands'
price_book_covers: ceník platí pro období {first_month} až {last_month}, ne pro {month}
change_first_month: Změňte v něm first_month a last_month, nebo jej vynechte.
price_book_issued: ceník {id} pro {month} byl vydán {issued}, tedy po {law_as_of}
prices_not_binding: ceny pro {month} ({id}) nejsou závazné
set_binding_true: 'nastavte `binding: true`, až závazné budou.'
pass_binding_prices: zadejte závazné ceny volbou --prices; ceník k úpravě zapíše `gridsettle prices export
  {month!s}`.
use_indicative_provisional: Pro předběžná vyúčtování použijte --indicative, nebo {otherwise}
write_one_gridsettle: Vytvořte jej příkazem `gridsettle prices export {nearest!s} --for-year {year!s}
  --out book.yaml`, doplňte ceny daného roku a zadejte jej volbou --prices.
there_no_price: pro {month} neexistuje ceník; dodávají se ceníky pro {years}

# electricity/prices/checks.py
missing: Cena {item} chybí pro {names}.
capacity_monthly_not: '{name}: capacity_monthly {monthly} není jedno- až dvojnásobkem roční ceny {annual}.'
single_part_but: '{name}: single_part je {single}, ale {annual} × 12 / {hours} + {use} je {due}.'
t_should_dearer: '{name}: tarif T1 má být proti T2 dražší za rezervovaný příkon a levnější za maximum.'
storage_shares_do: '{name}: podíly ukládání {low} a {full} nerostou, nebo přesahují 1.'
output_overrun_far: '{voltage}: output_overrun {price} je daleko mimo rozmezí {per_kw} až {most},
  tedy čtyřnásobek měsíčních cen provozovatelů.'
vvn_but_transmission: 'VVN: {below} je {ours}, ale {above} přenosové soustavy je {theirs}.'
island_system_services: island_system_services je {island}, ale pětinásobek system_services je {value}.
local_system_services: local_system_services je {local}, ale system_services po odečtení local_credit
  je {due}.
power_factor_bands: 'power_factor_bands: přirážka neroste od pásma k pásmu.'
nn_rates_those: nn_rates jsou sazby roku {year!s}, takže vyúčtování místa s některou z nich zůstane předběžné.
nn_rates_fee: 'nn_rates: plat za jistič v sazbě {name} u {operator} neroste od pásma k pásmu.'
book_selects_reserved: Ceník volí pravidlo reserved_capacity, které skončilo s rokem 2026. Vyjděte z ceníku
  pro rok 2027.

# electricity/prices/lookup.py
price_book_no: ceník {book} nemá cenu {item} pro {name}; doplňte ji volbou --prices

# pricebooks/changes.py
not_price_book: toto není ceník
start_from: Vyjděte z výstupu příkazu `{exported_by}`.
price_book_cannot: 'ceník nelze přečíst: {cause}'
price_book_most: ceník smí mít nejvýše {limit} bajtů
