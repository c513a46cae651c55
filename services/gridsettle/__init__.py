"""The running parts of gridsettle."""
