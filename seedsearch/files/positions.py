"""Tables with a column of positions or angles: finding it, and putting the rows in its order."""

import re
from typing import NamedTuple

import numpy as np

from constructions.integers import Array

from .columns import require_counts
from .grid import Grid
from .tidying import POSITION_NAME

_WORD_NAMES = (re.compile("gray|grey"), re.compile("code|word"), re.compile("bin"))
_VALUE_NAME = re.compile(r"\b(dec|decimal|value|hex)\b")
_FEW_ROWS = 10


class Positioned(NamedTuple):
    """Row i of `cells` is what stands beside the i-th least position, and `positions[i]` is the cell of that."""

    cells: Array
    positions: Array
    notes: list[str]


def by_position(grid: Grid, decimal: bool = False) -> Positioned | None:
    """The words of a table with a position column, or of several side by side; None if there is no such column.

    Where the header names columns of both kinds, `decimal` takes the words as numbers and not as digits.
    """
    columns = grid.columns
    if columns == 1:
        return None
    firsts = grid.firsts[grid.counts == columns]
    found = np.array([_is_named_position(grid, name, firsts + column) for column, name in enumerate(grid.header)], bool)
    if not found.any() or found.all():
        found = np.array([_rises(grid, firsts + column) for column in range(columns)])
        found[-1] &= not found.all()
    if not found.any():
        return None

    for width in (width for width in range(2, columns + 1) if columns % width == 0):
        in_block = found.reshape(-1, width).all(axis=0)
        if in_block.any() and not in_block.all():
            break
    require_counts(grid, grid.counts % width == 0, columns)
    entries = grid.cells.reshape(-1, width)
    entries = entries[order_of(grid, entries[:, in_block.argmax()])]
    beside = f"{columns // width} tables side by side" if columns > width else "a table"
    notes = [f"{beside}, in the order of the position or angle column"]
    if _ends_a_turn_on(grid, entries, np.asarray(in_block)):
        entries = entries[:-1]
        notes.append("leaving out the row that repeats the first, 360 degrees on")
    cells = word_columns(grid, entries, np.flatnonzero(~in_block).tolist(), notes, decimal)
    return Positioned(cells, entries[:, in_block.argmax()], notes)


def order_of(grid: Grid, positions: Array) -> Array:
    """The order that sorts these cells, which must all differ."""
    keys = grid.reals(positions)
    order = np.argsort(keys, kind="stable")
    repeats = order[1:][np.diff(keys[order]) == 0]
    if len(repeats):
        raise grid.error(positions[repeats[0]], "is a position that the table has already listed")
    return order


def word_columns(grid: Grid, entries: Array, columns: list[int], notes: list[str], decimal: bool = False) -> Array:
    """Of these columns, those that hold the words. The header tells them from other ways to write each word."""
    header = grid.header
    if not header:
        return entries[:, columns]
    kept = [column for column in columns if bool(_VALUE_NAME.search(header[column])) == decimal] or columns
    if len(kept) > 1 and not grid.are_symbols(entries[:, kept]):
        named = ([column for column in kept if pattern.search(header[column])] for pattern in _WORD_NAMES)
        kept = next((found for found in named if len(found) == 1), kept)
    if kept != columns:
        left_out = ", ".join(repr(header[column]) for column in columns if column not in kept)
        notes.append(f"leaving out column {left_out}")
    return entries[:, kept]


def below_numeric_header(grid: Grid, notes: list[str]) -> Grid:
    """Leave out a first row that counts evenly up to a value that no word could hold, being in one column only."""
    if len(grid.lines) < 3 or grid.counts.min() < 2 or grid.counts[0] < 3:
        return grid
    values, ends = grid.reals(grid.cells[: grid.counts[0]]), (grid.firsts + grid.counts)[1:]
    gaps = np.diff(values)
    if 0 < gaps.max() <= 1.1 * gaps.min() and values[-1] > grid.reals(np.concatenate((ends - 1, ends - 2))).max():
        notes.append(f"line {grid.lines[0]} being a header")
        return grid.without_first_row()
    return grid


def counts_up(values: Array) -> bool:
    """Whether the values number things one by one, from 0 or from 1."""
    return bool(values[0] in (0, 1) and (np.diff(values.astype(float)) == 1).all())


def _ends_a_turn_on(grid: Grid, entries: Array, are_positions: Array) -> bool:
    first, last = entries[0], entries[-1]
    is_a_turn = grid.reals(last[are_positions]) - grid.reals(first[are_positions]) == 360
    first_word, last_word = (list(map(grid.text_of, row[~are_positions])) for row in (first, last))
    return bool(is_a_turn.any()) and first_word == last_word


def _is_named_position(grid: Grid, name: str, cells: Array) -> bool:
    """A title can look like a header, so the name counts only if most of the values differ."""
    return bool(POSITION_NAME.search(name)) and 2 * len(np.unique(grid.reals(cells[:64]))) > len(cells[:64])


def _rises(grid: Grid, cells: Array) -> bool:
    """Whether a column rises at every row, or falls, as no coordinate does; evenly, if it could be words."""
    gaps = np.diff(grid.reals(cells[:64]))
    direction = np.sign(gaps.sum())
    if len(cells) < 3 or (gaps * direction).min() <= 0:
        return False
    if (len(cells) < _FEW_ROWS or grid.leading_zeros(cells).any()) and abs(gaps).max() > 1.1 * abs(gaps).min():
        return False
    return bool((np.diff(grid.reals(cells)) * direction > 0).all())
