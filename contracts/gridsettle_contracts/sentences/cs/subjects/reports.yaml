# reports/output.py
site_which_bills: 'Místo {ean}, které účtuje {operator}, nelze zkontrolovat: {fault}'

# reports/previous.py
previous_takes_out: Ve volbě --previous se uvádí neupravená složka --out posledního výpočtu daného měsíce.
export_only_part: toto je export jen části měsíce
not_statement: není vyúčtování ({cause})
statement_not: vyúčtování je za {month}, ne za {wanted}
not_report_gridsettle: není výkaz, který zapsal gridsettle
there_no_no: chybí {statements} i jakýkoli výkaz za {month}
settled_other_prices: vyúčtování {id} vzniklo s jinými cenami ({price_book}) nebo jiným zaokrouhlením
  maxim
repeat_run_prices: Zopakujte tehdejší volby --prices, --law-as-of nebo --whole-kw. Chcete-li měsíc přecenit
  dodávanými cenami, zadejte --law-as-of s dnešním datem.
sheet_full: list je plný
text_too_long: text je na buňku příliš dlouhý
other_code: XlsxWriter vrátil kód {code}
row_not_written: 'Řádek {row:,} listu {sheet} nelze zapsat: {cause}. Použijte soubory CSV.'
