"""Parts IV and VI, and annexes 3-11, of decision 5/2017."""
