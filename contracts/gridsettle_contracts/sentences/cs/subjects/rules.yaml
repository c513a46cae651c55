# electricity/inputs/network.py
also_vvn_handover: '{other} je také předávacím místem VVN mezi {operator} a {payer}, jehož pevná cena
  se platí jen jednou (2.1, 4.46); uveďte všechna místa připojení v jednom místě'
lies_inside_more: leží uvnitř více než {limit} vnořených soustav
operator_leads_back: jeho provozovatel {operators} vede v kruhu zpět k němu
operator_not_lds: jeho provozovatel {operator} není LDS; nastavte onomu místu roli lds
operator_not_site: jeho provozovatel {operator} není v měsíci {month} místem v provozu; uveďte tuto LDS,
  a to bez vedení, pokud se zde neúčtuje
meter_also_site: jeho místo připojení {meter} je v týž den také v místě {other}; jedno z nich ukončete
  údajem last_day

# electricity/inputs/received.py
of_system: ' soustavy {system}'
part_not_used: 'Výkaz podle části {part}{whose} za měsíc {month} nebyl použit: {cause}.'
neither_system_nor: není známa jeho soustava ani žádné místo v něm
system_not_known: jeho soustava není známa a jeho místa mají různé provozovatele ({systems})
system_would_which: jeho soustavou by byla {systems}, což není LDS

# electricity/metering/measuring.py
feed_under_voltage: vedení pod {tso} má napětí VVN, ne {voltage} (2.2)
feed_no_meter: jeho vedení {name} nemá v měsíci {month} žádné místo připojení v provozu; ukončete je údajem
  last_day
import_kwh_monthly: import_kwh je měsíční odečet jednoho vedení NN; VVN a VN potřebují čtvrthodinové hodnoty
  (4.1)

# electricity/metering/register_energy.py
transformer_meter_needs: transformátor místa připojení {meter} vyžaduje čtvrthodinové hodnoty, ne stavy
  elektroměru (4.7)

# electricity/rule_order.py
single_part_price: Kapacitu nahrazuje jednosložková cena.
regional_system_pays: Regionální soustava ji neplatí.
only_customers_systems: Platí ji jen zákazníci a soustavy.

# electricity/rules/backup.py
backup_drew_nothing: Záložní vedení mimo údržbu a odstávky provozovatele nic neodebralo.
backup_net_peak: Čisté maximum záložního vedení {kw} kW nepřesahuje {limit_kw} kW hlavních vedení.

# electricity/rules/breaker_fee.py
feed_needs_breaker: jeho vedení {name} potřebuje jistič (breaker), podle kterého se účtuje ({clause})
returned_kwh_pays: Vrátilo {returned_kwh} z {draw_kwh} kWh, takže plat za jistič neplatí.

# electricity/rules/capacity.py
no_capacity_booked: Na tento měsíc není rezervována žádná kapacita.
first_category_producer: Výrobce první kategorie platí za kapacitu jen při dlouhé odstávce.
year_law_no: Předpis tohoto roku na této hladině překročení nezná.
net_peak_kw: Čisté maximum {kw} kW nepřesahuje rezervovanou kapacitu {capacity_kw} kW.
all_over_billed: Vše nad limit se účtuje jako odběr nad kapacitu bez přirážky.

# electricity/rules/conditions.py
does_not_apply: '{kind} se na hladině {level} neuplatní ({clause})'
role_not: '{kind} je pro roli {roles}, ne {role} ({clause})'
forced_outage_needs: forced_outage vyžaduje instalovaný výkon výrobny installed_kw ({clause})
planned_outages_last: jeho plánované odstávky trvají déle než {term} dní (4 týdny) v roce ({clause})
main_line_maintenance: main_line_maintenance je jedno období v roce o délce nejvýše {term} hodin ({clause})

# electricity/rules/connection.py
does_not_apply_role: Na tuto roli nebo hladinu se nevztahuje.
only_higher_feed: Účtuje se jen vyšší z překročení na vedení a součtu překročení jeho míst připojení.
peak_kw_within: Maximum {kw} kW nepřesahuje limit {limit_kw} kW.
export_not_limited: Dodávka do sítě není omezena.
export_too_small: Dodávka do sítě je příliš malá, než aby se účtovala.

# electricity/rules/consumption.py
regional_system_pays_them: Regionální soustava je platí provozovateli přenosové soustavy.
foreign_fed_kwh: foreign_fed_kwh je jen pro soustavu pod ceps, a to v roce, kdy toto pravidlo platí (3.3)
island_excess_kwh: island_excess_kwh je jen pro soustavu, která neleží uvnitř LDS ({clause})
island_excess_kwh_only: island_excess_kwh je jen pro soustavu pod {tso} ({clause})

# electricity/rules/demand.py
feed_needs_reserved: jeho vedení {name} potřebuje rezervovaný příkon (reserved_input_kw), který se účtuje
  ({clause})
reserved_capacity_overrun: Rezervovaná kapacita a její překročení skončily.

# electricity/rules/energy.py
single_part_price_includes: Je zahrnuto v jednosložkové ceně.
regulated_fee_needs: regulated_fee vyžaduje tarif s názvem regulované sazby ({clause})
low_tariff_kwh: low_tariff_kwh a high_tariff_kwh jsou části odběru, ale jedna z nich je větší než odběr
  (4.3)
low_tariff_kwh_needs: low_tariff_kwh vyžaduje tarif s low_per_mwh a je částí odběru ({clause})

# electricity/rules/fees.py
feed_needs_reserved_input: jeho vedení {name} potřebuje rezervovaný příkon (reserved_input_kw), podle
  kterého se platí POZE ({clause})
not_billed_regional: Regionální soustavě ani ostrovu v zahraničí se neúčtuje.
no_main_line: Žádné hlavní vedení nemá sazbu vyšší než nula.
site_no_customer: Místo není odběrným místem žádného zákazníka.

# electricity/rules/losses.py
no_flat_transformer: paušální transformační ztráty nejsou pro {name} přípustné (4.7.2)
loss_percent_above: loss_percent {percent} přesahuje hodnotu {most} přípustnou pro {name} ({clause})
computed_losses_beyond: jeho vypočtené ztráty neodpovídají žádnému transformátoru; zkontrolujte rated_kva
  a load_loss_kw (8.1)
annual_load_gives: jeho annual_load dává ztráty přes 100 %; zkontrolujte údaje transformátoru (8.5)

# electricity/rules/nn_ceiling.py
lower_set_individual: '{dearer}; snižte ji, nebo nastavte individual_prices, pokud ji stanovil ERÚ'

# electricity/rules/price_lists.py
lds_no_regional: jeho LDS {system} nemá nad sebou regionálního provozovatele, takže musí uvést své ceny
  `prices` ({clause})
price_book_allows: ceník {book} nepřipouští quality_prices pro {name} (4.51)
quality_price_above: jeho cena za kvalitu {item} ve výši {price} přesahuje {listed} ({clause})

# electricity/rules/reactive.py
parties_agreed_not: Strany se dohodly, že se neúčtuje.
there_no_reactive: Jalová energie není naměřena.
no_active_energy: Nebyla odebrána žádná činná energie.
tg_no_surcharge: tg φ je {tangent}, bez přirážky.
table_no_load: tabulka ztrát naprázdno nemá sloupec pro primary_kv {primary_kv} (4.57)
no_reactive_supply: Nebyla naměřena žádná dodávka jalové energie.

# electricity/rules/regional.py
rds_site_must: 'místo s rolí rds musí uvést regional_operator: {regional_operators} (2.1, 4.46)'
operator_rds_site: provozovatelem místa s rolí rds je {tso} nebo jiný regionální provozovatel (2.1, 4.46)
book_sets_no: Ceník nestanoví platbu od {payer} pro {operator}.
there_no_overrun: Mezi regionálními soustavami se překročení neúčtuje.

# electricity/rules/storage.py
returned_kwh: Vrátilo {returned_kwh} z {draw_kwh} kWh
term_f: '{term} %'
least_exempt: '{returned}, tedy nejméně {percent}, takže je osvobozeno.'
under: '{returned}, tedy méně než {percent}.'

# electricity/rules/terms_of_2013.py
under_2: pod {tso}
in_month: pro {month}
term_distribution_book: '{key} je podmínka distribuce z roku 2013 a ceník {id} ji {where} nemá'
give_bonus_voltage: jako bonus_voltage uveďte napětí vedení, za kterým výrobna leží ({clause})
brief_reactive_kvarh: brief_reactive_kvarh je {declared_kvarh}, ale jalová dodávka a činná energie měsíce
  připouštějí nejvýše {limit} ({clause})
backup_terms_replace: backup_terms nahrazují cenu, kterou {name} neplatí ({clause})
agreed_terms_backup: Podle sjednaných podmínek záložní vedení za kapacitu neplatí.
