"""From series to the quantities that the rules price."""
