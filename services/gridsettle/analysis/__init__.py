"""Answers to questions about a folder: why this amount, is the bill right, what should I book."""
