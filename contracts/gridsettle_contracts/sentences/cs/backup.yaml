backup.not_empty: už existuje a záloha nikdy nic nepřepisuje. Zadejte novou složku.
backup.nothing_from: Od měsíce {month} zde nic není; poslední měsíc je {last}. Zkontrolujte --from.
backup.newer: Záloha {folder} má formát {found} a toto vydání čte nejvýše {known}. Aktualizujte gridsettle.
backup.damaged: Záloha {folder} je poškozená, protože {file} chybí nebo se od zápisu změnil. Použijte její jinou kopii.
backup.read_only: je záloha, a proto slouží jen ke čtení. Identifikátor, který by vystavila, už mohla vystavit i služba.
  Chcete-li na ni navázat, obnovte ji do prázdného prefixu příkazem `gridsettle restore`.
backup.of_lost_topic: Téma {topic} už neobsahuje to, co z něj bylo přečteno. Tato záloha má celou knihu a všechny vstupy,
  které Redis do té doby přečetl. Obnovte ji do nového prefixu a pozdější vstupy nechte poslat znovu.
backup.drops_unclosed: 'Tyto měsíce jsou vynechány, ačkoli za ně nebylo vystaveno žádné vyúčtování: {months}.'
backup.rejections: Nevyřešené odmítnuté zprávy v záloze nejsou a jejich počet je {count}. Viz `gridsettle rejected list`.
backup.price_flags: Cenové přepínače workerů v záloze nejsou. Zadejte je i workerům, které poběží po obnově.
month_dropped: Měsíc {month} byl odstraněn se všemi měsíci před {first}. Nic se za něj nevystavuje a jeho historii má starší
  záloha.
topic.records_deleted: Téma {topic} přišlo o nejstarší záznamy, takže z něj nelze zjistit, co obsahovaly. Musí uchovávat
  všechny záznamy.
restore.no_ledger: není záloha a nemá gridsettle.db. Složku, která nebyla nikdy uzavřena, pošlete příkazem
  `gridsettle publish`.
restore.not_empty: Prefix {prefix} už má vstupy nebo vystavené doklady a obnova potřebuje prázdný. Nastavte jiný
  GRIDSETTLE_PREFIX.
restore.redis_not_empty: Redis stále drží prefix {prefix}, jak jej naplnila jiná témata. Ponechte jej a pro obnovu nastavte
  jiný GRIDSETTLE_PREFIX.
restore.of_another: V prefixu {prefix} je obnova jiných souborů nebo s jinými přepínači. Zopakujte přesně tu, nebo nastavte
  jiný GRIDSETTLE_PREFIX.
restore.disturbed: Do knihy prefixu {prefix} během obnovy zapsal někdo jiný. Nastavte jiný GRIDSETTLE_PREFIX a obnovte
  znovu.
restore.unfinished: Obnova do prefixu {prefix} neskončila, a proto se nic nevystavuje. Počkejte na ni, nebo spusťte tentýž
  příkaz `gridsettle restore` znovu.
restore.saved_flags: Co ukládá gridsettle.yaml, se neobnovuje. Uzavřený měsíc si své podmínky ponechá. Pro ostatní předejte
  službě ceny příkazem `gridsettle prices load` a další přepínače jejím příkazům.
restore.lock: Obnoveno ze zálohy z {taken}, po níž mohl originál vystavit další doklady
restore.lock.folder: Obnoveno ze složky, která by stále mohla vystavit stejné identifikátory
restore.lock.again: '{reason}. Předtím jej zamkl(a) {actor} ({earlier})'
issued.unreadable: není vyúčtování ({cause}). Každou zprávu z `charges` uveďte jako JSON na vlastním řádku, bez klíče.
issued.twice: '{statement} má na řádku {row} jiný obsah. Ponechte ten, který byl zaúčtován.'
issued.differs: '{statement} se liší od knihy, takže soubor pochází z jiné instalace nebo byl upraven.'
issued.gap: '{statement} nelze převzít bez verze {revision}, kterou nemá soubor ani kniha.'
issued.delta: Rozdíl u {statement} neodpovídá změně proti součtu předchozí verze.
issued.not_a_number: '{number} není číslo faktury. To má {digits} číslic a začíná případnou řadou a rokem.'
issued.no_series: Kniha nemá žádnou fakturu řady {series} ani z předchozího roku, a proto nezná vystavitele. Zadejte
  vystaviteli raději jinou řadu (`series`).
verify.value: '{ean}, {channel}, {month}: Redis se liší od tématu, počet čtvrthodin je {count}. V {start} má {held} a téma
  dává {wanted}.'
verify.value.archived: '{ean}, {channel}, {month}: archiv a Redis se liší od tématu, počet čtvrthodin je {count}. V {start}
  mají {held} a téma dává {wanted}.'
verify.slot.unset: prázdnou hodnotu
verify.slot.measured: '{power_w} W ve verzi {version}'
verify.slot.estimated: odhad {power_w} W ve verzi {version}
verify.slot.conflict: '{power_w} W v konfliktu ve verzi {version}'
verify.slot.cancelled: storno ve verzi {version}
verify.unreadable: Klíč {key} v Redisu neobsahuje časovou řadu.
verify.field: Pole {field} klíče {key} v Redisu se liší od knihy.
verify.entry_missing: Klíči {key} v Redisu chybí položka, kterou téma má ({entry}).
verify.entry_added: Klíč {key} v Redisu má položku, kterou téma nemá ({entry}).
verify.not_sent: Doklad {id} je vystaven, ale v tématu {topic} chybí, ačkoli doba uchování tématu neuplynula.
verify.not_issued: Téma {topic} má {id} na pozici {place} s obsahem, který kniha nevystavila. Zjistěte, kdo jej poslal
  a zda byl zaúčtován.
verify.more: Počet dalších rozdílů je {count}.
verify.mend_archive: Vraťte soubor archivu z kopie. Hodnoty jeho měsíce nebyly porovnány.
verify.rebuild: Do nápravy nic neuzavírejte. Smažte v Redisu klíče prefixu a workery je znovu sestaví z témat.
verify.send_again: Smažte v Redisu klíče prefixu a workery pošlou každý vystavený doklad znovu pod původním identifikátorem.
