"""A month settled: the one path from merged input to statements and reports."""
