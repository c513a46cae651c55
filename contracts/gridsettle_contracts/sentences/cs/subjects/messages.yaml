# messages/customers.py
needs_first_day: zákazník {name} musí mít first_day až po dnech předchozího zákazníka {other}

# messages/decisions.py
lock_names_no: uzamčení neuvádí žádné místo a každé jiné rozhodnutí právě jedno; údaj `seen` má jen přijetí

# messages/invoices.py
shares_add_up: součet podílů je {total}, a ne 100
documents_not_consecutive: doklady nejdou po sobě v rámci jednoho místa, měsíce a číselné řady

# messages/receipts.py
refusal_needs_cause: odmítnutí musí uvádět `cause` a přijetí je uvádět nesmí

# messages/registers.py
high_kwh_required: údaj high_kwh je povinný
state_more_digits: stav má více číslic, než má číselník ({digits})

# messages/runs.py
time_no_offset: čas neuvádí posun proti UTC

# messages/site_terms.py
give_either_peak: uveďte buď peak_kva a full_loss_hours, nebo peak_kw a cos_phi (8.3)
computed_losses_need: výpočet ztrát vyžaduje rated_kva, no_load_loss_kw a load_loss_kw (8.1)
give_only_one: 'uveďte jen jedno z: loss_percent, computed_loss_percent, parametry ztrát (4.7)'
transformer_not_compensated: nevykompenzovaný transformátor vyžaduje rated_kva a primary_kv (4.57)
start_end_same: začátek a konec jsou stejné; celý den zapište jako 00:00 až 24:00
regulated_fee_stands: regulated_fee se uvádí místo per_month a per_ampere
phases: počet fází (phases) je 1 nebo 3 (5.2)

# messages/site_values.py
last_day_before: poslední den {last_day} (last_day) předchází prvnímu dni {first_day} (first_day)

# messages/sites.py
none_nor_ean: '{text!r} není {tso}, {regional_operators} ani EAN lokální distribuční soustavy'
loss_percent_from: loss_percent od měsíce {month} nesmí následovat po vypočtených ztrátách (4.13)
no_capacity_booked: na záložním vedení se kapacita nerezervuje (4.16); rezervujte ji na hlavním
backup_terms_belong: backup_terms patří k záložnímu vedení na VVN nebo VN
blocked_hours_belong: blocked_hours patří k hlavnímu vedení (4.50)
booked_capacity_tariff: rezervovaná kapacita, tariff, power_factor a quality_prices patří k VVN a VN
breaker_nn_tariff: jistič (breaker) a sazba (nn_tariff) patří k NN
blocked_hours_transformed: blocked_hours (4.50) a transformed (4.4) patří k VN
meter_listed_twice: místo připojení je uvedeno dvakrát; limit, který se mění, zapište po měsících
end_not_after: konec není později než začátek
high_tariff_kwh: součet high_tariff_kwh a low_tariff_kwh se nerovná import_kwh
local_credited_kwh: local_credited_kwh a local_off_site_kwh jsou části local_consumption_kwh
feed_kwh_part: feed_in_kwh je část bonus_kwh
prices_own_prices: prices, own_prices, individual_prices a surcharge patří k roli lds
lds_individual_prices: LDS s individuálními cenami (individual_prices) neúčtuje přirážku (4.4, 4.5)
regional_operator_belongs: regional_operator patří k roli rds
system_not_evaluated: soustava se podle § 54a nevyhodnocuje; její zařízení pro ukládání uveďte jako místo
  uvnitř ní
two_feeds_one: dvě vedení jsou v jednom měsíci {name}; uveďte všechna jejich místa připojení pod jedním
  (4.2)
meter_two_feeds: místo připojení {ean} je v jeden den na dvou vedeních; dejte každému vedení vlastní místa
  připojení
each_further_supplier: každý další dodavatel musí mít first_day pozdější než předchozí

# messages/summaries.py
quarter_hours_but: počet čtvrthodin za měsíc {month} je {slots}, ale počet hodnot ve sloupci je {count}
ean_two_columns: jeden EAN má dva sloupce
balancing_w_booked: balancing_w a booked_w patří do části 24
there_no_chunk: díl {chunk} z {chunks} neexistuje
summary_names_no: výkaz neuvádí soustavu ani žádné místo, takže není známo, čí je

# messages/ledger.py
statements_not_consecutive: vyúčtování nejsou po sobě jdoucí vystavené verze jednoho místa a měsíce
