# settings.py
set_checkout_make: Set it to {form}. In a checkout, `make services` starts Kafka and Redis and prints
  the settings.
close_months_no: ' To close months with no servers, give --folder.'
not_set: '{name} is not set'
