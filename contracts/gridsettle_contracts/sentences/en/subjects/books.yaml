# electricity/prices/book.py
row_all_operator: a row is `all`, an operator, a voltage, both as in `cez VN`, or a payer as in `egd to
  cez`
known_second_hand: '{name} (known second-hand)'
amended: '{id}, amended by {names}'
last_month_before: last_month {last_month} is before first_month {first_month}
select_exactly_one: '{name}: select exactly one of the rules reserved_capacity and demand_tariffs'
select_only_one: '{name}: select only one of the rules renewables_by_input and renewables_by_energy'
rule_power_factor: '{name}: the rule power_factor needs power_factor_bands'
price_book_covers: the price book covers {first_month} to {last_month}, not {month}
change_first_month: Change its first_month and last_month, or leave it out.
price_book_issued: the price book {id} for {month} was issued on {issued}, after {law_as_of}
prices_not_binding: the prices for {month} ({id}) are not binding
set_binding_true: 'set `binding: true` once they are.'
pass_binding_prices: pass the binding prices with --prices; `gridsettle prices export {month}` writes
  a book to edit.
use_indicative_provisional: Use --indicative for provisional statements, or {otherwise}
write_one_gridsettle: Write one with `gridsettle prices export {nearest} --for-year {year} --out book.yaml`,
  put in that year's prices, and pass it with --prices.
there_no_price: there is no price book for {month}; those shipped are {years}

# electricity/prices/checks.py
missing: '{item} is missing for {names}.'
capacity_monthly_not: '{name}: capacity_monthly {monthly} is not from one to two times the annual {annual}.'
single_part_but: '{name}: single_part is {single}, but {annual} × 12 / {hours} + {use} is {due}.'
t_should_dearer: '{name}: T1 should be dearer than T2 for reserved input, and cheaper for the peak.'
storage_shares_do: '{name}: the storage shares {low} and {full} do not rise, or pass 1.'
output_overrun_far: '{voltage}: output_overrun {price} is far outside {per_kw} to {most}, four
  times the operators'' monthly prices.'
vvn_but_transmission: 'VVN: {below} is {ours}, but the transmission system''s {above} is {theirs}.'
island_system_services: island_system_services is {island}, but five times system_services is {value}.
local_system_services: local_system_services is {local}, but system_services less local_credit is {due}.
power_factor_bands: 'power_factor_bands: the surcharge does not rise from each band to the next.'
nn_rates_those: nn_rates are those of {year}, so a site on one of them stays provisional.
nn_rates_fee: 'nn_rates: the fee of {name} for {operator} does not rise from each band to the next.'
book_selects_reserved: The book selects reserved_capacity, which ended with 2026. Start from the book
  for 2027.

# electricity/prices/lookup.py
price_book_no: the price book {book} has no price {item} for {name}; add it with --prices

# pricebooks/changes.py
not_price_book: this is not a price book
start_from: Start from `{exported_by}`.
price_book_cannot: 'the price book cannot be read: {cause}'
price_book_most: a price book has at most {limit} bytes
