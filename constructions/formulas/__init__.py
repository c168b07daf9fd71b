"""Arrangements that are written down, with no search. docs/existence.md proves each one."""
