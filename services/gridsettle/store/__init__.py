"""What is kept: Redis, a folder's database, archives and backups."""
