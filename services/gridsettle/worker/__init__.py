"""The worker's process and its jobs."""
