"""Lists of sites, as YAML or as a table."""
