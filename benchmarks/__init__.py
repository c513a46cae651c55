"""`make bench`: gridsettle beside its peers. docs/performance.md says what each row measures."""
