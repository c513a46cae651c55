"""Annexes 3-11 of decision 5/2017."""
