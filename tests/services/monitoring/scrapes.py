"""Reading metrics as a test needs them."""

from prometheus_client.parser import text_string_to_metric_families


class Scrape:
    def __init__(self, families):
        self.samples = [sample for family in families for sample in family.samples]

    @staticmethod
    def of(worker):
        status, body = worker.get("/metrics")
        return Scrape(text_string_to_metric_families(body.decode()) if status == 200 else ())

    def values(self, name, **labels):
        wanted = labels.items()
        return [s.value for s in self.samples if s.name == f"gridsettle_{name}" and wanted <= s.labels.items()]

    def total(self, name, **labels):
        """None if there is no such series, which is not zero."""
        values = self.values(name, **labels)
        return sum(values) if values else None
