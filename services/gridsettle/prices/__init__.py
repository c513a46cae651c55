"""Price books, the calculators of other regulated prices, and derived prices."""
