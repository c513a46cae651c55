# The Czech of en/folder.yaml, with the same kinds and values.

ledger.busy: Soubor {file} právě používá jiný příkaz, a proto se nic nezměnilo. Až skončí, spusťte příkaz znovu.
ledger.full: Do souboru {file} nelze zapisovat, protože disk je plný nebo vadný ({cause}). Nic nebylo vystaveno a dřívější
  vyúčtování jsou v pořádku. Uvolněte místo a spusťte příkaz znovu.
ledger.read_only: Soubor {file} nelze otevřít nebo do něj zapisovat ({cause}). Nic nebylo vystaveno a dřívější vyúčtování
  jsou v pořádku. Požádejte o právo měnit složku i tento soubor a spusťte příkaz znovu.
ledger.damaged: Soubor {file} je poškozený nebo není knihou vyúčtování ({cause}). Nic se nezměnilo. Obnovte jej z poslední
  kopie, pokud po ní nebyla žádná uzávěrka. Jinak jej přesuňte jinam a převezměte poslední výstup každého měsíce příkazem
  `gridsettle take-in`. Bez toho by uzávěrka tyto měsíce vyúčtovala znovu.
ledger.newer: Soubor {file} má formát {found} a toto vydání čte nejvýše {known}. Aktualizujte gridsettle.
ledger.elsewhere: Složka {folder} knihu nemá, ale {file} knihou je, takže uzávěrka by zde mohla její měsíce vyúčtovat
  znovu. Uveďte ve volbě --folder složku této knihy. Jde-li o dvě instalace, nesmí být jedna složka uvnitř druhé.
out_has_input: Složka --out {out} obsahuje vstupní soubor {file} a výstupní složka se nikdy nečte. Uveďte jinou složku.
void.in_folder: Složka má soubory, a ne zprávy, které by šlo odvolat. Opravte soubor a uzávěrku zopakujte.

no_revision: Žádné vyúčtování ani výkaz za měsíc {month} zde nemá verzi {revision}. Verze místa vypíše `gridsettle history`.
values_not_kept: Hodnoty, ze kterých vzniklo vyúčtování {statement}, v knize nejsou, takže lze zobrazit jen je samotné.
  Zapíše je příkaz `gridsettle export --revision {revision}`.
taken_in.already: Měsíc {month} už v knize vyúčtování má, a proto se nic nepřevzalo. Ukáže je `gridsettle history`.
taken_in.other_prices: Vyúčtování {statement} vzniklo s jinými cenami ({book}) nebo jiným zaokrouhlením maxim, a proto se
  nic nepřevzalo. Zopakujte tehdejší volby --prices, --law-as-of nebo --whole-kw.
range.empty: Pro rok {year} nejsou žádná data. Chcete-li jej přesto spočítat, uveďte měsíc nebo rozsah, například
  {year}-01..{year}-06.
range.one_month: Volba {flag} se týká jednoho měsíce. Zadejte --month ve tvaru RRRR-MM.
