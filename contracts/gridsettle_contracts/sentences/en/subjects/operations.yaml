# operations/arguments.py
there_no_such: there is no such folder

# operations/close.py
another_close_kept: Another close of {month} kept issuing first. Run it again once that one has ended.
plan: The plan
another_close_keeps: Another close keeps changing the terms of {month}
part: Part {part} of {system}

# operations/due.py
closing: Closing {month}

# operations/price_books.py
rates_nn_different: The rates at NN are of different years. Compare them with --voltage NN.
exists_may_hold: it exists, and may hold your edits
name_new_file: Name a new file, or delete it.
site_needs_refused: '{text} A site that needs it is refused.'
needs_indicative_set: 'It needs --indicative. Set `binding: true` once its prices are the binding ones.'
book_changes: This is the book for {first_month}. It changes in {later}.

# operations/results.py
html_xlsx_show: --html and --xlsx show statements, and --part23 makes none. Leave one of them out.
html_xlsx_files: html and xlsx are files. Name their folder with out.

# operations/status.py
part_alone: Part {part}

# operations/saved_flags.py
expected_flags_their: 'expected flags with their values, such as `lang: cs`'
keys: The keys are {keys}.
reading: Reading
settling: Settling

# operations/discretion.py
another_system: (in another system)

# operations/invoice.py
redis_lost_data: Redis lost data while the month was being read

# operations/workspace.py
invoicing: Invoicing {month}

# operations/close.py
bills_no_site: No site has {system} as its operator in {month}. See that `as` names your own system.
