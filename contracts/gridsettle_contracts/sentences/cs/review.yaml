# The Czech of en/review.yaml, with the same kinds and values.

review: 'Pozdrženo k posouzení: {cause}. Opravte vstupní data, nebo je potvrďte volbou --accept {site}.'
review.spread: Pozdrženo k posouzení, protože závisí na místě {site}. Opravte jeho data, nebo je potvrďte volbou
  --accept {site}.
review.more: 'Další místa, na kterých závisí a která čekají na posouzení: {count}.'
doubt.draw: odběr ({feed}) je {start} {power_kw} kW, přičemž smlouva rezervuje {limit_kw} kW
doubt.export: dodávka ({feed}) je {start} {power_kw} kW, přičemž smlouva rezervuje {limit_kw} kW
doubt.balancing: záporná regulační energie má {start} výkon {power_kw} kW, přičemž smlouva rezervuje {limit_kw} kW
doubt.spike: měření {meter} má {start} špičku {power_kw} kW, přičemž 99 % jeho hodnot nepřesahuje {usual_kw} kW
doubt.breaker: '{energy_kwh} kWh je více než {limit_kwh} kWh, které propustí jistič {phases} × {amperes} A'
doubt.estimated: odhadnutá aktivace snižuje částku o {amount} Kč, přičemž podle (4.31) se odečítá jen vyhodnocená
doubt.correction: oprava o {delta} Kč přesahuje mez {threshold} Kč
doubt.values_gone: vyúčtované hodnoty měření {meter} už ve složce nejsou
doubt.site_gone: místo {site} bylo vyúčtováno, ale ve složce není jeho záznam ani jeho zrušení
doubt.customer_gone: zákazník {customer}, kterému byl tento měsíc vyúčtován, už není uveden a jeho dny nemá nikdo jiný
doubt.multiplier_gone: měření {meter} bylo vyúčtováno s násobitelem {multiplier}, ale jeho stavy už žádný neuvádějí
doubt.state_ahead: měření {meter} má stav k {day}, tedy o několik měsíců dopředu
doubt.file_gone: chybí soubor {file} a s ním data, ze kterých bylo toto místo vyúčtováno

decided: '{actor}, {at}'
decided.reason: '{actor}, {at} ({reason})'
on_hold: 'Pozastaveno: {who}. Vyúčtování uvolní příkaz `gridsettle release {site} --month {month}`.'
locked: 'Měsíc {month} je uzamčen: {who}. Odemkne jej příkaz `gridsettle unlock --month {month}`.'
locked.meanwhile: 'Počet vyúčtování, která tato uzávěrka vystavila před uzamčením: {count}. Její záznam ukáže
  `gridsettle runs`.'
not_on_hold: Místo {site} není v měsíci {month} pozastaveno. Pozastavená místa vypíše `gridsettle status --month {month}`.
not_locked: Měsíc {month} není uzamčen.
states_of_another_month: 'Měsíc {month} byl vyúčtován z jiných stavů elektroměru, než jaké má složka nyní u těchto míst:
  {sites}. Uzavřete a vyfakturujte {month} znovu, jinak bude část energie účtována dvakrát, nebo vůbec.'
nothing_to_accept: Místo {site} na posouzení nečeká, takže volba --accept nic nezměnila.
no_such_site: Žádné místo nemá EAN {site}. Ověřte jej příkazem `gridsettle status` a uveďte místo, nikoli měření.
plan_stale: Plán {plan} neodpovídá tomu, co by tato uzávěrka vystavila, a proto nevystavila nic. Mezitím se změnila
  data, volby nebo kniha. Spusťte ji znovu s volbou --dry-run a nový plán zkontrolujte.
plan_stale.part: Během vystavování plánu došlo ke změně. Spusťte uzávěrku znovu s volbou --dry-run.
