"""A seed for a prime p, built floor by floor without listing its rows. See docs/tower.md."""
