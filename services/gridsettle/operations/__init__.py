"""Use cases, with every guard on money. They print nothing."""
