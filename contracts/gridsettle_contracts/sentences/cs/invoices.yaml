invoice_no_vat_rate: Sazba DPH ke dni {day} není známa. Sazby začínají dnem {first}.
invoice_no_tax_rate: Daň z elektřiny ke dni {day} není známa. Sazby začínají dnem {first}.
invoice_payer_without_vat_id: Vystavitel je plátcem DPH a nemá DIČ. Doplňte vat_id.
invoice_bad_company_id: IČO {value} u {name} není platné. Zkontrolujte číslice v company_id.
invoice_bad_vat_id: DIČ {value} u {name} není platné. Zkontrolujte číslice ve vat_id a začněte kódem země, například CZ.
invoice_bad_iban: IBAN {value} u {name} není platný. Zkontrolujte jeho číslice.
invoice_bad_bic: BIC {value} u {name} není platný. Zkontrolujte jej, nebo jej vynechte.
invoice_customers_changed: >-
  Zákazníci místa nebo jejich dny už neodpovídají vyúčtování {statement}. Nejprve měsíc znovu uzavřete.
invoice_series_full: Řada {series} už nemá volná čísla. Zadejte vystaviteli jinou `series`.
invoice_series_of_another: >-
  Řada {series} patří společnosti s IČO {company_id}. Zadejte tomuto vystaviteli vlastní `series` od 1 do 9.
invoice_before_period_end: Datum {day} předchází poslednímu účtovanému dni {last_day}. Zadejte pozdější --date.
invoice_before_original: Datum {day} předchází dni {of}, kdy byla vystavena faktura {number}. Zadejte pozdější --date.
invoice_too_old: Fakturu {number} ze dne {of} už nelze opravit (§ 42 odst. 8 zákona o DPH).
invoice_too_large: Doklady místa se nevejdou do jednoho záznamu knihy. Rozdělte je na několik míst.
invoice_no_issuer: >-
  Vystavitel není znám. Doplňte `issuer` s údaji name, address, company_id a iban do gridsettle.yaml ve složce nebo do
  souboru, který určuje GRIDSETTLE_OPTIONS.
invoice_nothing_issued: Za {month} není vystaveno žádné vyúčtování a fakturuje se jen vystavené. Nejprve měsíc uzavřete.
invoice_no_customers: Žádné místo nemá za {month} zákazníka. Doplňte místům `customers` a měsíc znovu uzavřete.
invoice_several_systems: "Zákazníkům účtuje několik soustav: {systems}. Určete soustavu vystavitele pomocí --as."
invoice_not_issued: Za {month} nemá vystavené vyúčtování. Důvod ukáže `status`.
invoice_month_locked: Měsíc {month} je uzamčen, a proto se nový doklad nevystaví. Nejprve jej odemkněte.
invoice_site_held: Místo je pozastaveno, a proto se nový doklad nevystaví. Nejprve je uvolněte.
invoice_entry_changed: Údaje odběrného místa se od vystavení vyúčtování změnily. Nejprve měsíc znovu uzavřete.
invoice_input_changed: >-
  Vstupy těchto míst se od uzávěrky změnily a fakturuje se jen to, co bylo vystaveno: {sites}. Měsíc znovu uzavřete
  a potom vyfakturujte.
invoice_shared_folder: >-
  Složka {out} obsahuje i jiné doklady a její invoices.csv teď uvádí jen ty za {month}. Dejte každému měsíci vlastní složku.
invoice_far_ahead: Datum {day} je víc než tři měsíce v budoucnosti. Zkontrolujte rok v --date.
invoice_overtaken: Další čísla stále přiděloval jiný běh příkazu invoice. Spusťte příkaz znovu, až ten skončí.
invoice_of_another_ledger: >-
  obsahuje doklady řady {series} s čísly, která tato kniha nepřidělila a přidělila by je znovu. Použijte knihu,
  která je vystavila, nebo zadejte vystaviteli jinou `series`.
invoice_without_customer: "{amount} Kč se nikomu nefakturuje, protože tato místa nemají v některých dnech zákazníka: {sites}."
invoice_lacks_phone: Vyúčtování na NN musí uvádět poruchovou linku (§ 8 odst. 2 vyhlášky 207/2021). Doplňte vystaviteli phone.
invoice_lacks_premises: >-
  Vyúčtování na NN musí uvádět adresu odběrného místa (§ 8 odst. 3 vyhlášky 207/2021). Doplňte vystaviteli premises.
invoice_lacks_energy_mix: >-
  Vyúčtování dodávky musí uvádět zdroje elektřiny (§ 6 odst. 4 a § 9 odst. 5 vyhlášky 207/2021). Doplňte vystaviteli
  energy_mix.
invoice_shared_id: Dva různí zákazníci tohoto měsíce mají totéž označení {customer}. Dejte každému vlastní id a měsíc znovu
  uzavřete.
invoice_passed_by: "Tato místa mají zákazníka, ale fakturu nedostanou, protože nemají napěťovou hladinu nebo jejich
  provozovatelem není {system}: {sites}."
invoice_no_customers_of: Žádné místo, kterému účtuje {system}, nemá za {month} zákazníka. Ověřte, že `as` uvádí vaši soustavu,
  nebo jejím místům doplňte `customers` a měsíc znovu uzavřete.
invoice_outstanding: "Vydané vyúčtování těchto míst dosud není vyfakturováno: {sites}. Spusťte `gridsettle invoice`."
invoice_plan_stale: Plán {plan} neodpovídá tomu, co by se teď vystavilo, a proto tento běh nic nevystavil. Mezitím se změnily
  vstupy, datum, volby nebo kniha. Spusťte příkaz znovu s volbou --dry-run a nový plán zkontrolujte.
invoice_plan_overtaken: Jeho doklady se během vystavování plánu změnily. Spusťte příkaz znovu s volbou --dry-run.
invoice_supply_changed: >-
  Cena dodávky už není ta, která byla fakturována, takže by vznikly opravné doklady na {total:,.2f} Kč. Platí-li nová cena až pro
  další měsíce, uveďte u ní první měsíc. Jsou-li doklady správné, zkontrolujte je volbou --dry-run a vystavte volbou --plan.
invoice_repriced: "Tyto opravné doklady mění cenu dodávky za už vyfakturovaný měsíc a vystaví je jen volba --plan: {numbers}."
