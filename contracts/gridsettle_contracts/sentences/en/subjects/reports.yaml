# reports/output.py
site_which_bills: 'Site {ean}, which {operator} bills, cannot be checked: {fault}'
