"""An operator's invoice, compared with our lines."""
