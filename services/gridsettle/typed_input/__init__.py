"""Tables, numbers, dates and YAML as people type and save them."""
