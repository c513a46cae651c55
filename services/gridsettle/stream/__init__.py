"""Kafka alone."""
