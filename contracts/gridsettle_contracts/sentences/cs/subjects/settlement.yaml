# settlement/revisions.py
statement_too_large: jeho vyúčtování je na jednu zprávu příliš velké; spočítejte je ze souborů, nebo místo
  rozdělte na několik

# settlement/terms.py
recorded_whole_month: volba --{flag} se zaznamenává pro celý měsíc, takže --no-{flag} nelze spojit s --site,
  --system ani --as
price_book_not: Ceník {id} není závazný. Pro předběžná vyúčtování použijte --indicative.

# settlement/walk.py
no_site_ean: Žádné místo nemá EAN {unknown}
