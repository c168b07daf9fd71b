"""Check a table of rows by writing out its whole code, as Theorems 1 and 4 of the paper define it."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from .report import Report
from .words import Array, check_words, require_listable


def check_table(
    rows: Array, m: int, shift: int, self_dual: bool = True, name: Callable[[int], str] = "row {}".format
) -> Report:
    size, n = rows.shape
    length = m * n if self_dual else n
    require_listable(size * length, n)
    if rows.min() < 0 or rows.max() >= m:
        return check_words(rows, m, name)

    # Row X stands for the cyclic sequence [X, X+1, ..., X+m-1], or for a necklace [X].
    blocks = [(rows.astype(np.uint16) + constant) % m for constant in range(length // n)]
    sequences = np.hstack(blocks).astype(np.min_scalar_type(m - 1))
    words = np.vstack([sequences[:, (lap * shift % length + np.arange(n)) % length] for lap in range(length)])

    def place(position: int) -> str:
        lap, row = divmod(position, size)
        return name(row) + (f" shifted by {lap * shift % length}" if lap else "")

    report = check_words(words, m, place)
    if math.gcd(shift, length) != 1:
        return Report(m, n, len(words), f"the closing shift {shift} is not prime to {length}")
    return with_properties(report, rows) if report.valid and self_dual else report


def with_properties(report: Report, rows: Array) -> Report:
    """Add P1, that the last row is next to the first, and P2, that every coordinate changes."""
    p1 = np.count_nonzero(rows[-1] != rows[0]) == 1
    p2 = (rows != rows[0]).any(axis=0).all()
    return replace(report, p1=bool(p1), p2=bool(p2))
