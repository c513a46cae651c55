# The Czech of en/parties.yaml, with the same kinds and values.

refused.island_under_tso: ostrovní provoz v zahraničí se připojuje k distribuční soustavě a část druhá pro něj cenu nemá
  (2.2, 4.1); opravte provozovatele nebo roli
refused.single_part: jednosložkovou cenu ({clause}) nemůže zvolit role {role} (4.48); odstraňte tariff
refused.quality_prices: quality_prices ({clause}) platí pro odběrné místo, ne pro roli {role}; odstraňte je
refused.rds_is_an_lds: '{operator} je lokální, ne regionální soustava (2.1, 4.46); dejte předávacímu místu roli lds'
refused.island_excess: island_excess_kwh účtuje regionální provozovatel lokální soustavě nebo ceps regionální soustavě
  ({clause}); zde údaj odstraňte
refused.forced_outage_hours: 'výpadky výrobny zasahují do více obchodních hodin ({hours}), než je v měsíci dovoleno ({limit},
  bod {clause}); uveďte jen ty, které se uplatňují'
refused.flat_losses_under_tso: měření {meter} má loss_percent, ale paušální ztráty (4.7) platí jen v distribuční soustavě;
  odstraňte je
refused.flat_after_computed: měření {meter} má loss_percent, ale ztráty v jeho místě připojení se dříve stanovily výpočtem
  (4.13); uveďte vypočtené ztráty, nebo no_cooperation, platí-li bod (4.12)
refused.flat_after_computed_2013: měření {meter} má loss_percent, ale ztráty v jeho místě připojení se dříve stanovily
  výpočtem (5/2012 4.9); uveďte vypočtené ztráty
refused.flat_below_computed: paušální ztráty měření {meter}, {flat} %, jsou nižší než dříve vypočtených {computed} %, a
  následovat smějí jen vyšší (4.12); ponechte vypočtené

unheld_law_text: Text cenového rozhodnutí není k dispozici a ceny podle něj nebyly ověřeny. Jeho změny jsou známy jen
  zprostředkovaně a mohou existovat i další.
flat_below_computed: Paušální ztráty měření {meter} činí {flat_kwh} kWh, méně než {computed_kwh} kWh podle dřívějšího
  výpočtu. Následovat smějí jen vyšší (4.12), proto ponechte vypočtené.
flat_losses_may_follow_computed: Měření {meter} má paušální ztráty a dřívější měření {earlier} mělo vypočtené. Jde-li o
  totéž místo připojení, bod (4.13) to zakazuje.
losses_under_tso: Vypočtené ztráty měření {meter} byly připočteny podle zadání. Bod (4.7) je upravuje jen v distribuční
  soustavě, musí tedy vyplývat ze smlouvy.
balancing_of_a_system: Služby výkonové rovnováhy dodané samotnou soustavou se neodečetly, protože bod ({clause}) jmenuje
  jen zákazníky, výrobce a zařízení pro ukládání. Každou aktivaci zašlete pod kódem EAN místa, které ji dodalo.
limit_not_priced.input: 'Odběr překročil rezervovaný příkon ({feed}), ale bod ({clause}) za to pro roli {role} cenu
  nestanoví.'
limit_not_priced.output: Dodávka měření {meter} překročila rezervovaný výkon, ale bod ({clause}) to zpoplatňuje jen u
  výrobny nebo zařízení pro ukládání a místo má roli {role}.
last_month_of_transmission: Služba ({feed}) končí v průběhu měsíce a kapacita se účtuje podle dní. Bod (2.5) to stanoví
  jen pro nové místo, může tedy náležet částka za celý měsíc, {whole_czk} Kč.

report_note.no_ean: 'Souhrn podle části {part} pro {system} má prázdný sloupec soustavy. Uveďte EAN provozovatele v
  `operators: {system}`.'
report_note.booking_unknown: Souhrn podle části 24 pro {system} uvádí rezervované kapacity míst, ačkoli vlastní kapacita
  soustavy zde není známa. Příjemce ji zná a podmínku bodu (4.34) ověří.

mended: 'Oprava kvůli opravenému pravidlu: {rule}'
mended.balancing: bod ({clause}) nejmenuje soustavy, proto se služby výkonové rovnováhy samotné soustavy neodečítají.
mended.input: bod ({clause}) nestanoví cenu za překročení příkonu pro ostrovní provoz v zahraničí.
mended.output: bod ({clause}) zpoplatňuje překročení výkonu jen u výrobny nebo zařízení pro ukládání.
mended.small_output: bod ({clause}) osvobozuje malou dodávku jen v odběrném místě, ne u soustavy.
mended.reactive: body ({clause}) vynechávají čtvrthodiny, v nichž měření dodává a neodebírá.
mended.island_days: podle bodu ({clause}) ztráty transformátoru naprázdno nezakládají den dodávky.
mended.listed_island: podle bodu ({clause}) se ostrovní provozy v zahraničí vedené jako místa přičítají k vykázané spotřebě.
mended.prices_below_sv: podle bodu ({clause}) má lokální soustava pod SV servisní ceny EG.D.
mended.surcharge: body ({clause}) na tuto roli přirážku lokální soustavy nevztahují.
mended.other: vstupy se nezměnily a tato verze počítá ({clauses}) jinak. Viz pokyny k přechodu na novou verzi.
