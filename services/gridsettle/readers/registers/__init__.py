"""Register states, from tables as people keep them."""
