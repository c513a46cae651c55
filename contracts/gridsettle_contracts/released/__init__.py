"""Keeps the import paths of earlier releases working. Nothing in the project uses them."""
