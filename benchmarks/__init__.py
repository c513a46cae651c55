"""`make bench`: gridsettle beside its peers. docs/changing/performance.md says what each row measures."""
