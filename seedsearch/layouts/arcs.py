"""A binary track as its arcs: the first and the last cell of each run of ones, and perhaps its length."""

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from constructions.integers import Array

from ..checker.track import require_checkable
from ..files.columns import rectangle
from ..files.grid import Grid
from ..files.hints import Hints
from ..files.positions import counts_up
from .heads import count_of, heads_of
from .placing import place_heads
from .reading import IncompleteError, Reading


def read(grid: Grid, hints: Hints) -> Iterator[Reading]:
    are_other_cells = grid.columns == 1 or grid.radix != 10 or grid.leading_zeros(grid.cells).any()
    if hints.layout is None and (hints.bits is not None or are_other_cells):
        return
    notes: list[str] = []
    arcs, lines = _arcs_in(grid, notes)
    heads, period = heads_of(hints), hints.positions
    if hints.layout is None and not _follow_each_other(arcs):
        return
    if heads is None or period is None:
        needs = " and ".join(flag for flag, value in (("--positions", period), ("--heads", heads)) if value is None)
        if hints.layout is None:
            raise IncompleteError(f"if these are the ends of arcs, give --layout arcs with {needs}")
        raise ValueError(f"arcs need {needs}")
    require_checkable(period, count_of(heads))
    notes.insert(0, f"one track of {period:,} symbols, as the first and last cell of each arc of ones")
    yield from place_heads(_track_of(arcs, lines, period, notes), heads, hints, notes)
    if arcs.shape[1] == 2 and ((arcs[:, 1] - arcs[:, 0]) % period).all():
        notes = [*notes, "but with each arc stopping short of its second number"]
        objection = "if that is meant, make each second number one less, or add a column of lengths"
        for reading in place_heads(_track_of(arcs - [0, 1], lines, period, notes), heads, hints, notes):
            yield replace(reading, objection=objection, is_fallback=True)


def _arcs_in(grid: Grid, notes: list[str]) -> tuple[Array, Array]:
    """A row for each arc, and its line."""
    ranges, count = re.subn(rb"(?<=\d) *(-+|\.\.\.?) *(?=\d)", b" ", grid.tidied.numbers)
    grid = Grid(ranges.decode()) if count else grid
    if grid.counts.min() == grid.columns in (3, 4):
        cells = rectangle(grid)
        numbered = len(cells) > 1 and counts_up(grid.reals(cells[:, 0]))
        if numbered or grid.columns == 3:
            notes += ["numbered"] if numbered else []
            cells = cells[:, 1:] if numbered else cells
            return grid.integers(cells, 2**31, "is no cell of a track").astype(np.int64), grid.lines
    if len(grid.cells) % 2:
        raise grid.error(grid.cells[-1], "starts an arc that has no last cell")
    cells = grid.cells.reshape(-1, 2)
    return grid.integers(cells, 2**31, "is no cell of a track").astype(np.int64), grid.line_of(cells[:, 0])


def _follow_each_other(arcs: Array) -> bool:
    ends = arcs[:, :2].ravel()
    return len(arcs) > 1 and bool((np.diff(ends[:-1]) >= 0).all() and (np.diff(arcs[:, 0]) > 1).all())


def _track_of(arcs: Array, lines: Array, period: int, notes: list[str]) -> Array:
    """An arc may pass the end of the track, and cell K is cell 0."""
    if arcs[:, :2].max() > period:
        row = arcs[:, :2].max(axis=1).argmax()
        raise ValueError(f"line {lines[row]}: cell {arcs[row, :2].max()} is past the {period:,} that --positions gives")
    lengths = (arcs[:, 1] - arcs[:, 0]) % period + 1
    if arcs.shape[1] == 3 and (arcs[:, 2] == lengths - 1).all():
        lengths -= 1
        notes.append("each stopping short of its second number, as the lengths show")
    track = np.zeros(period, np.uint8)
    for arc, length, line in zip(arcs.tolist(), lengths.tolist(), lines, strict=True):
        if arc[2:] not in ([], [length]):
            raise ValueError(f"line {line}: cells {arc[0]} to {arc[1]} are {length} cells, not {arc[2]}; correct it")
        start = arc[0] % period
        for part in (track[start : start + length], track[: max(0, start + length - period)]):
            if part.any():
                raise ValueError(f"line {line}: the arc from {arc[0]} to {arc[1]} overlaps another; correct it")
            part[:] = 1
    return track
