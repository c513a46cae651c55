# operations/service/archive.py
gridsettle_archive_not: Proměnná GRIDSETTLE_ARCHIVE není nastavena. Zde i u každého workeru ji nastavte
  na složku, kterou mohou všichni číst.
not_closed_run: Měsíc {month} není uzavřen. Nejprve spusťte `gridsettle close --month {month!s}`.
another_archive_noted: Dříve byla zaznamenána jiná archivace měsíce {month}
redis_changed_while: Během archivace měsíce {month} se změnil Redis

# operations/service/publish.py
version_folder_own: Součet --version {version!s} a vlastních verzí ve složce přesahuje {limit}
folder_values_which: 'Složka obsahuje hodnoty za měsíc {month}, které by worker odmítl: {fault}'
entry_site_too: Záznam místa {ean} je na jednu zprávu příliš velký

# operations/service/rejected.py
not_accepted_when: při doručení nebyla přijata
file_replaces_one: Volba --file nahrazuje jednu zprávu. Uveďte jedno id.
larger_than_message: Soubor {file} je větší, než smí být zpráva ({limit} bajtů)
no_unresolved_rejection: '{unknown} není mezi nevyřešenými odmítnutými zprávami'
see_gridsettle_rejected: Viz `gridsettle rejected list`.
kafka_no_longer: Kafka už zprávu {id} neuchovává
only_close_writes: do knihy zapisuje jen `close`
mend_rejected_show: Opravte ji (`rejected show`) a zadejte volbou --file, nebo použijte `rejected dismiss`.
would_rejected_again: 'Zpráva {id} by byla znovu odmítnuta: {fault}'

# operations/service/session.py
issued_export_can: Výkaz {file} je vystaven a zapsat jej může `export`. {unwritable}
no_worker_running: Neběží žádný worker{value}.
may_out_date: Údaje nemusejí být aktuální. {failure}
site_months_evaluate: měsíce míst k vyhodnocení ({marks})
redis_lost_data: Redis během odesílání zpráv ztratil data
messages_send: zprávy k odeslání
no_worker_running_prefix: Pro prefix {prefix} neběží žádný worker. Spusťte jej příkazem `gridsettle worker`.
they_say: 'Hlásí:'
try_again_raise: Zkuste to znovu, nebo zvyšte --timeout.
after_workers_still: 'Po {timeout_s:g} s workerům stále zbývá: {work}. {advice}'
input_ingest_offsets: 'vstup ke zpracování (počet offsetů: {behind})'
rebuild_finish: dokončení obnovy

# operations/service/void.py
give_ean_month: Zadejte --ean, --month nebo obojí.
void_record_workers: Zneplatnění je zaznamenáno, ale workery je ještě neprovedly. {failure}
reading: Čtení tématu {topic}
still: ' a stále zbývá: {work}'

# operations/service/moment.py
redis_being_rebuilt: Redis se právě obnovuje z Kafky
redis_lost_data_message: Během čtení stavu služby ztratil Redis data, nebo byla zneplatněna některá zpráva
