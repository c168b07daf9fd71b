"""Words paired with their positions in any order, as in a dictionary, a switch, or a table sorted by word."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from constructions.integers import Array

from ..files.grid import Grid
from ..files.hints import Hints
from . import numbers, words
from .decode import unevenness, without_filler
from .reading import Reading


def read(grid: Grid, hints: Hints) -> Iterator[Reading]:
    if len(grid.lines) < 4 or (grid.counts != 2).any():
        return
    for name, positions, beside in (("second", grid.firsts + 1, grid.firsts), ("first", grid.firsts, grid.firsts + 1)):
        values = grid.reals(positions)
        used, filler = without_filler(values)
        rows = used[np.argsort(values[used], kind="stable")]
        if len(rows) < 4 or unevenness(grid, positions[rows], values[rows]):
            continue
        notes = [f"each paired with its position, which is the {name} of the two"]
        doubt = None
        if filler is not None:
            notes.append(f"leaving out those paired with {filler:g}")
            doubt = f"remove the pairs with {filler:g} if they are outside the code, or correct them"
        for reading in _words_in(grid, beside[rows], hints, notes):
            yield replace(reading, doubt=doubt or reading.doubt)


def _words_in(grid: Grid, cells: Array, hints: Hints, notes: list[str]) -> list[Reading]:
    readings = []
    if grid.radix != 16:
        with suppress(ValueError):
            readings.append(words.from_cells(grid, cells[:, None], hints, notes))
    if grid.radix != 2:
        with suppress(ValueError):
            readings += numbers.from_cells(grid, cells, hints, notes)
    return readings
