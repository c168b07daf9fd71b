"""A seed for a prime p, built floor by floor without listing its rows. docs/tower.md defines the terms.

Read in this order: motions (the maps that make the floors), tours (lists of words that are never written out),
stages (the two ways to make a tour from another), seed (the top tour, as an arrangement).
"""
