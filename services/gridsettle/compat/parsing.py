"""What `gridsettle.stream.parsing` offered beside its functions."""

from gridsettle.pipeline.ingest import INPUT_TOPICS

PARSERS = {topic: row.parse for topic, row in INPUT_TOPICS.items()}
