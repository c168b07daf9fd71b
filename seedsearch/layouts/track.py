"""A track: its cells as digits or as separated numbers, perhaps wrapped, or each beside its position."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from constructions.integers import Array

from ..checker.track import check_track
from ..files.asides import doubt_about_run
from ..files.columns import symbols
from ..files.contents import Track, alphabet_size
from ..files.grid import Grid
from ..files.hints import Hints
from ..files.positions import by_position
from .heads import count_of, heads_of
from .placing import even_heads, place_heads
from .reading import IncompleteError, Reading, count_changes

_MOST_GUESSED_HEADS = 1000


def read(grid: Grid, hints: Hints) -> Iterator[Reading]:
    heads = heads_of(hints)
    if heads is None:
        _ask_for_heads(grid, hints)
        return
    if hints.bits is not None and grid.radix != 2:
        return
    if len(grid.lines) > 3 and (grid.counts == 2).all() and (table := by_position(grid)) is not None:
        cells = _cells_of(grid, table.cells[:, 0], hints.m)
        yield from place_heads(cells, heads, hints, [f"one track of {len(cells):,} symbols", *table.notes])
        if len(grid.lines) > 10:
            return
    doubt = doubt_about_run(grid)
    cells = _cells_of(grid, grid.cells, hints.m)
    if hints.positions not in (None, len(cells)):
        return
    if grid.radix == 2 and hints.positions is None and len(grid.cells) > 1:
        doubt = f"give --positions, which is {len(cells):,} if no bit is padding"
    for reading in place_heads(cells, heads, hints, [f"one track of {len(cells):,} symbols"]):
        yield replace(reading, doubt=doubt or reading.doubt)
    # With one head, any different digits would pass for a code.
    if count_of(heads) > 1 and _could_be_groups(grid, hints):
        digits = grid.all_digits()
        for reading in place_heads(digits, heads, hints, [f"one track of {len(digits):,} digits, in groups"]):
            yield replace(reading, doubt=f"give --m {alphabet_size(digits, None)}")


def holds_numbers(grid: Grid, cells: Array, m: int | None) -> bool:
    """Whether each cell of the grid is one cell of the track, rather than a string of digits."""
    if (m or 0) > 10 or grid.radix == 16:
        return True
    if len(cells) > 2 and np.median(grid.widths[cells]) == 1:
        return True
    return m is None and grid.radix == 10 and len(cells) > 1 and grid.are_symbols(cells)


def _cells_of(grid: Grid, cells: Array, m: int | None) -> Array:
    if not holds_numbers(grid, cells, m):
        return grid.all_digits(None if cells is grid.cells else cells)
    if not grid.are_symbols(cells):
        odd = (grid.widths[cells] > 3) | grid.leading_zeros(cells)
        raise grid.error(cells[odd.argmax()], "is no single symbol, as the other cells of the track are; correct it")
    return symbols(grid, cells)


def _could_be_groups(grid: Grid, hints: Hints) -> bool:
    """Groups of two or three digits look like numbers if none starts with 0."""
    return hints.m is None and grid.radix == 10 and grid.widths.max() > 1 and grid.are_symbols(grid.cells)


def _ask_for_heads(grid: Grid, hints: Hints) -> None:
    """A track changes K/N times, which gives N. It does not say how its heads are wired, so the user must."""
    if hints.layout == "track":
        raise ValueError("a track needs --heads: their number, their offsets or their angles")
    if hints.bits is not None:
        return
    cells = _cells_of(grid, grid.cells, hints.m)
    track = Track(cells, (), alphabet_size(cells, None))
    n, left_over = divmod(len(cells), max(1, count_changes(track)))
    if 1 < n <= _MOST_GUESSED_HEADS and not left_over:
        placings = even_heads(replace(track, heads=(0,) * n))
        if any(check_track(cells, heads, track.m).valid for heads in placings):
            raise IncompleteError(f"if this is one track of {len(cells):,} symbols, give --heads {n} or their offsets")
