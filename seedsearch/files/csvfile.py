"""The CSV that `export` writes: a header such as `position,head0,head1`, and one word on each line."""

import re

import numpy as np

from constructions.integers import Array
from constructions.words import MAX_ALPHABET

from .columns import require_counts
from .contents import Listing, listing
from .grid import Grid
from .positions import order_of
from .tidying import POSITION_NAME

_HEAD_NAME = re.compile(r"head[ _]?([0-9]{1,5})")


def head_columns(grid: Grid) -> list[int]:
    """The column of each head in turn, wherever it stands; empty if the header names no heads."""
    header = grid.header
    numbered = sorted(
        (int(head[1]), column) for column, name in enumerate(header) if (head := _HEAD_NAME.fullmatch(name))
    )
    if not numbered:
        return []
    last_name = re.findall(r"\w+", grid.tidied.titles[-1].text.lower())[-1]
    if _HEAD_NAME.fullmatch(last_name) and last_name not in header:
        raise ValueError(f"line {grid.tidied.titles[-1].line} names a column {last_name}, which the rows lack")
    for expected, (number, _) in enumerate(numbered, start=min(numbered[0][0], 1)):
        if number != expected:
            fault = f"no head{expected}" if number > expected else f"head{number} twice"
            raise ValueError(f"line {grid.tidied.titles[-1].line}: the header has {fault}; correct it")
    return [column for _, column in numbered]


def read_csv(grid: Grid, heads: list[int], m: int | None, notes: list[str]) -> Listing:
    """The words, from the columns that `head_columns` found."""
    require_counts(grid, grid.counts == grid.columns, grid.columns)
    entries, header = grid.cells.reshape(-1, grid.columns), grid.header
    others = [column for column in range(grid.columns) if column not in heads]
    notes.append("a table with a column for each head")
    if heads != sorted(heads):
        notes.append("taken in the order of their numbers")
    positions = [column for column in others if POSITION_NAME.search(header[column])]
    if positions:
        others.remove(positions[0])
        entries = _in_order(grid, entries, positions[0], notes)
    for column in others:
        if "head" in header[column]:
            raise ValueError(f"line {grid.tidied.titles[-1].line}: {header[column]!r} is no name such as head0")
    if others:
        notes.append("leaving out column " + ", ".join(repr(header[column]) for column in others))
    words = grid.integers(entries[:, heads], MAX_ALPHABET, "is too large for a symbol")
    return listing(words, m, grid.line_of(entries[:, 0]))


def _in_order(grid: Grid, entries: Array, column: int, notes: list[str]) -> Array:
    """Each row states its position, so a table that was sorted in a spreadsheet still holds the same code."""
    order = order_of(grid, entries[:, column])
    if (np.diff(order) > 0).all():
        return entries
    notes.append(f"its rows put in the order of column {grid.header[column]!r}")
    return entries[order]
