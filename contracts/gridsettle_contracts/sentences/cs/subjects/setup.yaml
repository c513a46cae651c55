# settings.py
set_checkout_make: Nastavte ji na {form}. V kopii zdrojového kódu spustí `make services` servery Kafka
  a Redis a vypíše nastavení.
close_months_no: ' Chcete-li uzavírat měsíce bez serverů, zadejte --folder.'
not_set: Proměnná {name} není nastavena
