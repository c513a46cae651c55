# Why the input is not whole, which prices hold, and how a wrong message is undone.

prices.not_binding: 'The price book {book} is not binding. Use --indicative for provisional statements, or set
  `binding: true` once its prices are the binding ones.'
prices.too_large: The book is larger than a ledger record may be ({limit} bytes). Split it into files for fewer months.
prices.month_kept: '{month} is closed at the prices of {book}, and keeps them. To reprice it, run
  `gridsettle close --month {month} --prices {file}`.'
prices.workers_differ: Workers run with price flags that settle {month} differently, so it is not known which are meant.
  Give the installation one book with `gridsettle prices load FILE`, or start all workers with the same flags.
prices.installed_not_binding: The installation's prices for {month} ({book}) are not binding. Use --indicative for
  provisional statements, or give it the binding ones with `gridsettle prices load FILE`.

input.diverged: The topic {topic} no longer holds what was read from its partition {partition} before offset {offset}.
  It was created anew, or Kafka was restored from an older copy, so nothing is issued. Do not empty Redis. Bring the
  topic back as it was, or put a backup into a new prefix with `gridsettle restore`.
input.open_transaction: A producer has an open transaction on {topic}, partition {partition}, from offset {offset}. What
  was sent after it cannot be read, so nothing is issued. Have the producer commit or abort it, or wait until Kafka times
  it out, and try again. `kafka-transactions.sh describe-producers` names the producer.

void.no_reason: Say with --reason why the message is voided.
void.not_a_place: '{place} is not the place of an input message, such as readings/3/1207. Its topic is one of {topics}.
  `gridsettle messages` lists the places.'
void.no_message: Kafka has no committed message at {place}. `gridsettle messages` lists the places.
void.rejected: '{place} was rejected, and so counts for nothing. Use `gridsettle rejected dismiss {place}`.'
void.records_deleted: Records have been deleted from {topic}, so it cannot be read again without the message. Send a
  correction at a higher version instead.

rejections.more: '{count} more rejections are unresolved. They are listed once these are sent again or dismissed.'
due.stray: If the input of {month} was sent by mistake, cancel it or void it. `gridsettle messages --month {month}` lists it.
part23_overrides: 'The received Part 23 of {system} replaces activations that differ from it, of {count} site(s), first
  {site}. If it is wrong, send a higher version or cancel it.'
