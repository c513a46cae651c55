"""`derive`: reading its file, its examples, and showing the result."""
