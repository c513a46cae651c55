"""Money and charge lines."""
