"""What gridsettle is measured beside. Each imports its own library, and runs only when its row does."""
