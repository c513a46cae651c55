"""The regulator's formulas, from allowed costs, assets and correction factors to unit prices."""
