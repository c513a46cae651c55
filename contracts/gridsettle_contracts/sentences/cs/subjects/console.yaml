# The Czech of the English console.yaml, with the same kinds and values.

# The frame
skip: Přejít k obsahu
nav: Hlavní nabídka
nav.month: Měsíc
nav.data: Data
nav.close: Uzávěrka
nav.documents: Dokumenty
nav.questions: Rozbory
choose_month: Zvolit měsíc
read_only: Jen pro čtení
back.month: Všechna místa
back.data: Data
back.documents: Dokumenty
back.questions: Rozbory
to_the_month: Zpět na měsíc
to_the_data: Přejít k souborům
step: Pracuji…
step.reading: Čtu soubory…
step.settling: Počítám vyúčtování…
step.closing: Zpracovávám uzávěrku…
step.invoicing: Připravuji faktury…
step.comparing: Porovnávám…
offline: Konzole neodpovídá. Ověřte, že stále běží, a stránku načtěte znovu.
pages: Stránky
pages.previous: Předchozí
pages.next: Další
pages.of: Strana {number} z {count}
and_more: 'Další nezobrazené: {count}.'
save: Uložit
cancel: Zrušit
reason: Důvod
reason.optional: Důvod (nepovinný)
document: Dokument
part: Část {part}
reports: Výkazy
sites: Předávací místa
to_issue: K vystavení
without_vat: bez DPH
provisional: Náš výpočet je předběžný
serving: Konzole běží na adrese výše. Nechte toto okno otevřené; ukončíte ji klávesami Ctrl+C.
cannot_listen: 'Port {port} nelze otevřít: {cause}. Zvolte jiný volbou --port, nebo ji vynechte.'

# Access
sign_in: Přihlášení
sign_in.folder: Otevřete adresu, kterou gridsettle vypsal při spuštění, nebo sem vložte token z ní.
sign_in.service: Vložte token, který jste dostali od správce instalace.
sign_in.token: Token
sign_in.wrong: Tento token není platný.
sign_in.do: Přihlásit se
sign_out: Odhlásit
notice.forged: Požadavek byl odmítnut
notice.forged.about: Nepřišel z aktuální stránky této konzole, a proto se nic nezměnilo. Otevřete stránku znovu.
notice.forbidden: Váš token to neumožňuje
notice.forbidden.about: K rozhodování je potřeba token vydaný na jméno. Požádejte o něj správce instalace.
notice.crowded: Konzole je zaneprázdněná
notice.crowded.about: Stále zpracovává vaše předchozí požadavky. Zkuste to za chvíli.
notice.not_found: Zde nic není
notice.not_found.about: Takové místo, stránka ani soubor v tomto měsíci není, nebo k nim váš token nemá přístup.
notice.failed: Něco se nepodařilo
notice.failed.about: Požadavek selhal. Příčinu uvádí protokol programu gridsettle.
notice.reading: Načítám měsíc
notice.reading.about: Dat je hodně, takže první stránka chvíli trvá. Zobrazí se zde sama.
notice.refused: Toto nelze zobrazit
notice.refused.about: 'Nic se nezměnilo. Důvod:'
notice.in_table: Toto místo se upravuje v Excelu
notice.in_table.about: Formuláře tabulky nemění. Konzole soubor načte znovu, jakmile jej uložíte.
notice.unreadable: Některé soubory vyžadují pozornost
notice.unreadable.about: Dokud nelze přečíst všechny soubory, nezobrazují se žádné částky, protože by mohly
  být chybné.

# What a form came to
not_done: To se nepodařilo.
mend_fields: Opravte označená pole. Vše, co jste zadali, zůstalo vyplněné.
done.close: Plán byl vystaven.
done.close_in_part: Během vystavování se změnila data, a proto byla vystavena jen část plánu. Zobrazte náhled
  uzávěrky znovu.
done.hold: Místo je pozastaveno.
done.release: Místo je uvolněno.
done.lock: Měsíc je uzamčen.
done.unlock: Měsíc je odemčen.
done.upload: Soubory jsou ve složce. Níže zkontrolujte, jak byly rozpoznány.
done.remove: Soubor byl odebrán. Vrátit jej můžete v části Dřívější verze.
done.put_back: Soubor byl vrácen.
done.site: Místo bylo uloženo.
done.issuer: Údaje o vystaviteli byly uloženy.
done.layout: Rozložení bylo uloženo.
done.states: Stavy byly uloženy.
done.invoices_in_part: Během vystavování došlo ke změně, a proto nebyly vystaveny všechny faktury. Připravte
  je znovu.
done.invoices: Faktury byly vystaveny.

# The month
state.fault: Nelze vyúčtovat
state.review: K posouzení
state.gaps: Chybí data
state.expecting: Čeká na výkaz
state.held: Čeká
state.on_hold: Pozastaveno
state.correction: Oprava k vystavení
state.ready: K vystavení
state.final: Vystaveno
state.check: Účtuje jiný
waits.fault: 'na opravu smlouvy: {count}'
waits.review: 'na vaše posouzení: {count}'
waits.gaps: 'na naměřená data: {count}'
waits.expecting: 'na jiného provozovatele: {count}'
waits.held: 'na jiné podklady: {count}'
waits.on_hold: 'na vaše uvolnění: {count}'
next: Co udělat teď
next.open: Otevřít první takové místo
next.fault: Opravte místa, která nelze vyúčtovat
next.fault.about: Z jejich smluv nebo dat nelze částku určit. Příčinu uvádí stránka každého místa.
next.review: Posuďte nevěrohodná data
next.review.about: Prohlédněte si místo a jeho data opravte, nebo je potvrďte tak, jak jsou.
next.gaps: Doplňte chybějící naměřená data
next.gaps.about: Místo s neúplnými daty zůstává předběžné.
next.expecting: Vyčkejte na výkaz jiného provozovatele
next.expecting.about: Tato místa lze vystavit, až přijde jejich část 23 nebo 24.
next.held: Doplňte podklady čekajících míst
next.held.about: Co chybí, uvádí stránka každého místa.
next.on_hold: Rozhodněte o pozastavených místech
next.on_hold.about: Dokud je neuvolníte, žádná uzávěrka je nevystaví.
next.close: Uzavřete měsíc
next.close.about: Je co vystavit. Než se cokoli vystaví, uvidíte úplný náhled.
next.close.do: Náhled uzávěrky
next.invoice: Vystavte zákazníkům faktury
next.invoice.about: Vyúčtování jsou vystavena, ale někteří zákazníci k nim ještě nemají fakturu nebo opravný
  doklad.
next.done: Vše je vystaveno
next.done.about: Zbývá rozeslat dokumenty. Pozdější změna dat se projeví jako oprava.
next.done.do: Přejít k dokumentům
next.locked: Měsíc je uzamčen
empty.folder: Začněte naměřenými daty
empty.meters: Naměřená data jsou načtena. Teď přidejte místa.
empty.month: V tomto měsíci nejsou žádná místa
empty.step1: Vložte exporty z portálu svého provozovatele.
empty.step2: Přidejte předávací místa s údaji z jejich smluv.
empty.step3: Zkontrolujte částky, uzavřete měsíc a rozešlete dokumenty.
empty.bring: Vložit data
empty.add_sites: Přidat místa
empty.service: Místa se zde objeví, jakmile přijdou jejich smlouvy a naměřená data a služba je vyhodnotí.
month.pending: dosud nevystaveno {amount}
month.nothing_pending: Žádná částka nečeká na vystavení
month.final: Vystavená vyúčtování
month.of: '{count} z {all}'
month.waiting: Čeká
month.nothing_waits: Na nikoho se nečeká
month.deadline: Nejbližší termín
month.last_deadline: Poslední termín
month.overdue: po termínu
month.unclaimed: 'Měření, jejichž hodnoty nepatří žádnému místu, a proto se neúčtují ({count}): {eans}.'
duty.part23: Část 23
duty.meter_data: Naměřená data
duty.part24: Část 24 a vyúčtování
duty.statements: Vyúčtování
search: Hledat název nebo EAN
every_state: Všechny stavy
no_match: Neodpovídá žádné místo.
runs: Uzávěrky
runs.when: Kdy a kdo
runs.unfinished: nedokončeno
runs.accepted: Potvrzeno po posouzení
action.lock: Uzamknout měsíc
action.lock.about: Uzamčený měsíc žádná uzávěrka nezmění. Pozdější změny dat zůstanou vidět.
action.lock.do: Uzamknout
action.unlock: Odemknout měsíc
action.unlock.about: Potom bude opět možné vystavovat opravy.
action.unlock.do: Odemknout
action.hold: Pozastavit místo
action.hold.about: Dokud místo neuvolníte, žádná uzávěrka tohoto měsíce je nevystaví, například při reklamaci.
action.hold.do: Pozastavit
action.release: Uvolnit místo
action.release.about: Příští uzávěrka je pak bude moci vystavit.
action.release.do: Uvolnit

# A site
site.edit: Upravit smlouvu
site.print: Vyúčtování k tisku
site.held: Proč není vystaveno
site.accept: Potvrdit data…
site.working: Výpočet
site.revisions: Vystavené verze
site.no_revisions: Zatím nebylo nic vystaveno.
site.against_last: Změna proti minulému měsíci
site.no_last_month: bez dat
site.nothing_to_compare: V minulém měsíci není s čím porovnat.
chart.net: po odečtech
chart.zoom: Zobrazené období
chart.earlier: Dříve
chart.later: Později
chart.in: Přiblížit
chart.out: Oddálit
chart.peak: Maximum
chart.all: Celý měsíc
chart.hint: Ukázáním do grafu zobrazíte čtvrthodinu, tažením jej přiblížíte.

# The close
close.title: Uzávěrka za {month}
close.about: 'Toto je náhled. Vystaví se přesně to, co vidíte, nebo nic, pokud se data mezitím změní. Vystavené
  se už neupravuje: pozdější změna se projeví jako oprava.'
close.corrections: 'z toho opravných: {count}'
close.parts: Části 23 a 24
close.passed_by: Nyní se nevystaví
close.stay: Zůstanou předběžné
close.accepts: Tato data potvrzujete tak, jak jsou
close.gaps_allowed: Místa s chybějícími čtvrthodinami se vyúčtují z hodnot, které mají. Platí to i pro další
  uzávěrky tohoto měsíce.
close.rejections: 'Odmítnuté zprávy, které mohou patřit do tohoto měsíce a v částkách nejsou: {count}.'
close.choices: Volby této uzávěrky
close.accept: Potvrdit data místa {site} tak, jak jsou
close.only: Jen místo {site}
close.allow_gaps: Vystavit i místa s chybějícími čtvrthodinami
close.part23: Vystavit jen část 23
close.nil: Vystavit i prázdné části 23 a 24
close.again: Přepočítat náhled
close.will_issue: Co se vystaví
close.smaller: 'Plán obsahuje i vyúčtování s menšími částkami: {count}.'
close.do: Vystavit tento plán
close.signed: Plán {plan} bude zaznamenán pod jménem {actor}.
close.prices: 'Ceny: {book}.'
close.nothing: Není co vystavit.

# Documents
documents.title: Dokumenty za {month}
documents.workbook: Sešit pro Excel
documents.all: Vše v jednom ZIP
documents.provisional: Ještě není vystaveno vše. Nevystavené je v souborech označeno jako předběžné.
documents.recipient: Příjemce
documents.deadline: Odeslat před
documents.no_reports: Za tento měsíc není třeba žádný výkaz.
receipt.accepted: Přijato
receipt.refused: Odmítnuto
receipt.none: Zatím bez potvrzení
invoices: Faktury
invoices.title: Faktury za {month}
invoices.about: Každý zákazník dostane fakturu za svou část vystaveného vyúčtování a k opravě dobropis nebo
  vrubopis. Jednou přidělené číslo se už nepoužije.
invoices.prepare: Připravit faktury
invoices.listing: Seznam v CSV
invoices.none: Za tento měsíc nebyla vystavena žádná faktura.
invoices.nothing: Není třeba vystavit žádnou fakturu ani opravný doklad.
invoices.held: Nyní nelze fakturovat
invoices.day: Datum vystavení
invoices.due: Splatnost
invoices.total: Celkem s DPH
invoices.corrects: k {number}
invoices.repriced: Změnila se cena dodávky.
invoices.do: Vystavit faktury
invoices.invoice: faktura
invoices.credit_note: dobropis
invoices.debit_note: vrubopis

# Data
data.drop: Přetáhněte sem soubory, nebo je vyberte
data.drop.about: Exporty ČEZ, EG.D, PRE a EDC, aktivace, části 23 a 24 nebo jakákoli tabulka naměřených dat
data.replace: Další soubory jsou opravy a nahradí soubory stejného názvu
data.files: Soubory
data.file: Soubor
data.taken_for: Jak byl rozpoznán
data.no_files: Složka je prázdná.
data.map: Přiřadit sloupce
data.remove: Odebrat
data.strangers: Měření bez předávacího místa
data.strangers.about: Vyúčtují se, až budou mít smlouvu. Další měření téhož místa patří do jeho formuláře.
data.add_site: Přidat jako místo
data.complete: Doplnit smlouvu
data.contracts: Smlouvy a zákazníci
data.kept: Dřívější verze
data.kept.about: Soubor, který zde změníte, nahradíte nebo odeberete, zůstane uschován.
data.put_back: Vrátit
check: Prověřit data
check.title: Prověrka dat za {month}
check.about: Hledá chybějící hodnoty, špičky, překrývající se soubory a hodnoty, které jsou zřejmě v jiné jednotce.
check.errors: Co brání vyúčtování
check.nothing: Nic podezřelého se nenašlo.
registers: Stavy elektroměrů
registers.about: Zadejte, co elektroměry ukazovaly na konci dne, a ostatní nechte prázdné. Měsíc potřebuje
  stav před svým začátkem a na svém konci.
registers.day: Den odečtu
change_day: Použít toto datum
registers.on: Stavy na konci dne {day}
registers.before: Předchozí stav
registers.none: Žádné místo na NN se neodečítá podle stavů. Nejprve je přidejte.

# Forms
entry.site: Místo a smlouva
entry.site.about: Ukládá se do souboru {file}. Vaše komentáře i vše, co formulář nezobrazuje, v něm zůstane.
entry.new_site: Nové místo
entry.new_site.about: Údaje opište ze smlouvy a co v ní není, nechte prázdné. Ukládá se do souboru {file}.
entry.issuer: Vystavitel
entry.issuer.about: Vaše údaje pro vyúčtování a faktury. Ukládají se do souboru {file}.
entry.layout: Přiřazení sloupců
entry.layout.about: Určete, co sloupce souboru obsahují. Přiřazení se uloží do {file}, jen pokud s ním lze
  soubor přečíst.
entry.holds: Změněná kapacita, sazba, jistič, provozovatel, ztráty nebo cena
entry.from_now_on: platí od měsíce {month} a dřívější měsíce se nemění
entry.mends: opravuje chybu, takže platí ve všech měsících, které měly původní hodnotu
day_form: d. m. rrrr
time_form: d. m. rrrr hh:mm
section.site: Předávací místo
section.feed: Vedení
section.add_feed: Přidat vedení
section.meter: Měření na tomto vedení
section.add_meter: Přidat měření s vlastním EAN, limity nebo transformátorem
section.customer: Zákazník
section.add_customer: Přidat zákazníka
section.outage: Odstávka, výpadek nebo zkušební provoz
section.add_outage: Přidat odstávku, výpadek nebo zkušební provoz
section.lds: Přirážka a individuální ceny této soustavy
section.own_vn: Vlastní ceny na VN
section.own_nn: Vlastní ceny sazby {tariff}
section.system: Vaše soustava
section.issuer: Firma
section.payment: Platba a kontakty
section.premises: Adresa odběrných míst, pro faktury na NN
section.energy_mix: Zdroje dodávané elektřiny v procentech
section.times: Čas
section.values: Hodnoty
section.whose: Měření a soubory
section.further: Další nastavení
field.ean: EAN
field.site_name: Název
field.operator: Připojeno k soustavě
field.role: Druh místa
field.first_day: První den
field.last_day: Poslední den
field.reference: Vaše značka
field.voltage: Napěťová hladina
field.line: Hlavní nebo záložní
field.reserved_input_kw: Rezervovaný příkon, kW
field.reserved_output_kw: Rezervovaný výkon, kW
field.annual_capacity_kw: Roční rezervovaná kapacita, kW
field.monthly_capacity_kw: Měsíční rezervovaná kapacita, kW
field.tariff: Cena
field.nn_tariff: Distribuční sazba
field.amperes: Hlavní jistič, A
field.phases: Počet fází
field.meter_ean: EAN měření
field.loss_percent: Transformátor, paušální ztráty, %
field.computed_loss_percent: Nebo vypočtené ztráty, %
field.condition: Druh
field.start: Začátek
field.end: Konec
field.installed_kw: Instalovaný výkon, kW
field.surcharge: Přirážka k elektřině
field.individual_prices: Ceny stanovil ERÚ individuálně
field.own.capacity_annual: Roční kapacita, Kč/MW za měsíc
field.own.capacity_monthly: Měsíční kapacita, Kč/MW
field.own.network_use: Použití sítí, Kč/MWh
field.own.single_part: Jednosložková cena, Kč/MWh
field.own.per_mwh: Vysoký tarif, Kč/MWh
field.own.low_per_mwh: Nízký tarif, Kč/MWh
field.own.per_month: Stálý plat, Kč za měsíc
field.own.per_ampere: Plat za ampér a fázi, Kč
field.own.regulated_fee: Nebo regulovaný plat za jistič
field.name: Název nebo jméno
field.id: Označení
field.street: Ulice
field.number: Číslo
field.city: Obec
field.postcode: PSČ
field.company_id: IČO
field.vat_id: DIČ
field.email: E-mail
field.phone: Telefon
field.per_mwh: Dodávka, Kč/MWh
field.per_month: Dodávka, Kč za měsíc
field.electricity_tax: Platí daň z elektřiny
field.registered: Zápis v rejstříku
field.iban: IBAN
field.due_days: Splatnost ve dnech
field.series: Číselná řada
field.fault_phone: Poruchová linka
field.coal: Uhlí
field.nuclear: Jádro
field.gas: Plyn
field.renewable: Obnovitelné zdroje
field.secondary: Druhotné zdroje
field.other: Ostatní
field.trailing_zeros: Nuly na konci jsou
field.as: Provozujete
field.time_column: Datum, nebo datum a čas
field.clock_column: Čas, má-li vlastní sloupec
field.stamps: Čas označuje
field.unit: Jednotka
field.import_column: Odběr
field.export_column: Dodávka
field.reactive_import_column: Jalový odběr
field.reactive_export_column: Jalová dodávka
field.unread_column: Neúčtovat
field.meter: EAN měření
field.meter_column: Nebo sloupec s EAN
field.files: Platí pro soubory
field.sheet: List
field.date_format: Tvar data
field.time_zone: Časové pásmo
field.midnight: Závěrečná 00:00 nese datum
field.decimal: Desetinný oddělovač
field.status_column: Status
field.version: Verze
field.ignore: Soubor nečíst
hint.monthly_capacity_kw: Jen pro právě otevřený měsíc.
hint.nn_tariff: Například C02d.
hint.id: Zůstává stejné i po opravě názvu.
hint.per_mwh: Jen pokud elektřinu také dodáváte.
hint.meter_ean: Uvádíte-li měření, uveďte všechna. Jediné má obvykle EAN místa.
hint.loss_percent: Jen při měření za transformátorem (4.7).
hint.end: První okamžik po skončení.
hint.installed_kw: Výrobny, která měla výpadek.
hint.own.capacity_annual: Prázdná cena zůstává regulovaná.
hint.own.per_mwh: Nahradí celou regulovanou sazbu, proto určete i stálý plat.
hint.unread_column: Sloupec čísel, která nejsou výkonem.
hint.vat_id: Jen u plátce DPH.
hint.series: Číslice, kterou začíná číslo každé faktury.
hint.as: Vyúčtování jiných provozovatelů se pak zobrazí jen ke kontrole.
hint.unit: Nutná, není-li v záhlaví.
hint.meter: Nutný, pokud jej soubor neuvádí.
hint.files: 'Hvězdička zastupuje libovolný text: hala-*.csv.'
hint.date_format: Například DD/MM/RRRR.
hint.time_zone: Není-li uvedeno jiné, platí místní čas.
hint.version: Vyšší nahradí hodnoty z jiných souborů.
choice.as: Všechny soustavy ve složce
choice.role.customer: Zákazník
choice.role.producer_1: Výrobce první kategorie
choice.role.producer_2: Výrobce druhé kategorie
choice.role.storage: Ukládání elektřiny
choice.role.lds: Lokální distribuční soustava
choice.role.rds: Regionální distribuční soustava
choice.role.foreign_island: Ostrov v zahraničí
choice.condition.forced_outage: Výpadek výrobny
choice.condition.trial_operation: Zkušební provoz
choice.condition.planned_outage: Plánovaná odstávka výrobny
choice.condition.long_outage: Účtované dny dlouhodobé odstávky
choice.condition.first_category_outage: Odstávka výrobny první kategorie
choice.condition.main_line_maintenance: Údržba hlavního vedení
choice.condition.operator_outage: Odstávka provozovatele
choice.surcharge.none: Žádná
choice.surcharge.transformation: 2 % (4.4)
choice.surcharge.losses: Ztráty soustavy (4.5)
choice.line.main: Hlavní
choice.line.backup: Záložní
choice.tariff.two_part: Kapacita a použití sítí
choice.tariff.single_part: Jednosložková
choice.flag.true: Ano
choice.flag.false: Ne
choice.stamps.start: začátek čtvrthodiny
choice.stamps.end: konec čtvrthodiny
choice.midnight.next_day: následujícího dne
choice.midnight.same_day: téhož dne
choice.zeros.measured: naměřené
choice.zeros.missing: dosud nenaměřené
choice.decimal.comma: Čárka
choice.decimal.point: Tečka

# Questions
questions.about: Rozbory počítají měsíc znovu jinými způsoby. Nic nemění.
audit: Kontrola faktury provozovatele
audit.about: Porovná fakturu za {month} s naším výpočtem a hledá příčinu každého rozdílu. Fakturu vložte jako
  tabulku položek a částek v CSV nebo Excelu.
audit.as_named: Podle faktury
audit.drop: Vložit fakturu
audit.agrees: Všechny položky souhlasí.
audit.differs: 'Položky, které se liší: {count}. Rozdíl faktury proti našemu výpočtu je {amount} bez DPH.'
audit.billed: Fakturováno
audit.ours: Náš výpočet
audit.likely: Pravděpodobná příčina
audit.absent: Na faktuře tato položka není.
audit.unknown: Neodpovídá žádná známá příčina.
audit.not_compared: Řádky, které se neporovnávaly
audit.other_months: 'Řádky jiných měsíců: {count}.'
bookings: Nejvýhodnější rezervace
bookings.about: Kolik by místo zaplatilo s nejvýhodnější rezervovanou kapacitou, na NN v jednotlivých sazbách.
bookings.do: Porovnat
bookings.months: 'Období: {first} až {last}.'
bookings.hindsight: Jde o zpětný pohled, který zná maximum každého měsíce. Částky jsou celá vyúčtování místa
  bez DPH.
bookings.rates: Částky jsou celá vyúčtování místa bez DPH. Podmínky sazeb ani jejich doby nízkého tarifu program
  nezná, proto se před změnou zeptejte provozovatele.
bookings.short: Roční rezervace i jednosložková cena zavazují na 12 měsíců (4.18, 4.45), takže kratší období
  je jen slabým vodítkem.
bookings.left_out: 'Měsíc {month} je vynechán: {why}'
bookings.choice: Varianta
bookings.cost: Náklady
bookings.against: Proti skutečnosti
bookings.as_it_is: Současný stav
bookings.cheapest: Nejvýhodnější rezervace s roční kapacitou {annual_kw} kW
bookings.single_part: Jednosložková cena
bookings.by_month: Po měsících, jako roční + měsíční kapacita v kW
bookings.booked: Sjednáno
bookings.best: Nejvýhodnější
bookings.book_by: Sjednat do
outlook: Rok 2027
outlook.about: Kolik by stejný odběr stál, až se místo kapacity bude platit rezervovaný příkon a maximum.
outlook.do: Zobrazit všechna místa
outlook.indicative: Ceny roku 2027 jsou orientační a zatím nejsou závazné.
outlook.old_rates: Sazby na NN pro rok 2027 nejsou známy, proto se počítá se sazbami roku {year}.
outlook.billed: Dnes
outlook.ahead: V roce 2027
outlook.best_input: Nejvýhodnější příkon
outlook.present: Současný rezervovaný příkon
outlook.cheapest: Nejvýhodnější rezervovaný příkon, {input_kw} kW
outlook.never_over: Nejnižší, který pokryje všechna maxima, {input_kw} kW
outlook.exceeded: Nejvýhodnější příkon je v některém měsíci překročen a náklady to zahrnují. Rezervovaný příkon
  je sjednaná mez připojení, proto se před jeho snížením zeptejte provozovatele.

# Refusals
may_only_read: Tento token umožňuje jen čtení.
reason_needed: Uveďte důvod. Zaznamená se spolu s vaším jménem.
rebuilding: Redis se právě obnovuje z Kafky. Zkuste to za chvíli.
unavailable: Uložená data teď nelze přečíst. Příčinu uvádí protokol služby.
waits_for_sites: Čeká na svá místa.
name_a_site: Zvolte předávací místo.
choose_a_file: Vyberte soubor.
form_unreadable: Formulář je příliš velký, nebo nedorazil celý.
too_many_files: Vkládejte najednou méně než {limit} souborů.
file_too_large: přesahuje limit {limit} MiB, a proto se neuložil žádný soubor
file_name: Soubor nelze uložit pod názvem „{name}“, a proto se neuložil žádný. Přejmenujte jej.
file_error: nelze jej přečíst nebo zapsat ({cause}). Je-li otevřený v Excelu, zavřete jej a zkuste to znovu
file_changed: od otevření formuláře se změnil, a proto se nic neuložilo. Formulář teď ukazuje nový obsah s
  vašimi změnami. Zkontrolujte jej a uložte znovu
edit_by_hand: tato změna by zasáhla i jiné záznamy, například přes alias, a proto se nic neuložilo. Proveďte
  ji v textovém editoru
no_such_file: takový soubor ve složce není
no_table: neobsahuje tabulku
several_namesakes: tento název má více souborů, takže není jasné, který nahradit. Odeberte starý a potom vložte
  nový
layout_reads_nothing: s tímto přiřazením z něj nelze přečíst žádná naměřená data
pattern_misses: Tomu soubor {name} neodpovídá.
site_exists: Místo {site} už ve složce je.
line_needed: Zvolte napěťovou hladinu. Místo bez vedení se neúčtuje.
backup: je záloha, kterou konzole neotevírá. Přečtěte ji příkazem `gridsettle export --folder`, nebo ji obnovte.
site_in_table: toto místo je řádkem tabulky. Upravte je v Excelu a soubor uložte, nebo vložte upravenou kopii jako opravu
cannot_end: Hodnotu nelze od určitého měsíce vynechat. Zadejte novou, případně 0.
not_a_number: Zadejte číslo, například {example}.
not_a_day: Zadejte datum, například 31. 3. 2026.
day_changed: Změnili jste datum, a proto se nic neuložilo. Zkontrolujte stránku pro nové datum a potvrďte ji
  znovu.
state_falls: Je nižší než předchozí stav {before}.
state_needed: Předchozí stav tento údaj měl, doplňte jej.
state_stays: Uložený stav zde lze opravit, ale ne odstranit.
state_of_exchange: V tento den byl elektroměr vyměněn. Oba stavy opravte v jejich souboru.
states_file_altered: má změněné záhlaví, a proto do něj nic nepřibylo. Přejmenujte jej a uložte stavy znovu

# In place of sentences whose remedy is a command
instead.review: 'Čeká na posouzení: {cause}. Data opravte, nebo je potvrďte tak, jak jsou.'
instead.review.spread: Čeká na posouzení, protože závisí na místě {site}. Jeho data opravte, nebo je potvrďte.
instead.on_hold: 'Pozastaveno: {who}. Uvolnit je lze na jeho stránce.'
instead.locked: 'Měsíc je uzamčen: {who}. Odemknout jej lze na stránce měsíce.'
instead.not_on_hold: Místo {site} není pozastaveno.
instead.nothing_to_accept: Místo {site} na posouzení nečeká, takže není co potvrdit.
instead.no_such_site: Žádné místo nemá EAN {site}.
instead.plan_stale: Po zobrazení náhledu se změnila data nebo kniha, a proto se nic nevystavilo. Zkontrolujte
  nový náhled níže.
instead.invoice_plan_stale: Po zobrazení náhledu se změnila data nebo kniha, a proto se nic nevystavilo.
  Zkontrolujte nový náhled níže.
instead.invoice_repriced: 'Tyto opravné doklady mění cenu dodávky za už vyfakturovaný měsíc: {numbers}. Platí-li
  nová cena až pro další měsíce, nevystavujte je. Vraťte původní cenu a změňte ji až v měsíci, od kterého platí.'
instead.invoice_not_issued: Jeho vyúčtování ještě není vystaveno.
instead.invoice_before_period_end: Datum {day} předchází poslednímu účtovanému dni {last_day}. Zadejte pozdější.
instead.invoice_before_original: Datum {day} předchází dni {of}, kdy byla vystavena faktura {number}. Zadejte
  pozdější.
instead.invoice_far_ahead: Datum {day} je o více než tři měsíce napřed. Zkontrolujte rok.
instead.invoice_no_issuer: Není znám vystavitel. Vyplňte formulář Vystavitel, u služby jej doplňte do souboru,
  který určuje GRIDSETTLE_OPTIONS.
instead.invoice_no_customers: Žádné místo nemá v tomto měsíci zákazníka. Přidejte zákazníky k místům a měsíc
  znovu uzavřete.
instead.invoice_several_systems: 'Zákazníkům účtuje více soustav: {systems}. Ve formuláři Vystavitel určete,
  která je vaše.'
instead.invoice_lacks_phone: Faktura na NN musí uvádět poruchovou linku (§ 8 odst. 2 vyhlášky 207/2021). Doplňte
  ji u vystavitele.
instead.invoice_lacks_premises: Faktura na NN musí uvádět adresu odběrného místa (§ 8 odst. 3 vyhlášky 207/2021).
  Doplňte ji u vystavitele.
instead.invoice_lacks_energy_mix: Faktura za dodávku musí uvádět zdroje elektřiny (§ 6 odst. 4 a § 9 odst.
  5 vyhlášky 207/2021). Doplňte je u vystavitele.
instead.invoice_no_customers_of: Žádné místo, kterému účtuje {system}, nemá v tomto měsíci zákazníka. Ověřte
  ve formuláři Vystavitel, že jde o vaši soustavu, nebo přidejte zákazníky k místům a měsíc znovu uzavřete.
instead.invoice_series_full: Řada {series} už nemá volná čísla. Zadejte vystaviteli jinou číselnou řadu.
instead.invoice_series_of_another: Řada {series} patří společnosti s IČO {company_id}. Zadejte tomuto vystaviteli
  vlastní číselnou řadu od 1 do 9.
instead.invoice_bad_company_id: IČO {value} u {name} není platné. Zkontrolujte jeho číslice.
instead.invoice_bad_vat_id: DIČ {value} u {name} není platné. Zkontrolujte jeho číslice a začněte kódem země,
  například CZ.
instead.locked.meanwhile: 'Počet vyúčtování, která tato uzávěrka vystavila před uzamčením: {count}. Její záznam
  je na stránce měsíce.'
instead.plan_stale.part: Během vystavování plánu došlo ke změně. Zobrazte náhled uzávěrky znovu.
instead.nn_rate_unknown: 'ceník {book} neobsahuje sazbu {rate} provozovatele {operator} (obsahuje: {known});
  opravte sazbu místa, nebo jí zadejte vlastní ceny ve formuláři jeho lokální soustavy'
instead.books.use_indicative_provisional: 'Předběžná vyúčtování povolí řádek `indicative: true` v souboru gridsettle.yaml
  ve složce. Pro konečná {otherwise}'
instead.books.pass_binding_prices: si vyžádejte od správce programu závazný ceník a uveďte jej v gridsettle.yaml
  pod klíčem `prices`.
instead.books.write_one_gridsettle: Vyžádejte si ceník daného roku od správce programu a uveďte jej v gridsettle.yaml
  pod klíčem `prices`.
instead.operations.bills_no_site: Žádné místo nemá za {month} provozovatele {system}. Ověřte ve formuláři Vystavitel,
  že jde o vaši soustavu.
instead.analysis.feed_lacks_some: jeho vedení {feed} některé z těchto měsíců nemá; porovnejte místo samostatně
instead.folder.add_export_give: Vložte jeho export z portálu nebo stavy elektroměru, případně místu zadejte
  první či poslední den.
instead.folder.add_site_feed: Přidejte je na stránce Data jako místo, nebo jako měření ve formuláři jeho místa.
instead.registers.add_site_nn: Přidejte jej na stránce Data jako místo na NN, nebo jako měření ve formuláři
  jeho místa.
instead.meters.map_import_column: V přiřazení sloupců určete, co obsahuje, nebo jej zvolte v poli Neúčtovat.
instead.meters.save_commas_tabs: Uložte jej s buňkami oddělenými `;`, čárkami nebo tabulátory, nebo jej odeberte.
instead.meters.export_data_columns: Vyexportujte data se sloupci IN- a tento soubor odeberte.
instead.meters.zeros_end_taken: nuly na konci, {runs}, se považují za dosud nenaměřené (změníte to v dalších
  nastaveních přiřazení sloupců)
instead.analysis.add_column_site: Zvolte místo ve formuláři.
instead.analysis.add_folder_choose: Přidejte toto místo, nebo zvolte jedno místo ve formuláři.
instead.folder.if_give_file: Je-li tomu tak, zvolte v přiřazení sloupců jednotku {doubt}.
instead.folder.export_those_days: Exportujte tyto dny znovu, nebo v uzávěrce povolte místa s chybějícími čtvrthodinami.
instead.readers.gridsettle_init_writes: Přidejte místo na stránce Data.
instead.meters.check_complete_mapping: Přiřaďte jeho sloupce, nebo jej odeberte, pokud naměřená data neobsahuje.
instead.meters.put_ean_file: Uveďte EAN v názvu souboru, nebo jej zadejte v přiřazení sloupců.
instead.meters.say_which_meter: Zadejte EAN měření v přiřazení sloupců.
instead.meters.say_which_stamps: V přiřazení sloupců určete, co čas označuje.
instead.meters.name_time_column: Zvolte jej v přiřazení sloupců.
instead.meters.state_unit_kw: Zvolte jednotku v přiřazení sloupců.
instead.meters.overrule_them_state: Má-li platit jiná, zvolte jednotku v přiřazení sloupců.
instead.meters.keep_one_choose: Ponechte jeden, nebo jeden zvolte v přiřazení sloupců.
instead.meters.state_decimal_point: Zvolte desetinný oddělovač v přiřazení sloupců.
instead.meters.state_date_format: Zadejte tvar data v přiřazení sloupců.
instead.meters.state_date_format_2: Zadejte tvar data v přiřazení sloupců.
instead.meters.if_file_keeps: Používá-li soubor celý rok stejný čas, zadejte v přiřazení sloupců časové pásmo
  +01:00.
instead.meters.if_belongs_end: Patří-li na konec, určete v přiřazení sloupců, že čas označuje konec čtvrthodiny
  a závěrečná 00:00 nese datum téhož dne.
