"""The web console, on a folder or on a worker."""
