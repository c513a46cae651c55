# A folder's ledger.

ledger.busy: '{file} is in use by another gridsettle command, so this one changed nothing. Run it again when that one
  has ended.'
ledger.full: '{file} cannot be written, as the disk is full or failing ({cause}). Nothing was issued, and earlier issues
  are whole. Free some space, and run the command again.'
ledger.read_only: '{file} cannot be opened or written ({cause}). Nothing was issued, and earlier issues are whole. Ask for
  the right to change the folder and that file, and run the command again.'
ledger.damaged: '{file} is damaged, or is not a ledger ({cause}). Nothing was changed. Put back your last copy of it, if
  no close came after that copy. Otherwise move it away, and take in the last output of each month with `gridsettle take-in`. A close without
  either would bill those months again.'
ledger.newer: '{file} has format {found}, and this release reads up to {known}. Upgrade gridsettle.'
ledger.elsewhere: '{folder} has no ledger, but {file} is one, so a close here could bill its months again. Name that
  ledger''s folder with --folder. If these are two installations, keep neither folder inside the other.'
out_has_input: --out {out} holds the input file {file}, and an output folder is never read. Name another folder.
void.in_folder: A folder has files, and no messages to void. Mend the file, and close again.

no_revision: No statement or report of {month} has a revision {revision} here. `gridsettle history` lists those of a site.
values_not_kept: The values behind {statement} are not in the ledger, so only its statement can be shown.
  `gridsettle export --revision {revision}` writes it.
taken_in.already: '{month} has issues in the ledger already, so nothing was taken in. `gridsettle history` shows them.'
taken_in.other_prices: '{statement} was settled with other prices ({book}) or another rounding of peaks, so nothing was
  taken in. Repeat that run''s --prices, --law-as-of or --whole-kw.'
range.empty: There is no input for {year}. Name a month, or a range such as {year}-01..{year}-06, to settle it all the same.
range.one_month: '{flag} is about one month. Give --month as YYYY-MM.'
