"""What crosses gridsettle's boundary: EANs, the calendar, topic messages, Parts 23 and 24."""
