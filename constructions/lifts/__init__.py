"""Lifts, which turn a seed into a larger seed by a formula. See docs/lifts.md."""
