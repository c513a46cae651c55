"""What a person at the console looks at, in a folder or in the service."""
