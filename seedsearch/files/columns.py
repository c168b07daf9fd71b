"""Finding the words in a grid: past position columns, across tables set side by side, and in each cell."""

import re

import numpy as np

from constructions.integers import Array
from constructions.words import MAX_ALPHABET, MAX_LENGTH

from ..checker.words import require_listable
from .grid import Grid
from .tidying import POSITION_NAME

_WORD_NAMES = (re.compile("gray|grey"), re.compile("code|word"), re.compile("bin"))
_VALUE_NAME = re.compile(r"\b(dec|decimal|value)\b")
_SPREADSHEET_DIGITS = 15
_FEW_ROWS = 10


def word_cells(grid: Grid, notes: list[str], decimal: bool = False) -> Array | None:
    """The cells of each word of a table with a position or angle column, in order; None if it has none."""
    columns, header = int(grid.counts.max()), grid.header
    firsts = grid.firsts[grid.counts == columns]
    positions = np.array([_is_named_position(grid, name, firsts + column) for column, name in enumerate(header)], bool)
    if not positions.any() or positions.all():
        positions = np.array([_rises(grid, firsts + column) for column in range(columns)])
        positions[-1] &= not positions.all()
    if not positions.any():
        return None

    for width in (width for width in range(2, columns + 1) if columns % width == 0):
        in_block = positions.reshape(-1, width).all(axis=0)
        if in_block.any() and not in_block.all():
            break
    _require_counts(grid, grid.counts % width == 0, columns)
    entries = grid.cells.reshape(-1, width)
    keys = grid.reals(entries[:, in_block.argmax()])
    order = np.argsort(keys, kind="stable")
    for repeat in order[1:][np.diff(keys[order]) == 0][:1]:
        raise grid.error(entries[repeat, in_block.argmax()], "is a position that the table has already listed")
    beside = f"{columns // width} tables side by side" if columns > width else "a table"
    notes.append(f"{beside}, in the order of the position or angle column")

    return word_columns(grid, entries[order], np.flatnonzero(~in_block).tolist(), notes, decimal)


def word_columns(grid: Grid, entries: Array, columns: list[int], notes: list[str], decimal: bool = False) -> Array:
    """Of these columns, those that hold the words. The header tells them from other ways to write each word."""
    header = grid.header
    kept = [
        column for column in columns if not header or bool(_VALUE_NAME.search(header[column])) == decimal
    ] or columns
    if header and len(kept) > 1 and not grid.are_symbols(entries[:, kept]):
        named = ([column for column in kept if pattern.search(header[column])] for pattern in _WORD_NAMES)
        kept = next((found for found in named if len(found) == 1), kept)
    if kept != columns:
        notes.append(
            "leaving out column " + ", ".join(repr(header[column]) for column in columns if column not in kept)
        )
    return entries[:, kept]


def drop_numeric_header(grid: Grid, notes: list[str]) -> None:
    """Drop a first row that counts evenly up to a value that no word could hold, being in one column only."""
    if len(grid.lines) < 3 or grid.counts.min() < 2 or grid.counts[0] < 3:
        return
    values, ends = grid.reals(grid.cells[: grid.counts[0]]), (grid.firsts + grid.counts)[1:]
    gaps = np.diff(values)
    if 0 < gaps.max() <= 1.1 * gaps.min() and values[-1] > grid.reals(np.concatenate((ends - 1, ends - 2))).max():
        notes.append("the first row being a header")
        grid.drop_first_row()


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


def rectangle(grid: Grid) -> Array:
    """The cells of a grid whose lines must all have as many."""
    usual = int(np.bincount(grid.counts).argmax())
    _require_counts(grid, grid.counts == usual, usual)
    return grid.cells.reshape(-1, usual)


def _require_counts(grid: Grid, fine: Array, usual: int) -> None:
    for row in np.flatnonzero(~fine)[:1]:
        raise ValueError(
            f"line {grid.lines[row]} has {grid.counts[row]} entries, but other lines have {usual}; "
            "correct it, or start a remark with #"
        )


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
