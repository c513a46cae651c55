"""Each page asks the desk and fills a template. Its form comes back to the same address."""
