"""The rows of a seed table that does not state its shift, or has no parameter line at all."""

from collections.abc import Iterator

import numpy as np

from constructions.words import check_size

from ..files.contents import Listing, alphabet_size
from ..files.grid import Grid
from ..files.hints import Hints
from ..files.tables import read_rows, runs_on
from ..verdicts.listings import check_listing
from . import words
from .reading import IncompleteError, Reading

_MOST_GUESSED_SYMBOLS = 10**7


def read(grid: Grid, hints: Hints) -> Iterator[Reading]:
    if hints.heads is not None or hints.bits is not None:
        return
    if hints.m is None or hints.n is None:
        _ask_for_size(grid, hints)
    elif could_be_rows(grid, hints.m, hints.n):
        notes = ["a table of rows"]
        yield Reading(read_rows(grid, hints.m, hints.n, None, notes), notes)


def could_be_rows(grid: Grid, m: int, n: int) -> bool:
    """A table has at most one row for each SDS. Far more lines than that can only be words."""
    check_size(m, n)
    return bool(len(grid.lines) * m * n <= 2 * m**n)


def _ask_for_size(grid: Grid, hints: Hints) -> None:
    """Rows look like words, and fail as words. Where they would pass as rows, say so."""
    reading = next(words.read(grid, Hints(m=hints.m, layout="words")), None)
    if reading is None or not isinstance(reading.contents, Listing):
        return
    written = reading.contents.words
    m, width = alphabet_size(written, hints.m), written.shape[1]
    n = hints.n or next((n for n in range(1, width // 2 + 1) if runs_on(written[:16], m, n).all()), width)
    if len(written) < 2 or not could_be_rows(grid, m, n) or len(written) * m * n * n > _MOST_GUESSED_SYMBOLS:
        return
    if np.count_nonzero(written[0, :n] != written[1, :n]) == 1 and check_listing(read_rows(grid, m, n, None, [])):
        raise IncompleteError(f"if these are the rows of a table of SDSs, give --m {m} --n {n}")
