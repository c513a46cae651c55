"""The use cases that only a folder of files has."""
