backup.not_empty: is there already, and a backup never replaces anything. Name a new folder.
backup.nothing_from: There is nothing from {month} on; the last month is {last}. Check --from.
backup.newer: The backup {folder} has format {found}, and this release reads up to {known}. Upgrade gridsettle.
backup.damaged: The backup {folder} is damaged, as {file} is missing or not as it was written. Use another copy of it.
backup.read_only: is a backup, and so is read-only. An id that it issued could be one that the service has issued too.
  To go on from it, put it into an empty prefix with `gridsettle restore`.
backup.of_lost_topic: The topic {topic} no longer holds what was read from it. This backup has the whole ledger, and all
  the input that Redis had read before that. Restore it into a new prefix, and have later input sent again.
backup.drops_unclosed: 'These months are left out although no statement was ever issued for them: {months}.'
backup.rejections: Unresolved rejections are not in a backup, and there are {count}. See `gridsettle rejected list`.
backup.price_flags: The workers' price flags are not in a backup. Give them to the workers that follow a restore too.
month_dropped: '{month} was dropped, with all months before {first}. Nothing is issued for it, and an earlier backup has its
  history.'
topic.records_deleted: The topic {topic} has lost its oldest records, so what they held cannot be known from it. It must
  keep every record.
restore.no_ledger: is no backup, and has no gridsettle.db. Send a folder that has never been closed with `gridsettle publish`.
restore.not_empty: The prefix {prefix} has input or issues already, and a restore needs an empty one. Set another
  GRIDSETTLE_PREFIX.
restore.redis_not_empty: Redis still holds the prefix {prefix} as other topics filled it. Keep that, and set another
  GRIDSETTLE_PREFIX for the restore.
restore.of_another: The prefix {prefix} has a restore of other files or with other flags. Repeat that one exactly, or set
  another GRIDSETTLE_PREFIX.
restore.disturbed: Something else has written to the ledger of {prefix} during the restore. Set another GRIDSETTLE_PREFIX,
  and restore again.
restore.unfinished: A restore into the prefix {prefix} has not ended, so nothing is issued. Wait for it, or run the same
  `gridsettle restore` again.
restore.saved_flags: What gridsettle.yaml saves is not restored. A closed month keeps its terms. For the others, give the
  service the prices with `gridsettle prices load`, and the other flags to its commands.
restore.lock: Restored from a backup of {taken}, after which the original may have issued more
restore.lock.folder: Restored from a folder, which could still issue the same ids
restore.lock.again: '{reason}. Before that {actor} had locked it ({earlier})'
issued.unreadable: is no statement ({cause}). Give each message of `charges` as JSON on a line of its own, without its key.
issued.twice: '{statement} has another content in row {row}. Keep the one that was booked.'
issued.differs: '{statement} is not as the ledger has it, so the file is from another installation or has been edited.'
issued.gap: '{statement} cannot be taken in without revision {revision}, which neither the file nor the ledger has.'
issued.delta: The delta of {statement} is not the difference from the total of the revision before it.
issued.not_a_number: '{number} is no invoice number. One has {digits} digits, and begins with the series, if any, and the year.'
issued.no_series: The ledger has no invoice of the series {series} or of the year before, so it does not know the issuer.
  Give the issuer another `series` instead.
verify.value: '{ean}, {channel}, {month}: Redis differs from the topic in {count} of the quarter-hours. At {start} it has
  {held}, and the topic gives {wanted}.'
verify.value.archived: '{ean}, {channel}, {month}: the archive and Redis differ from the topic in {count} of the
  quarter-hours. At {start} they have {held}, and the topic gives {wanted}.'
verify.slot.unset: no value
verify.slot.measured: '{power_w} W at version {version}'
verify.slot.estimated: an estimate of {power_w} W at version {version}
verify.slot.conflict: '{power_w} W in conflict at version {version}'
verify.slot.cancelled: a cancellation at version {version}
verify.unreadable: The key {key} in Redis holds no series.
verify.field: The field {field} of {key} in Redis is not as the ledger has it.
verify.entry_missing: The key {key} in Redis lacks an entry that the topic has ({entry}).
verify.entry_added: The key {key} in Redis has an entry that the topic lacks ({entry}).
verify.not_sent: '{id} is issued, and is missing from {topic} although that topic''s retention has not passed.'
verify.not_issued: '{topic} has {id} at {place} with a content that the ledger has not issued. Find out who sent it, and
  whether it was booked.'
verify.more: There are {count} more differences.
verify.mend_archive: Put the archive's file back from a copy. Its month's values have not been compared.
verify.rebuild: Close nothing until this is mended. Delete the prefix's keys in Redis, and the workers rebuild them from
  the topics.
verify.send_again: Delete the prefix's keys in Redis, and the workers send every issue again under its old id.
