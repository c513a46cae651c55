"""A page as its reader meets it."""

from html.parser import HTMLParser


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.elements, self._texts = [], []
        self.feed(html if isinstance(html, str) else html.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))

    def handle_data(self, text):
        if self.elements and self.elements[-1][0] != "style":
            self._texts.append(text)

    @property
    def text(self):
        """With one plain space between any two pieces."""
        return " ".join(" ".join(self._texts).split())

    def find(self, tag, kind=None):
        return [own for name, own in self.elements if name == tag and kind in (None, own.get("class"))]
