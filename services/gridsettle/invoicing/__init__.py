"""Tax documents: what is due for an issued statement, and the files that it is sent as."""
