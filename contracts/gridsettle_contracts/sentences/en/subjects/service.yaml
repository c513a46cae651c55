# operations/service/archive.py
gridsettle_archive_not: GRIDSETTLE_ARCHIVE is not set. Set it, here and for each worker, to a folder that
  all can read.
not_closed_run: '{month} is not closed. Run `gridsettle close --month {month}` first.'
another_archive_noted: Another archive of {month} was noted first
redis_changed_while: Redis changed while {month} was being archived

# operations/service/publish.py
version_folder_own: --version {version} and the folder's own versions add up to more than {limit}
folder_values_which: 'The folder has values for {month}, which a worker would reject: {fault}'
entry_site_too: The entry of site {ean} is too large for one message

# operations/service/rejected.py
not_accepted_when: it was not accepted when it arrived
file_replaces_one: --file replaces one message. Give one id.
larger_than_message: '{file} is larger than a message may be ({limit} bytes)'
no_unresolved_rejection: no unresolved rejection is {unknown}
see_gridsettle_rejected: See `gridsettle rejected list`.
kafka_no_longer: Kafka no longer holds {id}
only_close_writes: only `close` writes to the ledger
mend_rejected_show: Mend it (`rejected show`) and pass it with --file, or use `rejected dismiss`.
would_rejected_again: '{id} would be rejected again: {fault}'

# operations/service/session.py
issued_export_can: '{file} is issued, and `export` can write it. {unwritable}'
no_worker_running: No worker is running{value}.
may_out_date: This may be out of date. {failure}
site_months_evaluate: '{marks} site-months to evaluate'
redis_lost_data: Redis lost data while the outbox was being sent
messages_send: messages to send
no_worker_running_prefix: No worker is running for the prefix {prefix}. Start one with `gridsettle worker`.
they_say: 'They say:'
try_again_raise: Try again, or raise --timeout.
after_workers_still: After {timeout_s:g} s the workers still have {work}. {advice}
input_ingest_offsets: input to ingest ({behind} offsets)
rebuild_finish: a rebuild to finish

# operations/service/void.py
give_ean_month: Give --ean, --month or both.
void_record_workers: The void is on record, and the workers have yet to apply it. {failure}
reading: Reading {topic}
still: ', and there is still {work}'

# operations/service/moment.py
redis_being_rebuilt: Redis is being rebuilt from Kafka
redis_lost_data_message: Redis lost data, or a message was voided, while the service was being read
