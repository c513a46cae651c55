"""Ingest and evaluate, with no Kafka library."""
