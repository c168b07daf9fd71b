"""Codes from elsewhere, as lists of words or as one row for each coordinate."""

import numpy as np

from constructions.integers import Array
from constructions.words import check_size

from ..files.columns import digit_words, drop_numeric_header, rectangle, symbols, usual_width, word_cells, word_columns
from ..files.contents import Hints, Listing
from ..files.grid import Grid

_OR_A_TRACK = "if the lines are one track, give --heads"


def read_words(grid: Grid, hints: Hints, notes: list[str]) -> Listing:
    if hints.bits is not None:
        words, cells = _decimal_words(grid, hints.bits, notes)
        return listing(words, hints.m, grid.line_of(cells))
    drop_numeric_header(grid, notes)
    if hints.layout == "coordinates" or (hints.layout is None and _is_wider_than_long(grid, hints)):
        return listing(_coordinates(grid, notes).T, hints.m)

    if len(grid.lines) == 1 and not grid.are_symbols(grid.cells):
        cells = grid.cells[:, None]
    else:
        found = word_cells(grid, notes) if grid.counts.max() > 1 else None
        cells = word_columns(grid, rectangle(grid), list(range(grid.counts[0])), notes) if found is None else found
    if cells.shape[1] > 1:
        notes.insert(0, "words of separated symbols")
        words = symbols(grid, cells)
    else:
        notes.insert(0, "words of digits")
        words = _digit_column(grid, cells[:, 0], hints, notes)
    if hints.n not in (None, words.shape[1]):
        raise ValueError(f"the words have {words.shape[1]} symbols, but --n is {hints.n}")
    if len(words) > 2 and (words[0] == words[-1]).all():
        notes.append("the last of which repeats the first (if it only closes the cycle, remove it)")
    return listing(words, hints.m, grid.line_of(cells[:, 0]))


def listing(words: Array, m: int | None, lines: Array | None = None) -> Listing:
    """With no alphabet size stated, it is the least that holds the symbols."""
    m = max(2, int(words.max()) + 1) if m is None else m
    check_size(m, words.shape[1])
    return Listing(words, m, lines)


def _is_wider_than_long(grid: Grid, hints: Hints) -> bool:
    """A code has at least twice as many words as coordinates, so its long side is the positions."""
    rows, columns = len(grid.lines), int(grid.counts.max())
    if hints.n not in (None, rows):
        return False
    if columns == 1:
        return bool(grid.widths.max() > rows)
    # In tables set side by side the positions outgrow the number of columns.
    return columns > rows and grid.are_symbols(grid.cells) and bool(grid.reals(grid.cells).max() <= columns)


def _coordinates(grid: Grid, notes: list[str]) -> Array:
    digits = grid.counts.max() == 1
    lengths = grid.widths if digits else grid.counts
    if len(lengths) == 1:
        raise ValueError("a single line can be a track (give --heads) or decimal words (give --bits)")
    for row in np.flatnonzero(lengths != lengths[0])[:1]:
        raise ValueError(
            f"line {grid.lines[row]} has {lengths[row]} symbols and line {grid.lines[0]} has {lengths[0]}, so they "
            f"are not one row for each coordinate (or leading zeros were lost); {_OR_A_TRACK}"
        )
    rows = grid.all_digits().reshape(len(lengths), -1) if digits else symbols(grid, rectangle(grid))
    notes.insert(0, f"one row for each coordinate (if lines are words, give --layout words; {_OR_A_TRACK})")
    if not digits and (np.diff(rows[:, 0].astype(int)) == 1).all() and rows[-1, 0] > rows[:, 1:].max():
        notes.append("the first column numbering them")
        return rows[:, 1:]
    return rows


def _digit_column(grid: Grid, cells: Array, hints: Hints, notes: list[str]) -> Array:
    if hints.n is not None:
        check_size(2, hints.n)
    if (hints.m or 0) > 10:
        return symbols(grid, cells[:, None])
    words = digit_words(grid, cells, hints.n or usual_width(grid, cells), notes)
    if hints.n is None and words.shape[1] == 1:
        raise ValueError(
            "one digit a line can be decimal words (give --bits), a track (give --heads) "
            "or a code with one head (give --n 1)"
        )
    if hints.n is None and not grid.leading_zeros(cells).any() and words.max() > 1:
        if grid.widths[cells].min() < words.shape[1]:
            raise ValueError(
                "these can be decimal numbers (give --bits N), or words whose leading zeros were lost (give --n N)"
            )
        notes.append("if they are decimal numbers, give --bits")
    return words


def _decimal_words(grid: Grid, bits: int, notes: list[str]) -> tuple[Array, Array]:
    if not 1 <= bits <= 63:
        raise ValueError(f"--bits must be from 1 to the limit of 63, not {bits}")
    notes.append(f"decimal numbers of {bits} bits, the highest bit being coordinate 0")
    found = word_cells(grid, notes, decimal=True) if grid.counts.max() > 1 else None
    if found is not None and found.shape[1] > 1:
        raise ValueError("the table has several columns beside its positions; keep only the decimal words")
    cells = grid.cells if found is None else found[:, 0]
    values = grid.integers(cells, 2**bits, f"does not fit in {bits} bits")
    octets = values.astype(">u8").view(np.uint8).reshape(-1, 8)
    return np.unpackbits(octets, axis=1)[:, -bits:], cells
