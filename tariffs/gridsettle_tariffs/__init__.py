"""The law: prices as data, rules as pure functions."""
