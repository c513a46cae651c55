"""Names of earlier releases, as thin calls of their successors. gridsettle_contracts.released leads here."""
