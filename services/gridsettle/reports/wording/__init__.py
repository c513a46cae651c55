"""Statements in Czech and English words."""
