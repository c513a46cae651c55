# store/folder_ledger.py
record_not_written: record {position} is not as it was written

# store/basis.py
input_missing_not: the input {digest} is missing or not as it was written

# store/archive_files.py
archive_not_one: The archive {path} is not the one that the ledger notes. Restore it.
archive_cannot_read: 'The archive {path} cannot be read: {cause}. Restore it.'
archive_format_release: The archive {path} has format {found}, and this release reads up to {archive_format}.
  Upgrade gridsettle.
archived_set_gridsettle: '{month} is archived. Set GRIDSETTLE_ARCHIVE to the folder with {file}.'
