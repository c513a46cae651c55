# reports/output.py
site_which_bills: 'Místo {ean}, které účtuje {operator}, nelze zkontrolovat: {fault}'
