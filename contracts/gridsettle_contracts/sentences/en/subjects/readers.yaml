# readers/folder.py
warning: 'Warning: {problem}'
no_sites_yaml: has no sites.yaml, and no table of sites with the columns ean and operator
gridsettle_init_writes: '`gridsettle init` writes a first one, and with --xlsx a table.'
expected_sites_list: expected `sites:` with a list of entries under it
operator: the operator {operator_id}
site: the site {ean}

# readers/listing.py
not_folder: is not a folder
there_no_such: there is no such folder
cannot_read: 'cannot be read: {cause}'
gridsettle_own_output: '{name}/: gridsettle''s own output, so not read.'
hidden_not_read: '{name}: hidden, so not read.'
gridsettle_own_output_not: '{name}: gridsettle''s own output, so not read.'
not_plain_file: '{name}: not a plain file, so not read.'
more_than_limit: has more than the limit of {limit:,} files

# readers/recognition.py
holds_no_metered: it holds no metered profile, and network prices do not depend on sharing
not_read_figures: not read, as its figures may be each month's energy. If they are register states, head
  them as `Stav 3/2026`.
not_read_layout: '{file}: not read, as its layout says.'
not_read: '{file}: not read, as {only_sharing}.'
not_chosen_sheet: '{file}: not the chosen sheet.'
no_sheet_anything: has no sheet {wanted} with anything in it, only {names}
table_sites_needs: a table of sites needs the columns ean and operator
gridsettle_own_output_not_read: '{file}: gridsettle''s own output, so not read.'
not_recognised_not: '{file}: not recognised, so not read.'
not_read_holds: '{file}: not read, as it holds no sites or activations, and Part 23 needs no readings.'
saved_flags: saved flags
not_recognised: not recognised, so not read
