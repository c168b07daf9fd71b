"""The sections of scripts/benchmark.py. Each is a function that yields the rows of a table, the heading first."""
