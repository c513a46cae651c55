"""Looking at electricity price books, and preparing new ones."""
