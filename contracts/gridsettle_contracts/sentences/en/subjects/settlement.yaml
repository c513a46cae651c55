# settlement/revisions.py
statement_too_large: its statement is too large for one message; settle it from files, or list it as several
  sites

# settlement/terms.py
recorded_whole_month: --{flag} is recorded for the whole month, so --no-{flag} cannot go with --site,
  --system or --as
price_book_not: The price book {id} is not binding. Use --indicative for provisional statements.

# settlement/walk.py
no_site_ean: No site has the EAN {unknown}
