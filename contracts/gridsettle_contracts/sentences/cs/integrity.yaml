prices.not_binding: 'Ceník {book} není závazný. Pro předběžná vyúčtování použijte --indicative, nebo nastavte
  `binding: true`, jakmile budou jeho ceny závazné.'
prices.too_large: Ceník je větší, než smí být záznam v knize ({limit} bajtů). Rozdělte jej do souborů pro méně měsíců.
prices.month_kept: 'Měsíc {month} je uzavřen v cenách {book} a ty mu zůstávají. Přecenit jej lze příkazem
  `gridsettle close --month {month} --prices {file}`.'
prices.workers_differ: Pracovní procesy běží s cenovými volbami, které měsíc {month} účtují různě, a není jasné, které
  platí. Nahrajte jeden ceník příkazem `gridsettle prices load FILE`, nebo spusťte všechny se stejnými volbami.
prices.installed_not_binding: Ceny této instalace pro měsíc {month} ({book}) nejsou závazné. Pro předběžná vyúčtování
  použijte --indicative, nebo nahrajte závazné ceny příkazem `gridsettle prices load FILE`.

input.diverged: Téma {topic} už neobsahuje to, co bylo přečteno z jeho oddílu {partition} před pozicí {offset}. Bylo
  založeno znovu, nebo byla Kafka obnovena ze starší kopie, a proto se nic nevystavuje. Nemažte Redis. Vraťte téma do
  původního stavu, nebo obnovte zálohu do nového prefixu příkazem `gridsettle restore`.
input.open_transaction: Producent má otevřenou transakci v tématu {topic}, oddílu {partition}, od pozice {offset}. Co bylo
  odesláno po ní, nelze přečíst, a proto se nic nevystavuje. Nechte producenta transakci potvrdit či zrušit, nebo počkejte,
  až vyprší, a zkuste to znovu. Producenta ukáže `kafka-transactions.sh describe-producers`.

void.no_reason: Uveďte volbou --reason, proč se zpráva ruší.
void.not_a_place: '{place} není umístění vstupní zprávy, jako je readings/3/1207. Tématem je jedno z těchto: {topics}.
  Umístění vypíše `gridsettle messages`.'
void.no_message: Kafka nemá v umístění {place} žádnou potvrzenou zprávu. Umístění vypíše `gridsettle messages`.
void.rejected: 'Zpráva {place} byla odmítnuta, a proto se nepoužila. Použijte `gridsettle rejected dismiss {place}`.'
void.records_deleted: Z tématu {topic} byly smazány záznamy, a tak je nelze načíst znovu bez této zprávy. Zašlete místo
  toho opravu ve vyšší verzi.

rejections.more: 'Další nevyřešená odmítnutí: {count}. Vypíší se, jakmile budou tato odeslána znovu nebo odložena.'
due.stray: Pokud byl vstup za měsíc {month} odeslán omylem, zrušte jej. Vypíše jej `gridsettle messages --month {month}`.
part23_overrides: 'Přijatý souhrn podle části 23 pro soustavu {system} má přednost před aktivacemi, které se od něj liší.
  Dotčená místa: {count}, první {site}. Je-li chybný, zašlete vyšší verzi nebo jej zrušte.'
