"""Cells as symbols and as words."""

import numpy as np

from constructions.integers import Array
from constructions.words import MAX_ALPHABET, MAX_LENGTH

from ..checker.words import require_listable
from .grid import Grid

_SPREADSHEET_DIGITS = 15


def rectangle(grid: Grid) -> Array:
    """The cells of a grid whose rows must all have as many."""
    usual = int(np.bincount(grid.counts).argmax())
    require_counts(grid, grid.counts == usual, usual)
    return grid.cells.reshape(-1, usual)


def require_counts(grid: Grid, fine: Array, usual: int) -> None:
    if not fine.all():
        row = fine.argmin()
        raise ValueError(
            f"line {grid.lines[row]} has {grid.counts[row]} entries, but other lines have {usual}; "
            "correct it, or start a remark with #"
        )


def down_columns(grid: Grid) -> Array | None:
    """The cells of one list that is printed in columns, of which the last may be short; None if it is not that."""
    if (np.diff(grid.counts) > 0).any() or grid.counts[-1] < grid.columns - 1:
        return None
    return np.concatenate([grid.firsts[grid.counts > column] + column for column in range(grid.columns)])


def symbols(grid: Grid, cells: Array) -> Array:
    """One symbol from each cell."""
    if not grid.are_symbols(cells):
        odd = (grid.widths[cells] > len(str(MAX_ALPHABET - 1))) | grid.leading_zeros(cells)
        raise grid.error(
            cells.flat[odd.argmax()],
            "could be a word or part of one; put each word unbroken on a line of its own, "
            "or name the columns in a header such as position,code",
        )
    return grid.integers(cells, MAX_ALPHABET, "is too large for a symbol")


def digit_words(grid: Grid, cells: Array, length: int, notes: list[str]) -> Array:
    """One word from each cell. Where no word has a leading zero, short ones are taken to have lost theirs."""
    widths = grid.widths[cells]
    lost_zeros = not grid.leading_zeros(cells).any()
    odd = widths > length if lost_zeros else widths != length
    if odd.any():
        raise grid.error(cells[odd.argmax()], f"has {widths[odd.argmax()]} digits, but words here have {length}")
    if length > MAX_LENGTH:
        raise grid.error(cells[0], f"is past the limit of {MAX_LENGTH:,} symbols in a word")
    require_listable(len(cells), length)
    words = grid.digits(cells, length)
    if widths.min() < length:
        if length > _SPREADSHEET_DIGITS and not words[widths == length, _SPREADSHEET_DIGITS:].any():
            raise grid.error(cells[widths.argmax()], "was rounded to 15 digits by a spreadsheet; save words as text")
        notes.append(f"lost leading zeros put back, to make {length} digits")
    return words


def usual_width(grid: Grid, cells: Array) -> int:
    """The length of the words: the commonest, or the greatest if leading zeros may have been lost."""
    widths = grid.widths[cells]
    return int(np.bincount(widths).argmax() if grid.leading_zeros(cells).any() else widths.max())
