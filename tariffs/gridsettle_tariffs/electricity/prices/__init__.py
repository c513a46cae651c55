"""Price books, and what is looked up in them."""
