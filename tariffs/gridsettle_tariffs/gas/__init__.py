"""Gas transmission, distribution and the market operator: price decision 5/2017."""
