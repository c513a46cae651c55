"""What is served over HTTP: probes, metrics, the API and the console."""
