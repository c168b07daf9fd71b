"""A table of positions and words that lost its shape, as when it is copied from a web page: one cell on each line."""

from collections.abc import Iterator
from dataclasses import replace

from ..files.grid import Grid
from ..files.hints import Hints
from ..files.positions import order_of
from ..files.tidying import POSITION_NAME
from . import words
from .reading import Reading


def read(grid: Grid, hints: Hints) -> Iterator[Reading]:
    names = [title.text.lower() for title in grid.tidied.titles[-2:]]
    named = [bool(POSITION_NAME.search(name)) for name in names]
    if grid.columns > 1 or len(grid.cells) % 2 or sorted(named) != [False, True]:
        return
    entries = grid.cells.reshape(-1, 2)
    order = order_of(grid, entries[:, named.index(True)])
    notes = ["a table with one cell on each line, in the order of its positions or angles"]
    reading = words.from_cells(grid, entries[order, named.index(False), None], hints, notes)
    yield replace(reading, doubt="put each position and its word on one line")
