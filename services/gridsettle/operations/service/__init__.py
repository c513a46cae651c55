"""The use cases that only the service on Kafka and Redis has."""
